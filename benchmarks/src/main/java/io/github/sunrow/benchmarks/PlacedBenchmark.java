package io.github.sunrow.benchmarks;

import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.examples.Climates;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.layout.SitingRules;
import io.github.sunrow.layout.Terrain;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * An hourly year of fixed rows that are placed on 100 ha of ridges, each bench on its own slope.
 */
public class PlacedBenchmark extends Defaults {
  private static final int NODES = 81;
  private static final double SPACING_M = 20;

  private final Simulator simulator = Simulator.builder().weather(Climates.salto()).build();
  private final List<Plant> plants =
      IntStream.range(0, 8)
          .mapToObj(i -> plant(20 + i, SitingBenchmark.typical().cabling()))
          .toList();
  private int next;

  /** For JMH. */
  public PlacedBenchmark() {}

  /** The ridges run along the rows, 400 m apart, with slopes of up to 9 %. */
  static Plant plant(double tiltDeg, Cabling cabling) {
    double[][] heightsM = new double[NODES][NODES];
    for (int row = 0; row < NODES; row++) {
      Arrays.fill(heightsM[row], 6 * Math.sin(2 * Math.PI * row * SPACING_M / 400));
    }
    Parcel parcel =
        SitingBenchmark.parcel(100)
            .withTerrain(Terrain.ofGrid(SitingBenchmark.PLACE, SPACING_M, heightsM));
    SubPark typical =
        SitingBenchmark.typical().toBuilder()
            .mounting(Mounting.fixed(tiltDeg))
            .cabling(cabling)
            .build();
    return Plant.of(
        Siting.of(parcel, SitingRules.standard()).plan(typical, GridConnection.direct()));
  }

  /** The yearly energy of the next plan, with the sorting of its benches by slope. */
  @Benchmark
  public double placedYear() {
    next = (next + 1) % plants.size();
    return simulator.simulate(plants.get(next)).energyKwh();
  }
}
