package io.github.sunrow.optimizer;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An objective over the values of one variable, or of two. The other variables are those of the
 * held design, or else are optimised for each cell.
 */
public final class Sweep {
  private static final int MOST_CELLS = 1_000_000;
  private static final int MOST_SEARCHED_CELLS = 10_000;
  private static final int MOST_PRINTED_COLUMNS = 12;
  private static final int MOST_PRINTED_ROWS = 40;

  /** The variables that whole numbers of rows or sub-parks can only come near. */
  private static final Set<Variable> ROUNDED =
      Set.of(Variable.DC_AC_RATIO, Variable.DC_POWER_KWP, Variable.AC_POWER_KW);

  private static final double TOLERATED_MISS = 0.01;

  private final Study study;
  private final Objective objective;
  private final List<Axis> axes;
  private final List<Outcome> outcomes;

  private Sweep(Study study, Objective objective, List<Axis> axes, List<Outcome> outcomes) {
    this.study = study;
    this.objective = objective;
    this.axes = axes;
    this.outcomes = Collections.unmodifiableList(outcomes);
  }

  static Sweep run(Study study, Objective objective, List<Axis> axes) {
    Args.notNull("objective", objective);
    Optional<Plant> held = study.heldDesign();
    if (held.flatMap(Plant::sitePlan).isPresent()) {
      axes.stream()
          .filter(axis -> !axis.variable().isOfBattery())
          .forEach(axis -> HeldPlanEdit.checkApplies(axis.variable(), study));
    }
    for (Axis axis : held.isPresent() ? axes : List.<Axis>of()) {
      if (axis.variable().isOfBattery()) {
        BatterySizes.checkSweep(study, axis.variable());
      } else {
        HeldDesignEdit.checkApplies(axis.variable(), held.orElseThrow(), study.simulator());
      }
    }
    if (axes.size() == 2
        && (held.isPresent() || axes.get(0).variable() == axes.get(1).variable())) {
      HeldDesignEdit.checkIndependent(axes.get(0).variable(), axes.get(1).variable());
    }
    long count = axes.stream().mapToLong(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    if (count > MOST_CELLS) {
      throw Args.refused("A sweep has at most %,d cells, but this one has %,d.", MOST_CELLS, count);
    }
    if (held.isEmpty() && count > MOST_SEARCHED_CELLS) {
      throw Args.refused(
          "A sweep that searches in each cell has at most %,d cells, but this one has %,d. Sweep a design that the study is holding, or take fewer values.",
          MOST_SEARCHED_CELLS, count);
    }
    IntFunction<Map<Variable, Double>> values = cell -> valuesAt(axes, cell);
    Function<ParallelStage, List<Outcome>> work =
        held.isPresent()
            ? stage -> new HeldSweep(study, objective, (int) count, values, stage)
            : stage ->
                stage.mapNested(
                    "Sweeping",
                    IntStream.range(0, (int) count).boxed().toList(),
                    (cell, inner) ->
                        Outcome.of(
                            pinned(study, values.apply(cell)),
                            objective,
                            new Simulations(),
                            inner));
    return new Sweep(study, objective, axes, study.execution().run(work));
  }

  private static Map<Variable, Double> valuesAt(List<Axis> axes, int cell) {
    Map<Variable, Double> values = new EnumMap<>(Variable.class);
    int rest = cell;
    for (Axis axis : axes) {
      values.put(axis.variable(), axis.values().get(rest % axis.values().size()));
      rest /= axis.values().size();
    }
    return values;
  }

  private static Study pinned(Study study, Map<Variable, Double> values) {
    Study.Builder builder = study.toBuilder();
    if (values.containsKey(Variable.PITCH_M) || values.containsKey(Variable.GROUND_COVER_RATIO)) {
      builder.free(Variable.PITCH_M).free(Variable.GROUND_COVER_RATIO);
    }
    if (values.containsKey(Variable.INVERTERS)) {
      builder.inverterOptions(
          study.designSpace().inverterOptions().stream()
              .map(InverterOption::withoutCounts)
              .toArray(InverterOption[]::new));
    }
    values.forEach(builder::pin);
    return builder.build();
  }

  /** The study that was swept. */
  public Study study() {
    return study;
  }

  /** The figure in the cells. */
  public Objective objective() {
    return objective;
  }

  /** The first variable. */
  public Axis x() {
    return axes.get(0);
  }

  /** The second variable, if there are two. */
  public Optional<Axis> y() {
    return axes.stream().skip(1).findFirst();
  }

  /** Every cell, with {@link #x()} changing fastest. */
  public List<Outcome> outcomes() {
    return outcomes;
  }

  /** The cell at these positions on the axes, from 0. With one variable, {@code yIndex} is 0. */
  public Outcome at(int xIndex, int yIndex) {
    int width = x().values().size();
    Args.count("yIndex", yIndex, 0, outcomes.size() / width - 1);
    return outcomes.get(yIndex * width + Args.count("xIndex", xIndex, 0, width - 1));
  }

  /** The best feasible cell, if there is one. */
  public Optional<Outcome> best() {
    return Outcome.bestOf(outcomes, objective);
  }

  /**
   * For each axis whose values some cell's design misses by over 1 %, the largest miss. A held
   * design reaches a DC/AC or a power only as nearly as whole rows or sub-parks allow.
   */
  public List<String> warnings() {
    return Messages.english(
        axes.stream()
            .map(Axis::variable)
            .filter(ROUNDED::contains)
            .flatMap(variable -> largestMiss(variable).stream())
            .toList());
  }

  private Optional<Message> largestMiss(Variable variable) {
    Optional<Message> warning = Optional.empty();
    double largest = TOLERATED_MISS;
    Site site = study.weather().site();
    for (int cell = 0; cell < outcomes.size(); cell++) {
      double asked = Objects.requireNonNull(valuesAt(axes, cell).get(variable));
      double reached =
          outcomes
              .get(cell)
              .plant()
              .map(plant -> variable.valueIn(plant, site).orElse(asked))
              .orElse(asked);
      double miss = Math.abs(reached / asked - 1);
      if (miss > largest) {
        largest = miss;
        warning =
            Optional.of(
                Message.of(
                    "optimizer.sweep-misses",
                    "Rows and sub-parks come in whole numbers, so the designs miss the values asked of the {0}. The farthest has {1} in place of {2}.",
                    Message.label(variable.label()),
                    variable.message(reached),
                    variable.message(asked)));
      }
    }
    return warning;
  }

  @Override
  public String toString() {
    String title =
        "Sweep of the %s, with the rest %s"
            .formatted(objective.heading(), study.heldDesign().isPresent() ? "held" : "optimised");
    TextTable table = new TextTable(title, "");
    if (axes.size() == 1) {
      table.row(DesignTable.heading(x().variable().label(), objective.name()));
      shown(x(), MOST_PRINTED_ROWS).forEach(i -> table.row(at(i, 0).row(label(x(), i))));
    } else {
      Axis y = axes.get(1);
      List<Integer> columns = shown(x(), MOST_PRINTED_COLUMNS);
      table.row(
          cells(
              y.variable().label() + " \\ " + x().variable().label(), columns, i -> label(x(), i)));
      shown(y, MOST_PRINTED_ROWS)
          .forEach(j -> table.row(cells(label(y, j), columns, i -> at(i, j).cell())));
    }
    return table
        + Outcome.footnote(outcomes, objective)
        + warnings().stream().map(warning -> "\n  " + warning).collect(Collectors.joining())
        + best().map(best -> "\n  Best: " + best).orElse("");
  }

  /** Every value of a short axis, and evenly spread ones of a long one. */
  private static List<Integer> shown(Axis axis, int most) {
    int size = axis.values().size();
    int stride = (size + most - 1) / most;
    return IntStream.range(0, size).filter(i -> i % stride == 0).boxed().toList();
  }

  private static String label(Axis axis, int index) {
    return axis.variable().format(axis.values().get(index));
  }

  private static String[] cells(
      String first, List<Integer> columns, Function<Integer, String> cell) {
    return Stream.concat(Stream.of(first), columns.stream().map(cell)).toArray(String[]::new);
  }
}
