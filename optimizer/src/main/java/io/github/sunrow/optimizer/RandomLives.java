package io.github.sunrow.optimizer;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.optimizer.internal.energy.Exceedance;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** Draws the projects that a {@link Risk} may turn into. */
final class RandomLives {
  /** A normal factor is cut off here, some three deviations out at the widest that is allowed. */
  private static final double LEAST_FACTOR = 0.01;

  /** The light is simulated at every half deviation this far each way, and interpolated between. */
  private static final int LIGHT_DEVIATIONS = 4;

  private final Risk risk;

  /** For each year, its energy by the deviations of the light; none if the light is certain. */
  private final List<UnivariateFunction> energyByLight;

  RandomLives(Risk risk) {
    if (risk.uncertainty().marketPrice() > 0
        && risk.expected().study().terms().market().isEmpty()) {
      throw Args.refused(
          "withMarketPrice needs a market, but the study has none. For a contract's price, use withEnergyPrice.");
    }
    this.risk = risk;
    energyByLight = risk.uncertainty().systematicIrradiance() == 0 ? List.of() : simulateLight();
  }

  private List<UnivariateFunction> simulateLight() {
    double[] nodes =
        IntStream.rangeClosed(-2 * LIGHT_DEVIATIONS, 2 * LIGHT_DEVIATIONS)
            .mapToDouble(i -> i / 2.0)
            .toArray();
    List<double[]> lives =
        Arrays.stream(nodes)
            .mapToObj(z -> risk.light().energyMwhByYear(risk.expected().plant(), 1, z))
            .toList();
    return IntStream.range(0, lives.get(0).length)
        .<UnivariateFunction>mapToObj(
            year ->
                new LinearInterpolator()
                    .interpolate(nodes, lives.stream().mapToDouble(life -> life[year]).toArray()))
        .toList();
  }

  Project.Builder next(SplittableRandom random) {
    Uncertainty uncertainty = risk.uncertainty();
    Project expected = risk.expected().appraisal().project();
    Terms terms = expected.terms();
    double capex = factor(random, uncertainty.capex());
    double price = factor(random, uncertainty.energyPrice());
    double energy =
        factor(random, uncertainty.systematicEnergy()) * risk.expected().study().energyFactor();
    double light = Math.max(-LIGHT_DEVIATIONS, Math.min(LIGHT_DEVIATIONS, normal(random)));
    Project.Builder project =
        expected.toBuilder()
            .capex(expected.plantInvestment().scaledBy(capex))
            .opex(terms.opex().scaledBy(factor(random, uncertainty.opex())))
            .energy(
                risk.expected()
                    .energy(
                        year ->
                            energy * lightFactor(year, light) * factor(random, risk.yearToYear())));
    terms.budget().ifPresent(budget -> project.budget(budget.scaledBy(capex)));
    Input.withPricesScaled(project, terms, price);
    // It is drawn only if stated, so that a seed gives the same lives as in earlier versions.
    if (uncertainty.marketPrice() > 0) {
      double market = price * factor(random, uncertainty.marketPrice());
      project.market(terms.market().orElseThrow().scaledBy(market));
    }
    return project;
  }

  private double lightFactor(int year, double deviations) {
    double expected = energyByLight.isEmpty() ? 0 : energyByLight.get(year).value(0);
    return expected > 0 ? energyByLight.get(year).value(deviations) / expected : 1;
  }

  private static double factor(SplittableRandom random, double sigma) {
    return Math.max(LEAST_FACTOR, 1 + sigma * normal(random));
  }

  /** From a uniform number, because the JDK is free to change how it makes its normal ones. */
  private static double normal(SplittableRandom random) {
    double aboveZero = ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
    return Exceedance.normalQuantile(aboveZero);
  }
}
