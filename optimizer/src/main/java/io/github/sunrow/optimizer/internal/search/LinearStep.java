package io.github.sunrow.optimizer.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * A step of sequential linear programming: the mix of some trial moves that gains the most and
 * keeps every constraint, were their effects in proportion and did they add up.
 */
public final class LinearStep {
  /** A step aims at this margin, so that a small error leaves it feasible. */
  private static final double SAFE_MARGIN = 1e-5;

  /**
   * What a trial changed.
   *
   * @param most how many times it may be taken
   */
  public record Move(RealVector variables, double score, RealVector margins, double most) {}

  /** What a mix of moves changes in the variables, and should change in the score and margins. */
  public record Mix(RealVector variables, double score, RealVector margins) {}

  private final List<Move> moves;

  /** It leaves out any move whose effect is not known. */
  public LinearStep(List<Move> moves) {
    this.moves =
        moves.stream()
            .filter(move -> Double.isFinite(move.score()) && !move.margins().isNaN())
            .toList();
  }

  /** The best mix from a design with these margins; empty if none is feasible. */
  public Optional<Mix> best(RealVector margins) {
    double scale = moves.stream().mapToDouble(move -> Math.abs(move.score())).max().orElse(0);
    if (scale == 0 || margins.isNaN()) {
      return Optional.empty();
    }
    List<LinearConstraint> rows = new ArrayList<>();
    for (int i = 0; i < margins.getDimension(); i++) {
      int constraint = i;
      // In units of the safe margin, the simplex's tolerance is negligible.
      double[] changes =
          moves.stream()
              .mapToDouble(move -> move.margins().getEntry(constraint) / SAFE_MARGIN)
              .toArray();
      rows.add(
          new LinearConstraint(changes, Relationship.GEQ, 1 - margins.getEntry(i) / SAFE_MARGIN));
    }
    for (int i = 0; i < moves.size(); i++) {
      double[] only = new double[moves.size()];
      only[i] = 1;
      rows.add(new LinearConstraint(only, Relationship.LEQ, moves.get(i).most()));
    }
    double[] gains = moves.stream().mapToDouble(move -> move.score() / scale).toArray();
    try {
      PointValuePair best =
          new SimplexSolver(1e-9, 10, 1e-14)
              .optimize(
                  new LinearObjectiveFunction(gains, 0),
                  new LinearConstraintSet(rows),
                  new NonNegativeConstraint(true),
                  PivotSelectionRule.BLAND,
                  new MaxIter(1000),
                  GoalType.MAXIMIZE);
      double[] times = best.getPoint();
      return Optional.of(
          new Mix(sum(times, Move::variables), scale * best.getValue(), sum(times, Move::margins)));
    } catch (MathIllegalStateException noSolution) {
      return Optional.empty();
    }
  }

  private RealVector sum(double[] times, Function<Move, RealVector> part) {
    RealVector sum = part.apply(moves.get(0)).mapMultiply(0);
    for (int i = 0; i < times.length; i++) {
      sum = sum.combine(1, times[i], part.apply(moves.get(i)));
    }
    return sum;
  }
}
