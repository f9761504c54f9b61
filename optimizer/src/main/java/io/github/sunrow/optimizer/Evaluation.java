package io.github.sunrow.optimizer;

import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.BatteryYears;
import io.github.sunrow.finance.Energy;
import io.github.sunrow.finance.PlantSize;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.LimitCheck;
import io.github.sunrow.layout.Production;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.optimizer.internal.energy.AgedHours;
import io.github.sunrow.optimizer.internal.energy.BatteryRun;
import io.github.sunrow.optimizer.internal.energy.LifetimeYield;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One design under one study: its energy, its costs, its worth and the limits that it breaks. */
public final class Evaluation {
  private final Study study;
  private final Plant plant;
  private final LifetimeYield lifetimeYield;
  private final double cableCost;
  private final @Nullable BatteryRun batteryRun;
  private final @Nullable BatteryYears batteryYears;
  private final Appraisal appraisal;
  private volatile @Nullable Production production;

  Evaluation(Study study, Plant plant, LifetimeYield lifetimeYield) {
    this(
        study,
        plant,
        lifetimeYield,
        plant.battery().isEmpty()
            ? null
            : new BatteryRun(
                study.terms(),
                plant,
                new AgedHours(study.conditions(), lifetimeYield.production(), 1)));
  }

  /** With the run of the plant's battery, if it has one. */
  Evaluation(Study study, Plant plant, LifetimeYield lifetimeYield, @Nullable BatteryRun run) {
    this(study, plant, lifetimeYield, run, run == null ? null : run.years());
  }

  /** With an estimate of what the battery adds, and its costs as in the run of a similar plant. */
  Evaluation(
      Study study,
      Plant plant,
      LifetimeYield lifetimeYield,
      @Nullable BatteryRun run,
      @Nullable BatteryYears years) {
    batteryRun = run;
    batteryYears = years;
    this.study = study;
    this.plant = plant;
    this.lifetimeYield = lifetimeYield;
    cableCost = Wiring.of(plant).cost();
    appraisal =
        study
            .appraiser()
            .appraise(
                plant,
                1,
                study.costs().investment(plant, cableCost),
                PlantSize.ofDcKwp(plant.dcPowerKwp())
                    .withAcKw(plant.acPowerKw())
                    .withLandM2(plant.landM2()),
                lifetimeYield.energy(study.energyFactor(), years),
                run);
  }

  /** The study that it was evaluated under. */
  public Study study() {
    return study;
  }

  /** The whole plant. */
  public Plant plant() {
    return plant;
  }

  /** The sub-park that the plant repeats; see {@link Plant#subPark()}. */
  public SubPark subPark() {
    return plant.subPark();
  }

  /**
   * A variable's value in this design; empty where its mounting has no such variable, or where
   * unlike sub-parks differ in it.
   */
  public OptionalDouble value(Variable variable) {
    return value(variable, plant, study);
  }

  static OptionalDouble value(Variable variable, Plant plant, Study study) {
    if (variable == Variable.WASHES_PER_YEAR) {
      return OptionalDouble.of(Washes.count(plant, study.simulator()));
    }
    OptionalDouble value =
        Args.notNull("variable", variable).valueIn(plant, study.weather().site());
    Optional<Domain> given = study.designSpace().domain(variable);
    if (variable != Variable.AZIMUTH_DEG || value.isEmpty() || given.isEmpty()) {
      return value;
    }
    // A direction has several names; take the one that is nearest to what the study gave.
    double period =
        MountingOption.freeing(plant.parts().get(0).subPark().mounting()).azimuthPeriodDeg();
    return OptionalDouble.of(
        DoubleStream.of(0, period, -period)
            .map(turn -> value.getAsDouble() + turn)
            .boxed()
            .min(Comparator.comparingDouble(given.get()::distanceTo))
            .orElseThrow());
  }

  /** The whole plant's simulated mean year, before degradation. */
  public Production production() {
    Production known = production;
    if (known == null) {
      known = lifetimeYield.production();
      production = known;
    }
    return known;
  }

  /**
   * The energy of a year before degradation, as appraised: that of {@link #production()}, unless
   * the study is {@linkplain Study.Builder#exceedance at an exceedance level} or scales it. It
   * leaves out any battery.
   */
  public double energyMwh() {
    return lifetimeYield.undegradedMwh() * study.energyFactor();
  }

  /** How the plant's battery is run and what it costs; empty where it has none. */
  public Optional<BatteryLife> battery() {
    return Optional.ofNullable(batteryRun).map(run -> new BatteryLife(this, run));
  }

