package io.github.sunrow.benchmarks;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.EfficiencyCurve;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.examples.Uruguay;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Variants of one plant, no two with the same geometry, so that each is simulated from the sky on.
 * As in a search, trackers share the diffuse factors that the simulator keeps for a series of
 * pitches: the warm-up works those out, and they are not timed.
 */
final class Designs {
  private static final int COUNT = 1024;

  private final Plant[] designs = new Plant[COUNT];
  private int next;

  Designs(DesignYearBenchmark.Kind kind) {
    Random random = new Random(1);
    Arrays.setAll(
        designs, i -> of(kind, 10 + 30 * random.nextDouble(), 7 + 8 * random.nextDouble()));
  }

  Plant next() {
    next = (next + 1) % COUNT;
    return designs[next];
  }

  /** All but the modern plant are one sub-park of the Uruguay paper. */
  static Plant of(DesignYearBenchmark.Kind kind, double tiltDeg, double pitchM) {
    SubPark paper = Uruguay.paperDesign().subPark();
    var bifacial = paper.bench().withModule(paper.module().toBuilder().bifaciality(0.7).build());
    SubPark.Builder design = paper.toBuilder().mounting(Mounting.fixed(tiltDeg)).pitchM(pitchM);
    return switch (kind) {
      case FIXED -> alone(design);
      case FIXED_BIFACIAL -> alone(design.bench(bifacial));
      case TRACKER -> alone(design.mounting(Mounting.tracker(55)));
      case TRACKER_BIFACIAL -> alone(design.mounting(Mounting.tracker(55)).bench(bifacial));
      case EAST_WEST ->
          alone(design.mounting(Mounting.eastWest(tiltDeg / 2)).rows(8).pitchM(pitchM + 1));
      case TWO_AXIS -> alone(design.mounting(Mounting.twoAxis(70, 20)).pitchM(pitchM + 12));
      case INVERTER_CURVES -> alone(design.inverter(withCurves(paper.inverter())));
      case SLOPED -> alone(design.slope(Slope.of(8, Azimuth.fromEquator(0))));
      case MODERN -> ModernPlant.of(3 + 0.36 * pitchM);
    };
  }

  private static Plant alone(SubPark.Builder design) {
    return Plant.of(design.build(), 1);
  }

  static Inverter withCurves(Inverter inverter) {
    return inverter.toBuilder()
        .efficiencyCurves(List.of(curve(850, 0), curve(1100, 0.003), curve(1300, 0.006)))
        .thresholdW(1000)
        .build();
  }

  private static EfficiencyCurve curve(double volts, double lower) {
    double[] efficiencies =
        Arrays.stream(new double[] {0.96, 0.98, 0.987, 0.984}).map(e -> e - lower).toArray();
    return EfficiencyCurve.of(new double[] {0.05, 0.2, 0.5, 1}, efficiencies).withDcVoltageV(volts);
  }
}
