package io.github.sunrow.optimizer;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.layout.LimitCheck;
import io.github.sunrow.optimizer.internal.search.Candidate;
import io.github.sunrow.optimizer.internal.search.PlacedCandidate;
import io.github.sunrow.optimizer.internal.search.RatedDesign;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.ElectricalSizing;
import io.github.sunrow.optimizer.internal.space.ParcelDesign;
import io.github.sunrow.optimizer.internal.space.Rectangle;
import io.github.sunrow.optimizer.internal.space.RowGeometry;
import io.github.sunrow.optimizer.internal.space.RowLayout;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Finds what binds an optimum: each limit, bound or constraint that keeps out a better design one
 * step away. Counts move in whole steps, so the optimum need not touch a limit that binds it.
 */
final class BindingFinder {
  private static final double TILT_STEP_DEG = 0.5;
  private static final double AZIMUTH_STEP_DEG = 2;
  private static final double LENGTH_STEP = 0.01;
  private static final double FAR_SHARE = 0.15;
  private static final double NOISE = 1e-6;
  private static final double[] PLAN_STEPS = {1 / 16.0, 1 / 4.0};
  private static final int[] STEPS = {-1, 0, 1};

  private final Evaluation best;
  private final Objective objective;
  private final RatedDesign winner;
  private final DesignFamily family;
  private final VariableBounds bounds;
  private final Set<Set<Binding>> obstacles = new LinkedHashSet<>();

  BindingFinder(Evaluation best, Objective objective, RatedDesign winner) {
    this.best = best;
    this.objective = objective;
    this.winner = winner;
    family = winner.sizing().family();
    bounds = new VariableBounds(best, winner);
  }

  List<Binding> find() {
    if (winner instanceof Candidate rectangles) {
      tryGeometries(rectangles);
      trySizings(rectangles);
    } else {
      tryPlans((PlacedCandidate) winner);
    }
    tryBatteries();
    tryWashes();
    return InfeasibilityReason.minimal(obstacles).stream().flatMap(Set::stream).distinct().toList();
  }

  /** A plan's counts make the objective uneven, so steps of several lengths are tried. */
  private void tryPlans(PlacedCandidate placed) {
    Set<ParcelDesign> designs = new LinkedHashSet<>();
    for (double step : PLAN_STEPS) {
      designs.addAll(placed.neighbours(step));
    }
    ParcelDesign from = placed.start();
    for (int step : stepsOf(Variable.STRING_LENGTH)) {
      designs.add(
          from.withSeries(from.series() + step * family.equipment().shape().tiersSpanned()));
    }
    if (family.space().restricts(Variable.INVERTERS)) {
      for (int step : stepsOf(Variable.INVERTERS)) {
        designs.add(from.withInverters(from.inverters() + step));
      }
    }
    designs.forEach(design -> attempt(() -> design.placedOn(placed.siting())));
  }

  private void trySizings(Candidate rectangles) {
    ElectricalSizing sizing = winner.sizing();
    int series = sizing.series();
    for (int step : stepsOf(Variable.STRING_LENGTH)) {
      int other = series + step * family.equipment().shape().tiersSpanned();
      tryCounts(rectangles, sizing.cabling(), other, sizing.inverters(), sizing.subParks());
    }
    for (Cabling cabling : family.space().cablings()) {
      tryCounts(rectangles, cabling, series, sizing.inverters(), sizing.subParks());
    }
    if (family.space().restricts(Variable.INVERTERS)) {
      for (int step : stepsOf(Variable.INVERTERS)) {
        tryCounts(
            rectangles, sizing.cabling(), series, sizing.inverters() + step, sizing.subParks());
      }
    }
    if (family.space().restricts(Variable.SUB_PARKS) || family.space().sizesThePlant()) {
      for (int step : stepsOf(Variable.SUB_PARKS)) {
        tryCounts(
            rectangles, sizing.cabling(), series, sizing.inverters(), sizing.subParks() + step);
      }
    }
  }

  private void tryWashes() {
    if (family.space().restricts(Variable.WASHES_PER_YEAR)
        && best.study().simulator().losses().dailySoiling().isPresent()) {
      for (int step : stepsOf(Variable.WASHES_PER_YEAR)) {
        attempt(
            () ->
                best.plant().withWashesPerYear(best.plant().washesPerYear().orElseThrow() + step));
      }
    }
  }

  /** That a pinned or listed variable binds goes without saying. */
  private int[] stepsOf(Variable variable) {
    return family.space().lists(variable) ? new int[] {0} : STEPS;
  }

  private void tryBatteries() {
    Battery battery = best.plant().battery().orElse(null);
    if (battery == null) {
      return;
    }
    for (int power : stepsOf(Variable.BATTERY_POWER_KW)) {
      for (int hours : stepsOf(Variable.BATTERY_HOURS)) {
        judge(
            best.plant()
                .withBattery(
                    battery.withSize(
                        battery.powerKw() * (1 + power * LENGTH_STEP),
                        battery.hours() * (1 + hours * LENGTH_STEP))));
      }
    }
  }

