package io.github.sunrow.benchmarks;

import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.examples.Uruguay;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.StructureCost;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.optimizer.Ageing;
import io.github.sunrow.optimizer.MountingOption;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Variable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * Searches as the first thing that a JVM does, in a small heap, the weather's synthesis included.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ColdStartBenchmark {
  /** For JMH. */
  public ColdStartBenchmark() {}

  /** The Uruguay optimisation. */
  @Benchmark
  @Fork(value = 5, jvmArgsAppend = "-Xmx256m")
  public Optimum uruguay() {
    return Uruguay.study().build().optimize(Objective.relativeNpv());
  }

  /** Five modules, three inverters with efficiency curves, fixed or tracking, four cablings. */
  @Benchmark
  @Fork(value = 3, jvmArgsAppend = "-Xmx512m")
  public Optimum technologyChoice() {
    UnitCosts.Builder costs =
        UnitCosts.builder()
            .structurePerM2(11)
            .structure(Mounting.Tracker.class, StructureCost.perM2(24).withOpex(Opex.perKwp(2)))
            .landPerM2(0.58);
    PvModule[] modules = new PvModule[5];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = module(i);
      costs.modulePerWp(modules[i], 0.47 + 0.01 * i);
    }
    Inverter[] inverters = new Inverter[3];
    for (int i = 0; i < inverters.length; i++) {
      double acKw = 1000 + 750 * i;
      inverters[i] =
          Designs.withCurves(Uruguay.INVERTER).toBuilder()
              .name("Central " + i)
              .acPowerKw(acKw)
              .maxDcCurrentA(1.6 * acKw)
              .build();
      costs.inverterPerWac(inverters[i], 0.05 - 0.005 * i);
    }
    return Uruguay.study()
        .modules(modules)
        .inverters(inverters)
        .mountings(MountingOption.fixedTilt(), MountingOption.tracker(55))
        .costs(costs.build())
        .ageing(Ageing.OF_MODULES)
        .build()
        .optimize(Objective.relativeNpv());
  }

  /** About 100 MWp of modern equipment, fixed or tracking, under prices that change by the hour. */
  @Benchmark
  @Fork(value = 3, jvmArgsAppend = "-Xmx512m")
  public Optimum hundredMegawatts() {
    return PricedBenchmark.study()
        .mountings(MountingOption.fixedTilt(), MountingOption.tracker(55))
        .bound(Variable.DC_POWER_KWP, 90_000, 110_000)
        .build()
        .optimize(Objective.npv());
  }

  /** Each has 8 % more current than the last; every other one is bifacial. */
  private static PvModule module(int grade) {
    PvModule base = Uruguay.MODULE;
    double gain = 1 + 0.08 * grade;
    return base.toBuilder()
        .name("Grade " + grade)
        .impA(gain * base.impA())
        .iscA(gain * base.iscA())
        .powerW(gain * base.powerW())
        .bifaciality(0.7 * (grade % 2))
        .build();
  }
}
