package io.github.sunrow.optimizer.internal.energy;

import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.Plant;
import io.github.sunrow.finance.BatteryYears;
import io.github.sunrow.finance.Degradation;
import io.github.sunrow.finance.Energy;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.layout.Lifetime;
import io.github.sunrow.layout.Production;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.optimizer.Ageing;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one design yields over a project's life: all of an evaluation that no level of prices can
 * change.
 */
public final class LifetimeYield {
  /** Everything besides the design that a yield depends on. */
  public record Conditions(
      Simulator simulator,
      Degradation degradation,
      int lifeYears,
      Ageing ageing,
      boolean byHour,
      List<HourlyWeights> weights,
      @Nullable Exceedance exceedance) {
    /** Those of a study's expected energy. */
    public static Conditions of(Simulator simulator, Terms terms, Ageing ageing) {
      return new Conditions(
          simulator,
          terms.degradation(),
          terms.lifeYears(),
          ageing,
          terms.needsHourlyShape(),
          terms.hourlyWeights(),
          null);
    }

    /** Only the ageing, under another simulator: no prices and no exceedance level. */
    Conditions plainly(Simulator other) {
      return new Conditions(other, degradation, lifeYears, ageing, false, List.of(), null);
    }

    /** The same conditions, appraised at an exceedance level. */
    public Conditions at(Exceedance level) {
      return new Conditions(simulator, degradation, lifeYears, ageing, byHour, weights, level);
    }
  }

  private final Supplier<Production> production;
  private final double undegradedMwh;
  private final double levelFactor;
  private final double[] deliveredMwh;
  private final double[] curtailedMwh;
  private final @Nullable SimulatedProfile profile;

  /** Simulates a plant whose DC power is multiplied by a factor, which is 1 for a real design. */
  public LifetimeYield(Conditions conditions, Plant plant, double dcFactor) {
    Production built = conditions.simulator().simulate(plant, conditions.weights());
    Production simulated = dcFactor == 1 ? built : built.aged(dcFactor);
    Exceedance exceedance = conditions.exceedance();
    double toMwh =
        (exceedance == null ? 1 : exceedance.factor(plant, dcFactor, conditions.lifeYears()))
            / 1000;
    production = () -> simulated;
    levelFactor = 1000 * toMwh;
    undegradedMwh = Math.max(0, simulated.energyKwh() * toMwh);
    double[] dcShares = conditions.degradation().remainingShares(conditions.lifeYears());
    Lifetime life;
    if (conditions.ageing() == Ageing.OF_MODULES) {
      life = simulated.lifetime(scale(dcShares, dcFactor));
      deliveredMwh = scale(life.energyKwhByYear(), toMwh);
      curtailedMwh = scale(life.curtailedKwhByYear(), toMwh);
    } else {
      deliveredMwh = scale(dcShares.clone(), undegradedMwh);
      curtailedMwh = scale(dcShares.clone(), simulated.curtailedKwh() * toMwh);
      Arrays.fill(dcShares, dcFactor);
      life = simulated.lifetime(dcShares);
    }
    profile =
        conditions.byHour()
            ? new SimulatedProfile(simulated, dcShares, conditions.weights(), life)
            : null;
  }

  /** A yield whose energy was estimated without a simulation, and ages at the meter. */
  public LifetimeYield(double estimatedMwh, Conditions conditions, Plant plant) {
    production = () -> conditions.simulator().simulate(plant);
    undegradedMwh = Math.max(0, estimatedMwh);
    levelFactor = 1;
    deliveredMwh =
        scale(conditions.degradation().remainingShares(conditions.lifeYears()), undegradedMwh);
    curtailedMwh = new double[deliveredMwh.length];
    profile = null;
  }

  /** Multiplies the values in place, keeps them from falling below 0, and returns them. */
  private static double[] scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(0, values[i] * factor);
    }
    return values;
  }

  public Production production() {
    return production.get();
  }

  double[] deliveredMwh() {
    return deliveredMwh.clone();
  }

  public double undegradedMwh() {
    return undegradedMwh;
  }

  /** The first year's energy before the export limit, as appraised. */
  public double firstYearGenerationMwh() {
    return deliveredMwh[0] + curtailedMwh[0];
  }

  /** The energy to appraise, with the same factor on every year's. */
  public Energy energy(double factor, @Nullable BatteryYears battery) {
    return factor == 1 && battery == null
        ? energyOf(deliveredMwh, curtailedMwh)
        : energy(year -> factor, battery);
  }

  /**
   * The energy to appraise, with a factor on each year's, counted from 0 and asked for once. What
   * any battery adds is scaled as the plant's energy is.
   */
  public Energy energy(IntToDoubleFunction factorOfYear, @Nullable BatteryYears battery) {
    double[] factors = new double[deliveredMwh.length];
    Arrays.setAll(factors, factorOfYear);
    Energy energy = energyOf(times(deliveredMwh, factors), times(curtailedMwh, factors));
    if (battery == null) {
      return energy;
    }
    Function<IntToDoubleFunction, double[]> scaled =
        line ->
            IntStream.range(0, factors.length)
                .mapToDouble(i -> line.applyAsDouble(i + 1) * factors[i] * levelFactor)
                .toArray();
    return energy.withBattery(
        BatteryYears.of(
            battery.powerKw(),
            scaled.apply(battery::addedMwh),
            scaled.apply(battery::billedMwh),
            scaled.apply(battery::marketRevenue)));
  }

  private Energy energyOf(double[] delivered, double[] curtailed) {
    Energy energy = Energy.byYearMwh(delivered);
    energy = curtailedMwh[0] > 0 ? energy.withCurtailedMwh(curtailed) : energy;
    return profile == null ? energy : energy.withHourlyProfile(profile);
  }

  private static double[] times(double[] mwh, double[] factors) {
    double[] product = new double[mwh.length];
    Arrays.setAll(product, year -> mwh[year] * factors[year]);
    return product;
  }
}