  private void tryGeometries(Candidate rectangles) {
    RowLayout layout = rectangles.layout();
    RowGeometry at = rectangles.geometry();
    boolean onPoles = layout.sizing().isOnPoles();
    for (int step : stepsOf(onPoles ? Variable.POLE_SPACING_M : Variable.TILT_DEG)) {
      double tiltOrPoleSpacing =
          at.tiltOrPoleSpacing()
              + step * (onPoles ? LENGTH_STEP * at.tiltOrPoleSpacing() : TILT_STEP_DEG);
      attempt(() -> layout.plant(at.withTiltOrPoleSpacing(tiltOrPoleSpacing)));
      attempt(
          () ->
              layout.plant(
                  at.withTiltOrPoleSpacing(tiltOrPoleSpacing)
                      .withPitchM(layout.pitchesM(tiltOrPoleSpacing).clamp(at.pitchM()))));
    }
    if (!family.space().lists(Variable.GROUND_COVER_RATIO)) {
      for (int step : stepsOf(Variable.PITCH_M)) {
        attempt(() -> layout.plant(at.withPitchM(at.pitchM() * (1 + step * LENGTH_STEP))));
      }
    }
    if (!layout.range().azimuthsDeg().isPoint()) {
      for (int step : STEPS) {
        attempt(() -> layout.plant(at.withAzimuthDeg(at.azimuthDeg() + step * AZIMUTH_STEP_DEG)));
      }
    }
  }

  private void tryCounts(
      Candidate rectangles, Cabling cabling, int series, int inverters, int subParks) {
    for (int columnStep : stepsOf(Variable.COLUMNS)) {
      for (int rowStep : stepsOf(Variable.ROWS)) {
        attempt(
            () -> {
              ElectricalSizing sizing =
                  new ElectricalSizing(family, cabling, series, inverters, subParks);
              int columns = rectangles.layout().columns() + columnStep * sizing.columnStep();
              int rows = rectangles.layout().rows() + rowStep;
              Rectangle rectangle = new Rectangle(columns, rows);
              RowGeometry at = rectangles.geometry();
              return sizing.plant(
                  rectangle,
                  RowLayout.of(sizing, rectangle)
                      .filter(
                          layout ->
                              layout.range().tiltsOrPoleSpacings().contains(at.tiltOrPoleSpacing()))
                      .map(layout -> layout.nearest(at))
                      .orElse(at));
            });
      }
    }
  }

  private void attempt(Supplier<Plant> neighbour) {
    Plant plant;
    try {
      plant = neighbour.get();
    } catch (IllegalArgumentException cannotBeBuilt) {
      return;
    }
    judge(best.plant().battery().map(plant::withBattery).orElse(plant));
  }

  private void judge(Plant plant) {
    Evaluation evaluation = best.study().evaluate(plant);
    double score = objective.score(best);
    if (objective.score(evaluation) > score + NOISE * Math.abs(score)) {
      Set<Binding> broken = brokenBy(evaluation);
      if (!broken.isEmpty()) {
        obstacles.add(broken);
      }
    }
  }

  private Set<Binding> brokenBy(Evaluation neighbour) {
    Set<Binding> broken = new LinkedHashSet<>();
    for (LimitCheck violation : neighbour.violations()) {
      best.limitChecks().stream()
          .filter(check -> check.limit() == violation.limit())
          .forEach(check -> broken.add(Binding.of(check.limit(), Message.concat(check, "."))));
    }
    for (Constraint constraint : neighbour.brokenConstraints()) {
      broken.add(Binding.of(constraint, constraint.sentence(best)));
    }
    for (Variable variable : Variable.values()) {
      OptionalDouble value = neighbour.value(variable);
      Optional<Domain> domain = bounds.domain(variable);
      boolean applies = family.equipment().mounting().has(variable);
      if (applies
          && value.isPresent()
          && domain.isPresent()
          && !bounds.allows(domain.get(), value.getAsDouble())) {
        if (isFar(domain.get(), value.getAsDouble())) {
          return Set.of();
        }
        broken.add(binding(domain.get(), bounds.isGiven(variable), value.getAsDouble()));
      }
    }
    return broken;
  }

  private Binding binding(Domain domain, boolean given, double outside) {
    Variable variable = domain.variable();
    Message allowed;
    if (domain.values().isEmpty()) {
      boolean floor = outside < domain.min();
      allowed = Constraint.limit(floor, variable.message(floor ? domain.min() : domain.max()));
    } else if (variable.isMetRoughly()) {
      allowed = Message.of("optimizer.roughly", "within 1 % of {0}", domain.valuesText());
    } else {
      allowed = domain.valuesText();
    }
    return Binding.of(
        variable,
        mustBe(
            variable,
            best.value(variable).orElseThrow(),
            given ? allowed : Domain.byDefault(allowed)));
  }

  static Message mustBe(Variable variable, double value, Message allowed) {
    return Message.of(
        "optimizer.bound-binds",
        "The {0} is {1}, and must be {2}.",
        Message.label(variable.label()),
        variable.message(value),
        allowed);
  }

  /** One row of few is a long step, and a bound that only such a step crosses is not felt. */
  private boolean isFar(Domain domain, double outside) {
    double bound = outside < domain.min() ? domain.min() : domain.max();
    double value = best.value(domain.variable()).orElseThrow();
    return domain.variable().isMetRoughly()
        && domain.values().isEmpty()
        && Math.abs(value - bound) > FAR_SHARE * bound;
  }
}
