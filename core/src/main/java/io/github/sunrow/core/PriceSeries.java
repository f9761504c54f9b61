package io.github.sunrow.core;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A market's prices in steps of equal length that follow each other without a break. A step may
 * have no price, which is a gap. Times are instants, whatever time zone the file used. Steps count
 * from 0.
 */
public final class PriceSeries {
  private final Instant start;
  private final Duration step;

  /** NaN in a gap. */
  private final double[] prices;

  private final String source;
  private final List<String> warnings;

  private PriceSeries(
      Instant start, Duration step, double[] prices, String source, List<String> warnings) {
    this.start = start;
    this.step = step;
    this.prices = prices;
    this.source = source;
    this.warnings = warnings;
  }

  /**
   * Prices from your own array, which is copied.
   *
   * @param start of the first step, to the second
   * @param step whole seconds, from a minute to a day
   * @param pricesPerMwh one for each step, or NaN where there is none. They may be negative.
   */
  public static PriceSeries of(Instant start, Duration step, double... pricesPerMwh) {
    if (!Args.notNull("start", start).equals(Instant.ofEpochSecond(start.getEpochSecond()))) {
      throw Args.refused("start must be a whole second, but is %s.", start);
    }
    long seconds = Args.notNull("step", step).toSeconds();
    if (step.toNanosPart() != 0 || seconds < 60 || seconds > 86_400) {
      throw Args.refused("step must be whole seconds from a minute to a day, but is %s.", step);
    }
    double[] prices = Args.notNull("pricesPerMwh", pricesPerMwh).clone();
    for (int i = 0; i < prices.length; i++) {
      if (Double.isInfinite(prices[i])) {
        Args.finite("pricesPerMwh[" + i + "]", prices[i]);
      }
    }
    if (Arrays.stream(prices).allMatch(Double::isNaN)) {
      throw Args.refused("pricesPerMwh must hold at least one price.");
    }
    return new PriceSeries(start, step, prices, "", List.of());
  }

  /** A copy that says what the prices came from, such as a file's name and format. */
  public PriceSeries withSource(String source) {
    return new PriceSeries(start, step, prices, Args.notNull("source", source), warnings);
  }

  /** A copy that says what was corrected, dropped or assumed on the way here. */
  public PriceSeries withWarnings(List<String> warnings) {
    return new PriceSeries(
        start, step, prices, source, Messages.copyOf(Args.notNull("warnings", warnings)));
  }

  /** The number of steps, gaps included. */
  public int stepCount() {
    return prices.length;
  }

  /** The length of each step. */
  public Duration step() {
    return step;
  }

  /** When a step begins. */
  public Instant start(int step) {
    return start.plusSeconds(checked(step) * this.step.toSeconds());
  }

  /** The price during a step; empty in a gap. */
  public OptionalDouble pricePerMwh(int step) {
    double price = prices[checked(step)];
    return Double.isNaN(price) ? OptionalDouble.empty() : OptionalDouble.of(price);
  }

  /** What the prices came from; empty unless given. */
  public String source() {
    return source;
  }

  /** Everything that was corrected, dropped or assumed. */
  public List<String> warnings() {
    return warnings;
  }

  private int checked(int step) {
    return Args.count("step", step, 0, prices.length - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PriceSeries series
        && start.equals(series.start)
        && step.equals(series.step)
        && Arrays.equals(prices, series.prices)
        && source.equals(series.source)
        && warnings.equals(series.warnings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, step, Arrays.hashCode(prices), source);
  }

  @Override
  public String toString() {
    DoubleSummaryStatistics known =
        Arrays.stream(prices).filter(price -> !Double.isNaN(price)).summaryStatistics();
    String minutes = Text.number(step.toSeconds() / 60.0);
    TextTable table =
        TextTable.ofFigures("Prices from " + start + (source.isEmpty() ? "" : ", " + source))
            .row("Steps", Text.fixed(prices.length, 0), "of " + minutes + " min")
            .row("Gaps", Text.fixed((double) (prices.length - known.getCount()), 0), "steps")
            .row("Mean", Text.fixed(known.getAverage(), 2), "per MWh")
            .row("Least", Text.fixed(known.getMin(), 2), "per MWh")
            .row("Most", Text.fixed(known.getMax(), 2), "per MWh");
    StringBuilder text = new StringBuilder(table.toString());
    warnings.forEach(warning -> text.append("\n  Warning: ").append(warning));
    return text.toString();
  }
}
