package io.github.sunrow.resource;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Compares synthetic series with the real ones that they imitate. An error is the largest absolute
 * difference between the two. A correlation that does not exist, since a series does not vary,
 * counts as 0.
 */
public final class Calibration {
  private final List<String> names;
  private final SeriesStatistics real;
  private final SeriesStatistics synthetic;

  private Calibration(SeriesSet real, SeriesSet synthetic) {
    names = synthetic.names();
    this.real = real.select(names.toArray(String[]::new)).statistics();
    this.synthetic = synthetic.statistics();
  }

  /**
   * Compares each synthetic series with the real one of its name. The steps must be equally long.
   */
  public static Calibration of(SeriesSet real, SeriesSet synthetic) {
    if (!Args.notNull("real", real).step().equals(Args.notNull("synthetic", synthetic).step())) {
      throw Args.refused(
          "The real steps last %s, but the synthetic ones %s.", real.step(), synthetic.step());
    }
    return new Calibration(real, synthetic);
  }

  /** The real series' figures. */
  public SeriesStatistics real() {
    return real;
  }

  /** The synthetic series' figures. */
  public SeriesStatistics synthetic() {
    return synthetic;
  }

  /** The error of a series' mean, in its unit. */
  public double meanError(String name) {
    return Math.abs(synthetic.mean(name) - real.mean(name));
  }

  /** The error over a series' quantiles from 5 % to 95 %, in its unit. */
  public double quantileError(String name) {
    double[] made = synthetic.sorted(name);
    double[] seen = real.sorted(name);
    return IntStream.range(1, 20)
        .mapToDouble(
            i -> Math.abs(Samples.quantile(made, i / 20.0) - Samples.quantile(seen, i / 20.0)))
        .max()
        .orElseThrow();
  }

  /** The error over a series' means by hour of the day, in its unit. */
  public double dailyShapeError(String name) {
    return error(real.meanByHour(name), synthetic.meanByHour(name));
  }

  /** The error over a series' means by month, in its unit. */
  public double yearlyShapeError(String name) {
    return error(real.meanByMonth(name), synthetic.meanByMonth(name));
  }

  /** The error over all series' autocorrelations at this many steps. */
  public double autocorrelationError(int lag) {
    return names.stream()
        .mapToDouble(n -> error(real.autocorrelation(n, lag), synthetic.autocorrelation(n, lag)))
        .max()
        .orElse(0);
  }

  /** The error over the cross-correlation matrix. */
  public double crossCorrelationError() {
    double worst = 0;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      for (String other : names.subList(0, i)) {
        worst =
            Math.max(
                worst, error(real.correlation(name, other), synthetic.correlation(name, other)));
      }
    }
    return worst;
  }

  private static double error(OptionalDouble real, OptionalDouble synthetic) {
    return Math.abs(real.orElse(0) - synthetic.orElse(0));
  }

  private static <K> double error(Map<K, Double> real, Map<K, Double> synthetic) {
    return real.entrySet().stream()
        .mapToDouble(e -> Math.abs(synthetic.getOrDefault(e.getKey(), e.getValue()) - e.getValue()))
        .max()
        .orElse(0);
  }

  @Override
  public String toString() {
    TextTable figures = SeriesStatistics.summaries("Real and synthetic series");
    TextTable shapes =
        new TextTable("Largest errors of the shapes", "l").row("", "By hour", "By month");
    for (String name : names) {
      figures.row(real.summary(name + ", real", name));
      figures.row(synthetic.summary(name + ", synthetic", name));
      shapes.row(name, Text.fixed(dailyShapeError(name), 3), Text.fixed(yearlyShapeError(name), 3));
    }
    return String.join(
        "\n",
        figures.toString(),
        shapes.toString(),
        real.correlations("Cross-correlations, real", names).toString(),
        synthetic.correlations("Cross-correlations, synthetic", names).toString());
  }
}
