package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.optimizer.Axis;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Outcome;
import io.github.sunrow.optimizer.Sweep;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.report.internal.document.Chart;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each sweep as a map or a curve, with the reported design marked. */
final class Sweeps {
  private static final int MOST_CELLS_A_SIDE = 60;
  private static final int MOST_POINTS = 400;
  private static final Set<Variable> SPACINGS =
      Set.of(Variable.PITCH_M, Variable.GROUND_COVER_RATIO);

  private final Words words;
  private final Sweep sweep;
  private final Scale scale;
  private final String figure;

  /** The reported design, unless the sweep is of other inputs, other options or another plant. */
  private final Optional<Evaluation> own;

  private final Optional<Optimum> optimum;
  private final boolean ofOtherInputs;
  private final boolean ofOtherDesign;
  private final List<Message> misses;

  private Sweeps(Contents contents, Words words, Sweep sweep) {
    this.words = words;
    this.sweep = sweep;
    misses = Messages.in(sweep.warnings());
    ofOtherInputs =
        contents.evaluation().filter(design -> !SameInputs.hold(sweep.study(), design)).isPresent();
    own =
        contents
            .evaluation()
            .filter(design -> !ofOtherInputs && SameInputs.isAbout(sweep.study(), design));
    ofOtherDesign = contents.evaluation().isPresent() && own.isEmpty();
    optimum = own.flatMap(design -> contents.optimum());
    scale =
        Scale.of(
            sweep.objective(),
            sweep.outcomes().stream().flatMapToDouble(outcome -> outcome.value().stream()));
    figure = scale.heading(words, sweep.objective());
  }

  static List<Part> of(Contents contents, Words words) {
    List<Part> parts = new ArrayList<>();
    boolean hasMap = false;
    for (Contents.Titled<Sweep> titled : contents.all(Sweep.class)) {
      Sweeps drawn = new Sweeps(contents, words, titled.value());
      parts.addAll(drawn.parts(titled.titleOr(drawn.title())));
      hasMap |= drawn.own.isPresent() && isOfTiltAndPitch(titled.value());
    }
    if (!hasMap) {
      contents
          .evaluation()
          .filter(Neighbourhood::exists)
          .map(design -> Neighbourhood.of(design, objective(contents, design)))
          .ifPresent(map -> parts.addAll(0, ofOwn(map, contents, words)));
    }
    return parts;
  }

  /** A sweep that the report made itself. */
  static List<Part> ofOwn(Sweep sweep, Contents contents, Words words) {
    Sweeps drawn = new Sweeps(contents, words, sweep);
    return drawn.parts(drawn.title());
  }

  private List<Part> parts(String title) {
    boolean sought =
        optimum
            .filter(found -> found.objective().name().equals(sweep.objective().name()))
            .isPresent();
    String mark = words.say(sought ? "The optimum" : "This design");
    return List.of(chart(title, own.filter(this::spans), mark), table(title));
  }

  /** Whether an outcome is one that could have been chosen. */
  private boolean isAllowed(Outcome outcome) {
    return outcome.isFeasible()
        && optimum.map(found -> found.isWithinBounds(outcome.plant().orElseThrow())).orElse(true);
  }

  private static Objective objective(Contents contents, Evaluation design) {
    return contents
        .optimum()
        .map(Optimum::objective)
        .orElse(Economics.hasRevenue(design.appraisal()) ? Objective.npv() : Objective.lcoe());
  }

  private static boolean isOfTiltAndPitch(Sweep sweep) {
    List<Variable> variables = axes(sweep).stream().map(Axis::variable).toList();
    return variables.contains(Variable.TILT_DEG) && variables.stream().anyMatch(SPACINGS::contains);
  }

  private static List<Axis> axes(Sweep sweep) {
    return Stream.concat(Stream.of(sweep.x()), sweep.y().stream()).toList();
  }

  private boolean spans(Evaluation design) {
    return axes(sweep).stream()
        .noneMatch(
            axis ->
                Double.isNaN(
                    position(axis.values(), design.value(axis.variable()).orElse(Double.NaN))));
  }

  /** Where a value lies among rising ones, from 0; NaN outside them. */
  private static double position(List<Double> values, double value) {
    for (int i = 0; i < values.size(); i++) {
      if (Math.abs(value - values.get(i)) <= 1e-9 * Math.abs(value)) {
        return i;
      }
      if (i > 0 && value > values.get(i - 1) && value < values.get(i)) {
        return i - 1 + (value - values.get(i - 1)) / (values.get(i) - values.get(i - 1));
      }
    }
    return Double.NaN;
  }

  static String heading(Variable variable, Words words) {
    return words.withUnit(Words.capital(words.say(variable.label())), variable.unit());
  }

  static int decimals(Variable variable) {
    return switch (variable.unit()) {
      case "°" -> 1;
      case "m", "h" -> 2;
      case "" -> variable.isWhole() ? 0 : 3;
      default -> 0;
    };
  }

  private String title() {
    String name = Words.capital(words.name(sweep.objective().name()));
    String x = words.say(sweep.x().variable().label());
    return sweep
        .y()
        .map(y -> words.say("{} by {} and {}", name, x, words.say(y.variable().label())))
        .orElseGet(() -> words.say("{} by {}", name, x));
  }

