package io.github.sunrow.resource;

import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Named series over the same steps, which are of equal length and follow one another in local
 * standard time. A value stands for the step that begins at its time, and may be missing: a gap.
 * Steps count from 0.
 */
public final class SeriesSet {
  private final LocalDateTime start;
  private final Duration step;
  private final Map<String, double[]> series;
  private final Cycle cycle;
  private final List<String> warnings;

  /** Takes the map and its arrays as they are; NaN marks a gap. */
  SeriesSet(
      LocalDateTime start,
      Duration step,
      Map<String, double[]> series,
      Cycle cycle,
      List<String> warnings) {
    this.start = start;
    this.step = step;
    this.series = series;
    this.cycle = cycle;
    this.warnings = warnings;
  }

  /** An empty set with a yearly cycle, to which {@link #with} adds series. */
  public static SeriesSet startingAt(LocalDateTime start, Duration step) {
    return new SeriesSet(
        Args.notNull("start", start), checked(step), Map.of(), Cycle.year(), List.of());
  }

  /**
   * A weather's series: {@code clearness} (GHI over the irradiance above the atmosphere, 0 at
   * night) and {@code ghiWPerM2}, then {@code airTemperatureC} and {@code windSpeedMPerS} where it
   * has them. A typical year is dated as one year, and days missing between years become gaps.
   */
  public static SeriesSet of(Weather weather) {
    return WeatherSeries.of(Args.notNull("weather", weather));
  }

  static Duration checked(Duration step) {
    if (Args.notNull("step", step).toNanosPart() != 0
        || step.toSeconds() < 1
        || step.toDays() > 365) {
      throw Args.refused("step must be whole seconds, from 1 s to 365 days, but is %s.", step);
    }
    return step;
  }

  /** A copy with this series added, or replaced if the name is taken. NaN marks a gap. */
  public SeriesSet with(String name, double... values) {
    if (Args.notNull("name", name).isBlank() || Args.notNull(name, values).length == 0) {
      throw Args.refused("A series needs a name and at least one value.");
    }
    double[] copy = series.isEmpty() ? values.clone() : Args.sized(name, values, stepCount());
    for (int i = 0; i < copy.length; i++) {
      if (Double.isInfinite(copy[i])) {
        Args.finite(name + "[" + i + "]", copy[i]);
      }
    }
    Map<String, double[]> more = new LinkedHashMap<>(series);
    more.put(name, copy);
    return new SeriesSet(start, step, more, cycle, warnings);
  }

  /** A copy with only these series, in this order. */
  public SeriesSet select(String... names) {
    Map<String, double[]> chosen = new LinkedHashMap<>();
    for (String name : names) {
      chosen.put(name, raw(name));
    }
    return new SeriesSet(start, step, chosen, cycle, warnings);
  }

  /** A copy that a model is fitted to over this cycle. */
  public SeriesSet withCycle(Cycle cycle) {
    return new SeriesSet(start, step, series, Args.notNull("cycle", cycle), warnings);
  }

  /** A copy that carries these notes on what was corrected or assumed. */
  public SeriesSet withWarnings(List<String> warnings) {
    return new SeriesSet(start, step, series, cycle, Messages.copyOf(warnings));
  }

  /** The series' names, in order. */
  public List<String> names() {
    return List.copyOf(series.keySet());
  }

  /** The number of steps. */
  public int stepCount() {
    return series.isEmpty() ? 0 : series.values().iterator().next().length;
  }

  /** The length of each step. */
  public Duration step() {
    return step;
  }

  /** When a step begins, in local standard time. */
  public LocalDateTime start(int step) {
    return start.plusSeconds(step * this.step.toSeconds());
  }

  /** The period over which the series' distributions repeat. */
  public Cycle cycle() {
    return cycle;
  }

  /** Everything that was corrected or assumed. */
  public List<String> warnings() {
    return warnings;
  }

  /** One value; empty at a gap. */
  public OptionalDouble value(String name, int step) {
    double value = raw(name)[Args.count("step", step, 0, stepCount() - 1)];
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** A copy of all of a series' values. A series with gaps is refused. */
  public double[] values(String name) {
    return complete(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).clone();
  }

  /** How many of a series' values are missing. */
  public int gapCount(String name) {
    return (int) Arrays.stream(raw(name)).filter(Double::isNaN).count();
  }

  /** Means, quantiles, shapes and correlations. */
  public SeriesStatistics statistics() {
    return new SeriesStatistics(this);
  }

  /** The array itself, with NaN at gaps. */
  double[] raw(String name) {
    double[] values = series.get(Args.notNull("name", name));
    if (values == null) {
      throw unknown(name, names());
    }
    return values;
  }

  static IllegalArgumentException unknown(String name, List<String> names) {
    return Args.refused("There is no series named \"%s\", only %s.", name, names);
  }

  /** The array itself, provided that it has no gap and stays in the range. */
  double[] complete(String name, double min, double max) {
    double[] values = raw(name);
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw Args.refused(
            "%s has %,d gaps, the first at %s. Fill them, or use years synthesised by Cegh.",
            name, gapCount(name), start(i));
      }
      if (values[i] < min || values[i] > max) {
        Args.inRange(name + " at " + start(i), values[i], min, max);
      }
    }
    return values;
  }

  String describeSteps() {
    String hours = Text.number(step.toSeconds() / 3600.0);
    return Text.fixed(stepCount(), 0) + " steps of " + hours + " h from " + start;
  }

  @Override
  public String toString() {
    String title = describeSteps() + ", with " + cycle;
    TextTable table = new TextTable(title, "l").row("", "Gaps", "Least", "Mean", "Most");
    for (String name : names()) {
      DoubleSummaryStatistics all =
          Arrays.stream(raw(name)).filter(Double::isFinite).summaryStatistics();
      String gaps = Text.fixed(gapCount(name), 0);
      if (all.getCount() == 0) {
        table.row(name, gaps);
      } else {
        table.row(
            name,
            gaps,
            Text.fixed(all.getMin(), 3),
            Text.fixed(all.getAverage(), 3),
            Text.fixed(all.getMax(), 3));
      }
    }
    StringBuilder text = new StringBuilder(table.toString());
    warnings.forEach(warning -> text.append("\n  Warning: ").append(warning));
    return text.toString();
  }
}
