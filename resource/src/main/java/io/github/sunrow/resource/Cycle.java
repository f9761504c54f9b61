package io.github.sunrow.resource;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;

/**
 * The period over which a series' distribution repeats. A {@link Cegh} model has a separate
 * distribution for each of its steps.
 */
@AutoValue
public abstract class Cycle {
  Cycle() {}

  /** The calendar year, each step pooled with the same time of the 15 days either side. */
  public static Cycle year() {
    return yearPooling(15);
  }

  /**
   * The calendar year, each step pooled with the same time of this many days either side. 29
   * February counts as the 28th.
   */
  public static Cycle yearPooling(int daysEachWay) {
    return new AutoValue_Cycle(0, Args.count("daysEachWay", daysEachWay, 0, 182));
  }

  /** A fixed number of steps, such as 24 hours or 168, with no pooling between them. */
  public static Cycle ofSteps(int steps) {
    return new AutoValue_Cycle(Args.count("steps", steps, 1, 1_000_000), 0);
  }

  /** One distribution at all times. */
  public static Cycle none() {
    return ofSteps(1);
  }

  /** 0 for the calendar year. */
  abstract int steps();

  abstract int daysEachWay();

  @Override
  public final String toString() {
    if (steps() == 0) {
      return "a yearly cycle pooled over ±" + daysEachWay() + " days";
    }
    return steps() == 1 ? "no cycle" : "a cycle of " + steps() + " steps";
  }
}
