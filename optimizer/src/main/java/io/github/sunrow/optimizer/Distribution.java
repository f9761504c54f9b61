package io.github.sunrow.optimizer;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The values that one figure took in a Monte Carlo run. */
public final class Distribution {
  private final double[] sorted;

  /** Takes the array over, and sorts it. */
  Distribution(double[] values) {
    sorted = values;
    Arrays.sort(sorted);
  }

  /** The values, rising. */
  public double[] values() {
    return sorted.clone();
  }

  /** The mean. */
  public double mean() {
    return StatUtils.mean(sorted);
  }

  /** The sample standard deviation. */
  public double standardDeviation() {
    return Math.sqrt(StatUtils.variance(sorted));
  }

  /**
   * The value that this share of the draws is below; the P90 of an NPV is {@code quantile(0.1)}.
   */
  public double quantile(double share) {
    double percent = 100 * Args.fraction("share", share);
    return percent == 0
        ? sorted[0]
        : new Percentile()
            .withEstimationType(Percentile.EstimationType.R_7)
            .evaluate(sorted, percent);
  }

  /** The share of the draws that are below a value. */
  public double shareBelow(double value) {
    Args.finite("value", value);
    return Arrays.stream(sorted).filter(drawn -> drawn < value).count() / (double) sorted.length;
  }

  String[] row(String name) {
    return Stream.concat(
            Stream.of(name),
            DoubleStream.of(
                    mean(),
                    quantile(0.01),
                    quantile(0.1),
                    quantile(0.5),
                    quantile(0.9),
                    quantile(0.99))
                .mapToObj(value -> Objective.significant(OptionalDouble.of(value)).toString()))
        .toArray(String[]::new);
  }

  static TextTable table(String title) {
    return new TextTable(title, "l").row("", "Mean", "1 %", "10 %", "Median", "90 %", "99 %");
  }

  @Override
  public String toString() {
    return table("Distribution of " + Text.fixed(sorted.length, 0) + " draws")
        .row(row(""))
        .toString();
  }
}
