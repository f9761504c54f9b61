package io.github.sunrow.optimizer;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Plant;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Asset;
import io.github.sunrow.finance.Investment;
import io.github.sunrow.finance.PlantSize;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.optimizer.internal.energy.BatteryEstimate;
import io.github.sunrow.optimizer.internal.energy.LifetimeYield;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.search.OptimisticDesign;
import io.github.sunrow.optimizer.internal.search.Rating;
import io.github.sunrow.optimizer.internal.search.Scorer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rates designs by a study's objective and constraints. */
final class StudyScorer implements Scorer {
  /** Below the margin of any design that has its figures. */
  private static final double NO_VALUE = -1000;

  /** The share by which energy or cost is changed to see how a figure answers. */
  private static final double NUDGE = 0.001;

  private static final int HOURS = 8784;

  private final Study study;
  private final Objective objective;
  private final List<Constraint> constraints;
  private final Simulations simulations;
  private final Runnable checkNotCancelled;
  private final boolean boundsObjective;
  private final List<Constraint> bounded;
  private final @Nullable BatteryEstimate battery;
  private @Nullable Battery kept;

  /** With {@code withBounds} false, every optimistic design is rated without limit. */
  StudyScorer(
      Study study,
      Objective objective,
      Simulations simulations,
      Runnable checkNotCancelled,
      boolean withBounds) {
    this.study = study;
    this.objective = objective;
    this.simulations = simulations;
    this.checkNotCancelled = checkNotCancelled;
    constraints = study.designSpace().constraints();
    boundsObjective = withBounds && objective.hasBound();
    bounded = constraints.stream().filter(c -> withBounds && c.hasBound()).toList();
    battery = null;
  }

  /** A copy that gives every design one battery, and estimates what it adds. */
  StudyScorer(StudyScorer other, BatteryEstimate battery) {
    study = other.study;
    objective = other.objective;
    simulations = other.simulations;
    checkNotCancelled = other.checkNotCancelled;
    constraints = other.constraints;
    boundsObjective = other.boundsObjective;
    bounded = other.bounded;
    this.battery = battery;
  }

  /** For rating real designs outside a search. */
  StudyScorer(Study study, Objective objective) {
    this(study, objective, new Simulations(), () -> {}, false);
  }

  /** For rating the neighbours of a design, each with any battery that the design has. */
  StudyScorer(Evaluation design, Objective objective) {
    this(design.study(), objective);
    kept = design.plant().battery().orElse(null);
  }

  @Override
  public Rating rate(Plant plant) {
    checkNotCancelled.run();
    if (battery == null) {
      return rate(study.evaluate(kept == null ? plant : plant.withBattery(kept), simulations));
    }
    LifetimeYield energy = simulations.of(study.conditions(), plant, 1);
    return rate(
        new Evaluation(
            study,
            plant.withBattery(battery.battery()),
            energy,
            battery.run(),
            battery.beside(energy, 1, 1)));
  }

  Rating rate(Evaluation design) {
    return rating(
        objective.score(design),
        constraints.stream().map(c -> c.margin(design)).toList(),
        design.appraisal());
  }

  @Override
  public Rating rate(OptimisticDesign design) {
    if ((!boundsObjective && bounded.isEmpty()) || (design.sizeFactor() > 1 && !scalesWithSize())) {
      return new Rating.Plain(Double.POSITIVE_INFINITY, Double.MAX_VALUE);
    }
    LifetimeYield energy = simulations.of(study.conditions(), design.plant(), design.benchFactor());
    List<Figures> sizes =
        DoubleStream.of(1, design.sizeFactor())
            .distinct()
            .mapToObj(size -> figures(design, energy, size, 1))
            .toList();
    return rate(sizes);
  }

  /**
   * Whether revenue is in proportion to the plant's size, so that a figure is best at one end of a
   * range of sizes. Against a load, it is best near the size that meets the load. What a battery
   * adds is not in proportion, so both ends are given what it adds to the larger.
   */
  private boolean scalesWithSize() {
    return study.terms().netMetering().isEmpty();
  }

  private Rating rate(List<Figures> optimistic) {
    return rating(
        boundsObjective
            ? objective.score(objective.bestCase(optimistic))
            : Double.POSITIVE_INFINITY,
        bounded.stream().map(c -> c.margin(c.figure().bestCase(optimistic))).toList(),
        optimistic.get(0).appraisal());
  }

  private static Rating rating(double score, List<OptionalDouble> margins, Appraisal appraisal) {
    if (score == Double.NEGATIVE_INFINITY || margins.contains(OptionalDouble.empty())) {
      // Where a payback or an IRR does not exist, a higher return is the way to where it does.
      return new Rating.Plain(
          Double.NEGATIVE_INFINITY, NO_VALUE + Math.atan(appraisal.relativeNpv()));
    }
    double margin = Double.MAX_VALUE;
    for (OptionalDouble slack : margins) {
      margin = Math.min(margin, slack.orElseThrow());
    }
    return new Rating.Plain(score, margin < -1 ? -1 - Math.log(-margin) : margin);
  }

