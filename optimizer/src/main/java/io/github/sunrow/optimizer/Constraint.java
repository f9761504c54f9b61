package io.github.sunrow.optimizer;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.finance.Appraisal;
import java.util.OptionalDouble;

/** A bound on a figure of a design, besides the design limits. A design without it breaks it. */
public abstract class Constraint {
  private static final double ROUNDING = 1e-12;

  Constraint() {}

  /** An investment of at most this much. */
  public static Constraint budget(double capex) {
    return atMost(Objective.capex(), Args.positive("capex", capex));
  }

  /** A debt service cover ratio of at least this in every year of the loan. */
  public static Constraint minDscr(double dscr) {
    return atLeast(Objective.minDscr(), Args.positive("dscr", dscr));
  }

  /**
   * Any figure at or above a bound, in the figure's unit. A design with almost no equity meets a
   * least IRR of up to 1 if its NPV at that rate is 0 or more.
   */
  public static Constraint atLeast(Objective figure, double bound) {
    return of(figure, true, bound);
  }

  /** Any figure at or below a bound, in the figure's unit. */
  public static Constraint atMost(Objective figure, double bound) {
    return of(figure, false, bound);
  }

  private static Constraint of(Objective figure, boolean floor, double bound) {
    return new AutoValue_Constraint_Value(
        Args.notNull("figure", figure), floor, Args.finite("bound", bound));
  }

  /** What is bounded. Whether it is maximised plays no part. */
  public abstract Objective figure();

  /** Whether the bound is a least value rather than a most. */
  public abstract boolean isFloor();

  /** The bound, in the figure's unit. */
  public abstract double bound();

  /** Whether a design meets it. */
  public final boolean holds(Evaluation evaluation) {
    return margin(evaluation).orElse(-1) >= 0;
  }

  /** The slack as a share of the bound, or itself where the bound is 0. */
  final OptionalDouble margin(Evaluation evaluation) {
    if (isHurdleRate() && evaluation.figures().hasAlmostNoEquity()) {
      // Without equity there is no IRR. The rate is earned if the NPV at that rate is 0 or more.
      Appraisal atBound =
          evaluation.appraisal().project().toBuilder().discountRate(bound()).build().appraise();
      return OptionalDouble.of(atBound.npv() / atBound.debt() + ROUNDING);
    }
    return margin(figure().valueOf(evaluation));
  }

  /** Whether it is a least IRR that can serve as a discount rate. */
  private boolean isHurdleRate() {
    return figure().isIrr() && isFloor() && bound() > -1 && bound() <= 1;
  }

  /** Whether more energy and less cost never take a design further from meeting it. */
  final boolean hasBound() {
    return figure().hasBound() && figure().isMaximized() == isFloor();
  }

  final OptionalDouble margin(OptionalDouble value) {
    if (value.isEmpty()) {
      return value;
    }
    double slack = (isFloor() ? 1 : -1) * (value.getAsDouble() - bound());
    return OptionalDouble.of(slack / (bound() == 0 ? 1 : Math.abs(bound())) + ROUNDING);
  }

  /** Says what a design has, and what it should have. */
  final Message describe(Evaluation evaluation) {
    return Message.of(
        "optimizer.constraint-state",
        "{0} is {1}, and must be {2}",
        Message.label(figure().name()),
        figure().message(figure().valueOf(evaluation)),
        limit());
  }

  /** What {@link #describe} says, as a whole sentence. */
  final Message sentence(Evaluation evaluation) {
    return Message.of("optimizer.constraint-sentence", "The {0}.", describe(evaluation));
  }

  final Message limit() {
    return figure().isShare()
        ? limit(isFloor(), Message.concat(100 * bound(), " %"))
        : figure().withUnitAppended(limit(isFloor(), bound()));
  }

  static Message limit(boolean floor, Object bound) {
    return floor
        ? Message.of("optimizer.at-least", "at least {0}", bound)
        : Message.of("optimizer.at-most", "at most {0}", bound);
  }

  abstract Message message();

  @Override
  public final String toString() {
    return message().toString();
  }

  @AutoValue
  abstract static class Value extends Constraint implements Message.Worded {
    @Override
    public final Message message() {
      return Message.of("optimizer.constraint", "{0} {1}", Message.label(figure().name()), limit());
    }
  }
}
