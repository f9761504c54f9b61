package io.github.sunrow.optimizer.internal.energy;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.optimizer.Uncertainty;
import java.util.Objects;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/** The share of a design's expected energy that its life exceeds with a given probability. */
public final class Exceedance {
  private final double probability;
  private final double deviations;
  private final Uncertainty uncertainty;
  private final @Nullable Sources sources;

  /** What the level is worked out from, once a study's conditions are known. */
  private record Sources(
      LifetimeYield.Conditions conditions, InterannualVariability years, IrradianceError light) {}

  public Exceedance(double probability, Uncertainty uncertainty) {
    this(probability, uncertainty, null);
  }

  private Exceedance(double probability, Uncertainty uncertainty, @Nullable Sources sources) {
    this.probability = probability;
    deviations = deviations(probability);
    this.uncertainty = uncertainty;
    this.sources = sources;
  }

  /** How many standard deviations below the mean lies what is exceeded with this probability. */
  public static double deviations(double probability) {
    return normalQuantile(Args.fraction("probability", probability, 0.001, 0.999));
  }

  /** The value that a standard normal variable is below with this probability. */
  public static double normalQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  /**
   * Adds independent errors: those that last, and the differences between years, which average out.
   *
   * @param lightLoss the share of the energy that so many deviations of the light cost
   */
  public static double factor(
      double deviations, double lightLoss, double systematic, double yearToYear, double years) {
    double atMeter =
        deviations * Math.sqrt(systematic * systematic + yearToYear * yearToYear / years);
    return Math.max(0, 1 - Math.copySign(Math.hypot(lightLoss, atMeter), deviations));
  }

  /** The factor on the first so many years of a plant whose DC power is multiplied by another. */
  public double factor(Plant plant, double dcFactor, int years) {
    Sources known = Objects.requireNonNull(sources);
    return factor(
        deviations,
        known.light().loss(plant, dcFactor, deviations, years),
        uncertainty.systematicEnergy(),
        known.years().sigma(known.years().energyMwhByWeatherYear(plant, dcFactor)),
        years);
  }

  public double probability() {
    return probability;
  }

  /** Ready for a study's designs; the same object if it already is, so that yields are shared. */
  public Exceedance under(LifetimeYield.Conditions expected) {
    Simulator simulator = expected.simulator();
    LifetimeYield.Conditions plain = expected.plainly(simulator);
    if (sources != null && sources.conditions().equals(plain)) {
      return this;
    }
    InterannualVariability years =
        sources != null && sources.conditions().simulator().equals(simulator)
            ? sources.years()
            : new InterannualVariability(simulator, uncertainty);
    double lightSigma = uncertainty.systematicIrradiance();
    if (years.isUnknown() && uncertainty.systematicEnergy() == 0 && lightSigma == 0) {
      throw Args.refused(
          "An exceedance level needs an uncertainty of energy or light, or several years of weather.");
    }
    return new Exceedance(
        probability,
        uncertainty,
        new Sources(plain, years, new IrradianceError(plain, lightSigma)));
  }

  public static String name(double probability) {
    return "P" + Text.number(100 * probability);
  }

  @Override
  public String toString() {
    return message().toString();
  }

  public Message message() {
    return Message.of("optimizer.exceedance", "P{0} of the life", 100 * probability);
  }
}