  private Figures figures(
      OptimisticDesign design, LifetimeYield energy, double size, double prices) {
    Plant plant = battery == null ? design.plant() : design.plant().withBattery(battery.battery());
    Investment investment = Investment.of(Asset.EQUIPMENT, 0);
    for (var part : study.costs().itemize(plant, design.cableCost()).entrySet()) {
      double factor =
          switch (part.getKey()) {
            case MODULES, STRUCTURE -> design.benchFactor();
            case LAND -> design.landM2() / plant.landM2();
            case BATTERY -> 1 / size;
            default -> 1;
          };
      investment = investment.plus(part.getKey().asset(), prices * size * factor * part.getValue());
    }
    double dcKwp = size * design.benchFactor() * plant.dcPowerKwp();
    double landM2 = size * design.landM2();
    double multiple = size * design.energyFactor() * allowanceForStc(design, energy);
    double energyFactor = multiple * study.energyFactor();
    Appraisal appraisal =
        study
            .appraiser()
            .appraise(
                plant,
                design.benchFactor(),
                investment,
                PlantSize.ofDcKwp(dcKwp).withAcKw(size * plant.acPowerKw()).withLandM2(landM2),
                energy.energy(
                    energyFactor,
                    battery == null
                        ? null
                        : battery.beside(energy, multiple * design.sizeFactor() / size, multiple)),
                battery == null ? null : battery.run());
    return new Figures(appraisal, energyFactor * energy.undegradedMwh(), dcKwp, landM2);
  }

  /**
   * A loss stated at STC follows the nameplate, which the simulation of an optimistic design leaves
   * unscaled. With fewer benches it takes too much iron loss, and with more too much resistance.
   * This factor gives back twice that, which covers an aged plant's worst year and dearer hours.
   */
  private double allowanceForStc(OptimisticDesign design, LifetimeYield energy) {
    Losses losses = study.simulator().losses();
    boolean transformer = losses.isTransformerLossAtStc();
    double benches = design.benchFactor();
    Plant plant = design.plant();
    if (benches < 1) {
      double ironMwh =
          transformer ? losses.transformerIronLoss() * plant.dcPowerKwp() * HOURS / 1000 : 0;
      return ironMwh > 0 && energy.undegradedMwh() > 0
          ? 1 + 2 * (1 - benches) * ironMwh / energy.undegradedMwh()
          : 1;
    }
    double resistive =
        (transformer ? losses.transformerCopperLoss() : 0)
            + (losses.isAcCableLossAtStc() ? losses.acCableLoss() : 0);
    // The power is at most the inverters', and at most about the scaled nameplate.
    double overStc = Math.min(benches, plant.acPowerKw() / plant.dcPowerKwp());
    return 1 + 2 * (1 - 1 / benches) * resistive * overStc;
  }

  @Override
  public boolean boundsObjective() {
    return boundsObjective;
  }

  @Override
  public boolean boundsAll() {
    return boundsObjective && bounded.size() == constraints.size();
  }

  @Override
  public double scaleAt(Plant plant) {
    if (!boundsObjective) {
      return 0;
    }
    LifetimeYield energy = simulations.of(study.conditions(), plant, 1);
    double score = nudged(plant, energy, 1, 1).score();
    double change = nudged(plant, energy, 1 + NUDGE, 1).score() - score;
    return Math.max(Math.abs(score), Double.isFinite(change) ? Math.abs(change) / NUDGE : 0);
  }

  /**
   * Whether the premise of the bounds holds at a design: that neither more energy nor less cost
   * makes it worse. It fails where energy costs more to make than it sells for.
   */
  boolean boundsHoldAt(Plant plant) {
    LifetimeYield energy = simulations.of(study.conditions(), plant, 1);
    Rating plain = nudged(plant, energy, 1, 1);
    return Stream.of(nudged(plant, energy, 1 + NUDGE, 1), nudged(plant, energy, 1, 1 - NUDGE))
        .noneMatch(
            better ->
                falls(plain.score(), better.score()) || falls(plain.margin(), better.margin()));
  }

  private static boolean falls(double from, double to) {
    return to < from - 1e-9 * Math.max(1, Math.abs(from));
  }

  private Rating nudged(Plant plant, LifetimeYield energy, double energyFactor, double prices) {
    var design =
        new OptimisticDesign(plant, 1, energyFactor, plant.landM2(), Wiring.of(plant).cost(), 1);
    return rate(List.of(figures(design, energy, 1, prices)));
  }
}
