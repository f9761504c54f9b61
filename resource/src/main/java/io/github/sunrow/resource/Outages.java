package io.github.sunrow.resource;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;

/**
 * How a generator's units fail and are repaired. Each does so independently, after exponentially
 * distributed times that do not depend on the weather or on the length of a step.
 */
@AutoValue
public abstract class Outages {
  Outages() {}

  /** Units that never fail. */
  public static Outages none() {
    return of(1, 1);
  }

  /**
   * Units that fail.
   *
   * @param availability the share of the time for which a unit works, in the long run
   */
  public static Outages of(double availability, double meanRepairHours) {
    return new AutoValue_Outages(
        Args.fraction("availability", availability),
        Args.inRange("meanRepairHours", meanRepairHours, 0.1, 100_000));
  }

  /** The share of the time for which a unit works, in the long run. */
  public abstract double availability();

  /** The mean time from a failure to its repair, h. */
  public abstract double meanRepairHours();

  @Override
  public final String toString() {
    return availability() == 1
        ? "no outages"
        : Text.percent(availability(), 1)
            + " available, repaired in "
            + Text.number(meanRepairHours())
            + " h";
  }
}
