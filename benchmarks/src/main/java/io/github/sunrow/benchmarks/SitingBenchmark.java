package io.github.sunrow.benchmarks;

import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Block;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.examples.Uruguay;
import io.github.sunrow.layout.Outline;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.layout.SitingRules;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Fixed rows at a pitch of 8 m, on a level parcel with seven lobes and a pond. */
public class SitingBenchmark extends Defaults {
  static final Site PLACE = Site.of(-31.3, -57.9);

  private static final int CORNERS = 200;

  /** The parcel's area. */
  @Param({"100", "400", "1500"})
  public int hectares = 100;

  private final SubPark typical = typical();
  private final GridConnection grid = GridConnection.byFeeders(Cable.aluminium(240, 9), 33, 0);
  private Siting siting = Siting.of(parcel(hectares), SitingRules.standard());

  /** For JMH. */
  public SitingBenchmark() {}

  /** Prepares the parcel. */
  @Setup
  public void prepare() {
    siting = Siting.of(parcel(hectares), SitingRules.standard());
  }

  /** Counts the benches at each of 80 offsets of the rows, and keeps the best. */
  @Benchmark
  public int benchCount() {
    return siting.benchCount(typical.bench(), typical.mounting(), typical.pitchM());
  }

  /** A full plan. */
  @Benchmark
  public SitePlan plan() {
    return siting.plan(typical, grid);
  }

  /** A full plan, with the preparation of its parcel. */
  @Benchmark
  public SitePlan firstPlan() {
    return Siting.of(siting.parcel(), siting.rules()).plan(typical, grid);
  }

  static SubPark typical() {
    SubPark paper = Uruguay.paperDesign().subPark();
    return paper.toBuilder()
        .bench(Bench.portrait(paper.module(), 2, 28))
        .block(Block.of(28))
        .columns(8)
        .rows(36)
        .inverterCount(4)
        .mounting(Mounting.fixed(25))
        .pitchM(8)
        .build();
  }

  static Parcel parcel(int hectares) {
    double radiusM = Math.sqrt(1e4 * hectares / Math.PI);
    return Parcel.builder().addPlot(lobed(radiusM)).addExclusion(lobed(radiusM / 7)).build();
  }

  private static Outline lobed(double radiusM) {
    double[] offsets = new double[2 * CORNERS];
    for (int i = 0; i < CORNERS; i++) {
      double angle = 2 * Math.PI * i / CORNERS;
      double reachM = radiusM * (1 + 0.2 * Math.sin(7 * angle));
      offsets[2 * i] = reachM * Math.cos(angle);
      offsets[2 * i + 1] = reachM * Math.sin(angle);
    }
    return Outline.ofOffsetsM(PLACE, offsets);
  }
}
