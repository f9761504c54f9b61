package io.github.sunrow.resource;

import io.github.sunrow.core.internal.Args;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A model with what is known of a run: when it starts, and any initial values and forecasts. The
 * series that are not given follow those that are, as far as the model correlates them.
 */
public final class Synthesis {
  private static final int MOST_VALUES = 100_000_000;

  private final Cegh model;
  private final LocalDateTime start;
  private final Map<Integer, Guide> guides;

  Synthesis(Cegh model, LocalDateTime start, Map<Integer, Guide> guides) {
    this.model = model;
    this.start = start;
    this.guides = guides;
  }

  /** A copy whose first step begins at this local standard time. */
  public Synthesis startingAt(LocalDateTime start) {
    return new Synthesis(model, Args.notNull("start", start), guides);
  }

  /** A copy in which a series' first step has this value. It replaces a forecast of that series. */
  public Synthesis withInitialValue(String name, double value) {
    return withForecast(name, new double[] {value}, 1, 0);
  }

  /**
   * A copy in which a forecast is a series' median for as long as it lasts. After it, the series
   * returns gradually to its usual distribution. Outside the certain steps, values keep to the
   * range of their deformer.
   *
   * @param forecast a value for each step from the first
   * @param certainSteps for how many steps the series is exactly the forecast
   * @param openingSteps over how many further steps the spread grows evenly to the series' own
   */
  public Synthesis withForecast(
      String name, double[] forecast, int certainSteps, int openingSteps) {
    double[] values = Args.notNull("forecast", forecast).clone();
    Args.count("The forecast's length", values.length, 1, MOST_VALUES);
    Arrays.stream(values).forEach(value -> Args.finite("Each given value of " + name, value));
    Map<Integer, Guide> more = new TreeMap<>(guides);
    more.put(
        model.index(name),
        new Guide(
            values,
            Args.count("certainSteps", certainSteps, 0, values.length),
            Args.count("openingSteps", openingSteps, 0, MOST_VALUES)));
    return new Synthesis(model, start, more);
  }

  /** This many calendar years as one set, leap days included. */
  public SeriesSet generate(int years, long seed) {
    return generateSteps(checkedSteps(stepsBefore(Args.count("years", years, 1, 100_000))), seed);
  }

  /** This many steps, as for the horizon of a forecast. */
  public SeriesSet generateSteps(int steps, long seed) {
    return new Trajectory(model, start, guides, seed)
        .next(checkedSteps(Args.count("steps", steps, 1, MOST_VALUES)));
  }

  /**
   * One calendar year after another, without end: use {@code limit}. They are the values that
   * {@link #generate} gives for the same seed. A sequential stream holds only the year in hand.
   */
  public Stream<SeriesSet> years(long seed) {
    Trajectory path = new Trajectory(model, start, guides, seed);
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<SeriesSet>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private int year;

          @Override
          public boolean tryAdvance(Consumer<? super SeriesSet> action) {
            year++;
            action.accept(path.next(checkedSteps(stepsBefore(year) - stepsBefore(year - 1))));
            return true;
          }
        },
        false);
  }

  /** The steps that begin within the first years. */
  private long stepsBefore(int years) {
    long seconds = Phases.seconds(start.plusYears(years)) - Phases.seconds(start);
    return -Math.floorDiv(-seconds, model.step().toSeconds());
  }

  private int checkedSteps(long steps) {
    if (steps * model.names().size() > MOST_VALUES) {
      throw Args.refused(
          "%,d steps of %d series are too many for one set, which holds up to %,d values. Stream"
              + " them with years(seed).",
          steps, model.names().size(), MOST_VALUES);
    }
    return (int) steps;
  }

  @Override
  public String toString() {
    List<String> guided = guides.keySet().stream().map(model.names()::get).toList();
    return "Synthesis of "
        + model.names()
        + " from "
        + start
        + (guided.isEmpty() ? "" : ", with given values of " + guided);
  }
}