  /** What each part of the plant costs, without the lines of the study's budget. */
  public Map<UnitCosts.Item, Double> costs() {
    return study.costs().itemize(plant, cableCost);
  }

  /** The whole plant's accounts and their figures. */
  public Appraisal appraisal() {
    return appraisal;
  }

  /** Every design limit that applies, kept or not. */
  public List<LimitCheck> limitChecks() {
    return study.limits().check(plant);
  }

  /** The design limits that it breaks. */
  public List<LimitCheck> violations() {
    return study.limits().violations(plant);
  }

  /** The study's constraints that it breaks. */
  public List<Constraint> brokenConstraints() {
    return study.designSpace().constraints().stream().filter(c -> !c.holds(this)).toList();
  }

  /** Whether it keeps every design limit and constraint. */
  public boolean isFeasible() {
    return violations().isEmpty() && brokenConstraints().isEmpty();
  }

  /** What deserves a second look in its simulation, its prices and its appraisal. */
  public List<String> warnings() {
    List<Message> warnings = new ArrayList<>(Messages.in(production().warnings()));
    warnings.addAll(studyWarnings());
    warnings.addAll(Messages.in(appraisal.warnings()));
    return Messages.english(warnings);
  }

  Figures figures() {
    return new Figures(appraisal, energyMwh(), plant.dcPowerKwp(), plant.landM2());
  }

  /** Where the design is not what the study was set up for. */
  private List<Message> studyWarnings() {
    List<Message> warnings = new ArrayList<>(PriceCheck.warnings(study, plant));
    battery().ifPresent(life -> warnings.addAll(BatteryChecks.warnings(this, life)));
    Slope ground = study.designSpace().slope();
    if (!ground.isLevel()
        && plant.parts().stream().anyMatch(part -> !part.subPark().slope().equals(ground))) {
      warnings.add(
          Message.of(
              "optimizer.own-slope",
              "The study's ground is {0}, but this design is simulated on a ground of its own.",
              ground));
    }
    GridConnection given = study.designSpace().gridConnection();
    GridConnection own = plant.gridConnection();
    if ((given.exportLimitKw().isPresent() && own.exportLimitKw().isEmpty())
        || (given.importLimitKw() > 0 && own.importLimitKw() == 0 && batteryRun != null)) {
      warnings.add(
          Message.of(
              "optimizer.own-connection",
              "This plant is evaluated with its own grid connection, which lacks the study's export or import limit. Give it one with Plant.withGridConnection."));
    }
    warnings.addAll(ParcelChecks.warnings(study, plant));
    return warnings;
  }

  /** The energy to appraise, with a factor on each year's, counted from 0. */
  Energy energy(IntToDoubleFunction factorOfYear) {
    return lifetimeYield.energy(factorOfYear, batteryYears);
  }

  Evaluation withoutBattery() {
    return new Evaluation(study, plant.withoutBattery(), lifetimeYield);
  }

  /** A sentence for each limit and constraint that it breaks. */
  List<String> problems() {
    return Messages.english(
        Stream.concat(
                violations().stream().map(check -> Message.concat(check, ".")),
                brokenConstraints().stream().map(c -> c.sentence(this)))
            .toList());
  }

  @Override
  public String toString() {
    TextTable energy =
        TextTable.ofFigures("Energy before degradation")
            .row("Energy", Text.fixed(production().energyKwh() / 1000, 0), "MWh a year")
            .row("Specific yield", Text.fixed(production().specificYieldKwhPerKwp(), 0), "kWh/kWp")
            .row("Capacity factor", Text.fixed(100 * production().capacityFactor(), 1), "% of AC");
    if (Math.abs(1000 * energyMwh() - production().energyKwh()) > 1e-9 * production().energyKwh()) {
      energy.row("Appraised at", Text.fixed(energyMwh(), 0), "MWh a year");
    }
    TextTable parts = TextTable.ofFigures("Costs");
    costs()
        .forEach(
            (item, amount) -> {
              if (amount > 0) {
                parts.row(item.label(), Text.fixed(amount, 0), "");
              }
            });
    StringJoiner text = new StringJoiner("\n");
    text.add(plant.toString())
        .add(energy.toString())
        .add(parts.toString())
        .add(appraisal.toString());
    battery().ifPresent(life -> text.add(life.toString()));
    problems().forEach(problem -> text.add("Not feasible: " + problem));
    studyWarnings().forEach(warning -> text.add("Warning: " + warning));
    return text.toString();
  }
}