  private Chart chart(String title, Optional<Evaluation> design, String mark) {
    Chart chart = sweep.y().map(y -> map(title, y, design)).orElseGet(() -> curve(title, design));
    design.ifPresent(unused -> chart.key("red", mark));
    if (sweep.outcomes().stream()
        .anyMatch(outcome -> !isAllowed(outcome) && outcome.value().isPresent())) {
      chart.key("pale", words.say("Not allowed by the study"));
    }
    StringJoiner note = new StringJoiner(" ");
    note.add(
        words.say(
            sweep.study().heldDesign().isPresent()
                ? "The rest of the design is held."
                : "The rest of the design is optimised again for each value."));
    if (ofOtherInputs) {
      note.add(
          words.say("Its prices, terms or other inputs are not those of this report's design."));
    } else if (ofOtherDesign) {
      note.add(
          words.say(
              "It is of another design than this report's, or has other options or constraints."));
    }
    misses.forEach(miss -> note.add(words.retell(miss)));
    if (IrrWithoutEquity.isAmong(sweep.outcomes(), sweep.objective())) {
      note.add(words.say(IrrWithoutEquity.NOTE));
    }
    return chart.set("x", heading(sweep.x().variable(), words)).note(note.toString());
  }

  private Chart map(String title, Axis y, Optional<Evaluation> design) {
    List<Integer> columns = thinned(sweep.x(), MOST_CELLS_A_SIDE);
    List<Integer> rows = thinned(y, MOST_CELLS_A_SIDE);
    Chart chart =
        new Chart("map", title, Math.min(420, 24 * rows.size() + 130))
            .set("xs", labels(sweep.x(), columns))
            .set("ys", labels(y, rows))
            .set("y", heading(y.variable(), words))
            .set("z", figure)
            .set("decimals", scale.decimals())
            .set("maximized", sweep.objective().isMaximized());
    for (int j = 0; j < rows.size(); j++) {
      for (int i = 0; i < columns.size(); i++) {
        Outcome outcome = sweep.at(columns.get(i), rows.get(j));
        if (outcome.value().isPresent()) {
          chart.item(i, j, scale.apply(outcome.value()), isAllowed(outcome));
        }
      }
    }
    design.ifPresent(
        e -> chart.set("mark", List.of(place(sweep.x(), columns, e), place(y, rows, e))));
    if (design.isEmpty()) {
      bestCell()
          .ifPresent(
              best -> {
                int width = sweep.x().values().size();
                double across =
                    position(values(sweep.x(), columns), sweep.x().values().get(best % width));
                chart
                    .set(
                        "mark",
                        List.of(across, position(values(y, rows), y.values().get(best / width))))
                    .key("red", words.say("The best cell"));
              });
    }
    return chart;
  }

  private Optional<Integer> bestCell() {
    double sign = sweep.objective().isMaximized() ? 1 : -1;
    List<Outcome> outcomes = sweep.outcomes();
    return IntStream.range(0, outcomes.size())
        .boxed()
        .filter(cell -> outcomes.get(cell).value().isPresent() && isAllowed(outcomes.get(cell)))
        .max(Comparator.comparingDouble(cell -> sign * outcomes.get(cell).value().orElseThrow()));
  }

  private Chart curve(String title, Optional<Evaluation> design) {
    Chart chart = new Chart("curve", title, 270).set("y", figure);
    for (int i : thinned(sweep.x(), MOST_POINTS)) {
      Outcome outcome = sweep.at(i, 0);
      String tip = outcome.plant().map(plant -> Designs.describe(plant, words)).orElse("");
      chart.item(reached(i), scale.apply(outcome.value()), isAllowed(outcome), tip);
    }
    design.ifPresent(
        e ->
            chart.set(
                "mark",
                List.of(
                    e.value(sweep.x().variable()).orElseThrow(),
                    scale.apply(sweep.objective().valueOf(e)))));
    return chart;
  }

  /** The value that a point's design has, where that is not the one asked for. */
  private double reached(int point) {
    double asked = sweep.x().values().get(point);
    return misses.isEmpty()
        ? asked
        : sweep
            .at(point, 0)
            .evaluation()
            .map(design -> design.value(sweep.x().variable()).orElse(asked))
            .orElse(asked);
  }

  /** At most so many positions on an axis, both ends among them. */
  private static List<Integer> thinned(Axis axis, int most) {
    int size = axis.values().size();
    int count = Math.min(size, most);
    return IntStream.range(0, count)
        .mapToObj(i -> i * (size - 1) / Math.max(1, count - 1))
        .toList();
  }

  private static List<Double> values(Axis axis, List<Integer> shown) {
    return shown.stream().map(axis.values()::get).toList();
  }

  private static double place(Axis axis, List<Integer> shown, Evaluation design) {
    return position(values(axis, shown), design.value(axis.variable()).orElseThrow());
  }

  private List<String> labels(Axis axis, List<Integer> shown) {
    return values(axis, shown).stream()
        .map(value -> words.fixed(value, decimals(axis.variable())))
        .toList();
  }

  private Table table(String title) {
    Table table = new Table(words, "sweep", title, Table.Trait.DATA_ONLY);
    List<Axis> axes = axes(sweep);
    axes.forEach(axis -> table.headed(heading(axis.variable(), words), decimals(axis.variable())));
    table.headed(figure, scale.decimals()).column("Remark");
    int width = sweep.x().values().size();
    for (int cell = 0; cell < sweep.outcomes().size(); cell++) {
      Outcome outcome = sweep.outcomes().get(cell);
      List<Object> cells = new ArrayList<>(List.of(sweep.x().values().get(cell % width)));
      if (axes.size() > 1) {
        cells.add(axes.get(1).values().get(cell / width));
      }
      boolean outside = outcome.isFeasible() && !isAllowed(outcome);
      cells.addAll(
          List.of(
              scale.apply(outcome.value()),
              outside ? words.say("outside the study's bounds") : Designs.status(outcome, words)));
      table.row(cells, false);
    }
    return table;
  }
}
