package io.github.sunrow.optimizer.internal.energy;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Plant;
import io.github.sunrow.finance.BatteryYears;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.layout.Production;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * What one battery would add to plants like a given one, without dispatching each. The battery is
 * dispatched beside that plant at several DC powers, and another plant is placed between those by
 * the energy that it generates.
 */
public final class BatteryEstimate {
  /** They leave out 1, so that the estimate has no corner at the plant itself. */
  private static final double[] DC_FACTORS = {0.5, 0.75, 0.92, 1.08, 1.25, 1.5};

  private record Sample(double generationMwh, BatteryYears years) {}

  private final Battery battery;
  private final BatteryRun own;
  private final int life;
  private final List<Sample> samples = new ArrayList<>();

  /** For the battery that this plant has. */
  public BatteryEstimate(
      Terms terms, LifetimeYield.Conditions conditions, Plant plant, Simulations simulations) {
    battery = plant.battery().orElseThrow();
    life = terms.lifeYears();
    Production production = simulations.of(conditions, plant, 1).production();
    own = new BatteryRun(terms, plant, new AgedHours(conditions, production, 1));
    double[] none = new double[life];
    samples.add(new Sample(0, BatteryYears.of(battery.powerKw(), none, none, none)));
    for (double factor : DC_FACTORS) {
      samples.add(
          new Sample(
              simulations.of(conditions, plant, factor).firstYearGenerationMwh(),
              new BatteryRun(terms, plant, new AgedHours(conditions, production, factor)).years()));
    }
  }

  public Battery battery() {
    return battery;
  }

  /** The run beside the given plant, whose augmentations stand for those of the others. */
  public BatteryRun run() {
    return own;
  }

  /** What the battery adds to a multiple of a yield, over a divisor. */
  public BatteryYears beside(LifetimeYield plant, double multiple, double divisor) {
    double mwh = multiple * plant.firstYearGenerationMwh();
    int next = 1;
    while (next < samples.size() - 1 && samples.get(next).generationMwh() < mwh) {
      next++;
    }
    Sample low = samples.get(next - 1);
    Sample high = samples.get(next);
    double span = high.generationMwh() - low.generationMwh();
    double share = span > 0 ? Math.min(1, (mwh - low.generationMwh()) / span) : 1;
    Function<ToDoubleBiFunction<BatteryYears, Integer>, double[]> between =
        line ->
            IntStream.rangeClosed(1, life)
                .mapToDouble(
                    year ->
                        ((1 - share) * line.applyAsDouble(low.years(), year)
                                + share * line.applyAsDouble(high.years(), year))
                            / divisor)
                .toArray();
    return BatteryYears.of(
        battery.powerKw(),
        between.apply(BatteryYears::addedMwh),
        between.apply(BatteryYears::billedMwh),
        between.apply(BatteryYears::marketRevenue));
  }
}
