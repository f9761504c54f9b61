package io.github.sunrow.benchmarks;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.examples.Climates;
import io.github.sunrow.finance.Degradation;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.StructureCost;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.DesignLimits;
import io.github.sunrow.optimizer.Study;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;

/** The modern plant's NPV, over 30 years of ageing modules and prices that change by the hour. */
public class PricedBenchmark extends Defaults {
  private static final Battery BATTERY =
      Battery.builder()
          .powerKw(40_000)
          .storedEnergyKwh(160_000)
          .chargeEfficiency(0.94)
          .dischargeEfficiency(0.94)
          .fadePerYear(0.015)
          .build();

  private final Designs designs = new Designs(DesignYearBenchmark.Kind.MODERN);
  private final Study study = study().build();

  /** For JMH. */
  public PricedBenchmark() {}

  static Study.Builder study() {
    Plant modern = ModernPlant.of(6);
    return Study.builder()
        .weather(Climates.salto())
        .module(ModernPlant.MODULE)
        .inverter(ModernPlant.INVERTER)
        .cablings(modern.subPark().cabling())
        .gridConnection(modern.gridConnection())
        .limits(DesignLimits.standard().withMinTemperatureC(-5))
        .costs(
            UnitCosts.builder()
                .modulePerWp(0.12)
                .inverterPerWac(0.04)
                .structure(Mounting.Fixed.class, StructureCost.perM2(17))
                .structure(Mounting.Tracker.class, StructureCost.perM2(26))
                .landPerM2(1.5)
                .stationPerSubPark(120_000)
                .batteryPerKw(90)
                .batteryPerKwh(130)
                .build())
        .opex(Opex.perKwp(9))
        .degradation(Degradation.linear(0.0045))
        .ppa(Ppa.of(48, 30).withHourlyFactors(cheapMiddays()))
        .discountRate(0.07);
  }

  private static double[][] cheapMiddays() {
    double[][] factors = new double[12][24];
    for (double[] month : factors) {
      Arrays.setAll(month, hour -> hour > 9 && hour < 16 ? 0.6 : 1.2);
    }
    return factors;
  }

  /** The NPV of the next design, from the sky on. */
  @Benchmark
  public double npv() {
    return study.evaluate(designs.next()).appraisal().npv();
  }

  /** The same with a four-hour battery, which is dispatched as the plant and it age. */
  @Benchmark
  public double withBattery() {
    return study.evaluate(designs.next().withBattery(BATTERY)).appraisal().npv();
  }
}
