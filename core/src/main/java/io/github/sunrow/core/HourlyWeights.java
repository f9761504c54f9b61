package io.github.sunrow.core;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.HourlyYear;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.core.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * A number for each hour of a year, such as a price, by which that hour's energy is multiplied. A
 * simulator adds up the products as it runs, which is far quicker than returning every hour.
 */
public final class HourlyWeights {
  private final Numbers values;

  /** Kept, because the weights are looked up for every design. */
  private final int hash;

  private HourlyWeights(Numbers values) {
    this.values = values;
    hash = values.hashCode();
  }

  /** From 8,760 or 8,784 values, which start at midnight of 1 January in local standard time. */
  public static HourlyWeights of(double[] weightByHour) {
    return new HourlyWeights(HourlyYear.checked("weightByHour", weightByHour));
  }

  /**
   * The weights for a year of 8,760 or 8,784 hours. Where they were given for the other length, 29
   * February is left out, or repeats the 28th.
   */
  public double[] toArray(int hours) {
    if (hours != HourlyYear.HOURS && hours != HourlyYear.LEAP_HOURS) {
      throw Args.refused("hours must be 8,760 or 8,784, but is %,d.", hours);
    }
    return HourlyYear.aligned(values, hours);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof HourlyWeights that && hash == that.hash && values.equals(that.values));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Text.fixed(values.size(), 0)
        + " hourly weights with a mean of "
        + Text.number(values.sum() / values.size());
  }
}
