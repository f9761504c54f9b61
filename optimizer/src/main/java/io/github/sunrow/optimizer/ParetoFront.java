package io.github.sunrow.optimizer;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.space.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Feasible designs on which one objective cannot gain unless the other loses. */
public final class ParetoFront {
  /** The distance from the ideal is a norm of this order: smooth, yet it reaches into hollows. */
  private static final double ORDER = 8;

  /** The other objective's weight at each end, which breaks ties without costing 0.01 %. */
  private static final double TIE_BREAK = 1e-4;

  private static final double SAME = 1e-4;

  /** One design on the front. */
  @AutoValue
  public abstract static class Point {
    Point() {}

    /** The design. */
    public abstract Evaluation evaluation();

    /** Its figure for the first objective. */
    public abstract double first();

    /** Its figure for the second. */
    public abstract double second();

    @Override
    public final String toString() {
      return "%s and %s: %s"
          .formatted(
              Text.number(first()), Text.number(second()), DesignTable.of(evaluation().plant()));
    }
  }

  private final Objective first;
  private final Objective second;
  private final List<Point> points;

  private ParetoFront(Objective first, Objective second, List<Point> points) {
    this.first = first;
    this.second = second;
    this.points = points;
  }

  static ParetoFront find(
      Study study, Objective first, Objective second, int count, ParallelStage stage) {

    BiFunction<Objective, ParallelStage, Evaluation> search =
        (objective, inner) ->
            study.evaluate(
                SearchRun.of(study, objective, 1, new Simulations(), inner).winner().plant());
    double ends = 2.0 / (count + 2);
    List<Evaluation> found =
        new ArrayList<>(
            stage
                .part(0, ends)
                .mapNested(
                    "Finding the ends",
                    List.of(where(first, second), where(second, first)),
                    search));
    Interval a = new Interval(first.score(found.get(1)), first.score(found.get(0)));
    Interval b = new Interval(second.score(found.get(0)), second.score(found.get(1)));
    if (a.max() > a.min() && b.max() > b.min()) {
      List<Objective> compromises =
          IntStream.range(0, count)
              .mapToObj(i -> compromise(first, a, second, b, i / (count - 1.0)))
              .toList();
      found = stage.part(ends, 1).mapNested("Tracing the front", compromises, search);
    }
    return new ParetoFront(first, second, undominated(found, first, second, b));
  }

  /** One objective, among the designs that have the other's figure too. */
  private static Objective where(Objective sought, Objective other) {
    return Objective.combining(
        sought, other, (own, its) -> Double.isFinite(its) ? own : Double.NaN);
  }

  /** Aims at the front's point whose shortfalls on the two objectives are as t to 1 - t. */
  private static Objective compromise(
      Objective first, Interval a, Objective second, Interval b, double t) {
    return Objective.combining(
        first,
        second,
        (one, other) -> {
          double x = shortfall(a, one);
          double y = shortfall(b, other);
          if (t == 0 || t == 1) {
            return -1 - (t == 0 ? x + TIE_BREAK * y : y + TIE_BREAK * x);
          }
          // The offset keeps the norm rising in both, even for a design just past an end.
          double u = Math.max(0, x + 0.05) / (t + 0.05);
          double v = Math.max(0, y + 0.05) / (1.05 - t);
          return -Math.pow(Math.pow(u, ORDER) + Math.pow(v, ORDER), 1 / ORDER);
        });
  }

  /** 0 at an objective's best, and 1 where the other is at its best. */
  private static double shortfall(Interval scores, double score) {
    return (scores.max() - score) / (scores.max() - scores.min());
  }

  private static List<Point> undominated(
      List<Evaluation> found, Objective first, Objective second, Interval b) {
    List<Evaluation> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.<Evaluation>comparingDouble(first::score)
            .thenComparingDouble(second::score)
            .reversed());
    List<Point> points = new ArrayList<>();
    double reached = Double.NEGATIVE_INFINITY;
    for (Evaluation evaluation : sorted) {
      if (second.score(evaluation) > reached + SAME * Math.abs(b.max() - b.min())) {
        reached = second.score(evaluation);
        points.add(
            new AutoValue_ParetoFront_Point(
                evaluation,
                first.valueOf(evaluation).orElseThrow(),
                second.valueOf(evaluation).orElseThrow()));
      }
    }
    return List.copyOf(points);
  }

  /** The first objective. */
  public Objective first() {
    return first;
  }

  /** The second objective. */
  public Objective second() {
    return second;
  }

  /** The designs, from the best on the first objective to the best on the second. */
  public List<Point> points() {
    return points;
  }

  @Override
  public String toString() {
    TextTable table =
        new TextTable("Pareto front", "")
            .row(DesignTable.heading(first.heading(), second.heading()));
    for (Point point : points) {
      table.row(
          DesignTable.row(
              point.evaluation().plant(),
              first.text(OptionalDouble.of(point.first())),
              second.text(OptionalDouble.of(point.second()))));
    }
    return table.toString();
  }
}
