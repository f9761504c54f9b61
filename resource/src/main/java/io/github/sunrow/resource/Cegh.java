package io.github.sunrow.resource;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A model of correlated series, of the kind that SimSEE calls CEGH (correlations in Gaussian space
 * with histograms). A Gaussian process x(k+1) = A x(k) + B w, with w white noise, gives the
 * correlations. Deformers then turn x into values with each series' own distribution. A deformer is
 * a table of one series' quantiles at one step of its {@link Cycle}.
 */
public final class Cegh {
  private final List<String> names;
  private final LinearProcess process;
  private final Map<String, Deformer> deformers;
  private final LocalDateTime start;
  private final Duration step;
  private final Phases phases;

  private Cegh(
      List<String> names, LinearProcess process, Map<String, Deformer> deformers, SeriesSet times) {
    this.names = names;
    this.process = process;
    this.deformers = deformers;
    start = times.start(0);
    step = times.step();
    phases = new Phases(times.cycle(), start, step);
  }

  /** Identifies a model with one lag; see {@link #fit(SeriesSet, int)}. */
  public static Cegh fit(SeriesSet series) {
    return fit(series, 1);
  }

  /**
   * Fits a model over the series' cycle. Gaps are passed over. So are the steps of the cycle at
   * which a series never varies, such as the night in solar data: they are kept as constants.
   *
   * @param lags how many past steps each value depends on
   * @throws IllegalArgumentException for too little data, a singular covariance or an unstable A,
   *     saying which
   */
  public static Cegh fit(SeriesSet series, int lags) {
    List<String> names = checked(Args.notNull("series", series).names());
    Args.count("lags", lags, 1, LinearProcess.LARGEST_STATE / names.size());
    double[][] scores = new double[names.size()][series.stepCount()];
    Map<String, Deformer> deformers = deformers(series, names, scores);
    return new Cegh(names, Identification.of(names, scores, lags), deformers, series);
  }

  /**
   * A model from given matrices, in hourly steps from 1 January 2022. Each series is x itself until
   * it is given a distribution.
   *
   * @param a a row for each series; a column for each series at lag 1, then at lag 2, and so on
   * @param b a row and a column for each series
   * @throws IllegalArgumentException for an unstable A or a singular B Bᵀ, saying which
   */
  public static Cegh of(List<String> names, double[][] a, double[][] b) {
    List<String> all = checked(Args.notNull("names", names));
    int size = all.size();
    int columns = Args.notNull("a", a).length == 0 ? 0 : Args.notNull("a[0]", a[0]).length;
    if (columns == 0 || columns % size != 0 || columns > LinearProcess.LARGEST_STATE) {
      throw Args.refused(
          "a must have %d columns for each lag, up to %d in all, but has %d.",
          size, LinearProcess.LARGEST_STATE, columns);
    }
    var process = new LinearProcess(all, matrix("a", a, size, columns), matrix("b", b, size, size));
    SeriesSet times =
        SeriesSet.startingAt(CommonYear.FIRST_DAY.atStartOfDay(), Duration.ofHours(1));
    return new Cegh(all, process, Map.of(), times);
  }

  /**
   * A copy in which one series has the same distribution at all times.
   *
   * @param quantile gives the value that is not exceeded with a probability between 0 and 1
   */
  public Cegh withDistribution(String name, DoubleUnaryOperator quantile) {
    Map<String, Deformer> changed = new HashMap<>(deformers);
    changed.put(names.get(index(name)), Deformer.of(name, Args.notNull("quantile", quantile)));
    SeriesSet times = SeriesSet.startingAt(start, step).withCycle(phases.cycle());
    return new Cegh(names, process, changed, times);
  }

  /**
   * A copy that keeps A and B, and takes its start, step, cycle and deformers from a set that holds
   * some or all of its series by name. The others keep a distribution that they were given.
   */
  public Cegh withDeformersOf(SeriesSet series) {
    List<String> given = checked(Args.notNull("series", series).names());
    given.forEach(this::index);
    Map<String, Deformer> changed = new HashMap<>(deformers);
    changed.keySet().removeAll(given);
    changed.forEach(
        (name, kept) -> {
          if (kept.followsCycle()) {
            throw Args.refused("series must also hold %s, whose deformers follow a cycle.", name);
          }
        });
    changed.putAll(deformers(series, given, new double[given.size()][series.stepCount()]));
    return new Cegh(names, process, changed, series);
  }

  /** The series' names, in the order of the matrices' rows. */
  public List<String> names() {
    return names;
  }

  /** How many past steps each value depends on. */
  public int lags() {
    return process.a[0].length / process.size;
  }

  /** The length of the step that A and B describe. */
  public Duration step() {
    return step;
  }

  /** A copy of A, laid out as {@link #of} takes it. */
  public double[][] a() {
    return matrix("a", process.a, process.size, process.a[0].length);
  }

  /** A copy of B. */
  public double[][] b() {
    return matrix("b", process.b, process.size, process.size);
  }

  /**
   * The variance of a series' x in the long run; near 1 in a sound model. Each x is divided by its
   * standard deviation before it is deformed, so the series keeps its distribution whatever this
   * is.
   */
  public double stationaryVariance(String name) {
    return process.stationary[index(name)][index(name)];
  }

  /** A synthesis from the model's start, to which initial values and forecasts can be added. */
  public Synthesis synthesis() {
    return new Synthesis(this, start, Map.of());
  }

  /** Calendar years from the model's start, as one set; see {@link Synthesis#generate}. */
  public SeriesSet generate(int years, long seed) {
    return synthesis().generate(years, seed);
  }

  /** One year after another without end, in constant memory; see {@link Synthesis#years}. */
  public Stream<SeriesSet> years(long seed) {
    return synthesis().years(seed);
  }

  LinearProcess process() {
    return process;
  }

  Phases phases() {
    return phases;
  }

  int index(String name) {
    int index = names.indexOf(Args.notNull("name", name));
    if (index < 0) {
      throw SeriesSet.unknown(name, names);
    }
    return index;
  }

  /** Turns a series' x into its values, in place. */
  void deform(int series, int[] phaseOf, double[] x) {
    Deformer deformer = deformers.get(names.get(series));
    if (deformer != null) {
      double scale = 1 / process.deviation(series);
      for (int i = 0; i < x.length; i++) {
        x[i] *= scale;
      }
      deformer.deform(phaseOf, x);
    }
  }

  /** The x that gives a value; NaN where the series never varies. */
  double undeform(int series, int phase, double value) {
    Deformer deformer = deformers.get(names.get(series));
    return deformer == null ? value : process.deviation(series) * deformer.score(phase, value);
  }

  private static Map<String, Deformer> deformers(
      SeriesSet series, List<String> names, double[][] scores) {
    Phases phases = new Phases(series.cycle(), series.start(0), series.step());
    int[] phaseOf = phases.from(series.start(0), series.stepCount());
    Map<String, Deformer> deformers = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      deformers.put(name, Deformer.fit(name, series.raw(name), phaseOf, phases, scores[i]));
    }
    return deformers;
  }

  private static List<String> checked(List<String> names) {
    Args.count("The number of series", names.size(), 1, LinearProcess.LARGEST_STATE);
    if (new HashSet<>(names).size() < names.size()) {
      throw Args.refused("names must differ from one another, but are %s.", names);
    }
    return List.copyOf(names);
  }

  private static double[][] matrix(String name, double[][] values, int rows, int columns) {
    if (Args.notNull(name, values).length != rows) {
      throw Args.refused("%s must have %d rows, but has %d.", name, rows, values.length);
    }
    double[][] copy = new double[rows][];
    for (int i = 0; i < rows; i++) {
      String row = name + "[" + i + "]";
      copy[i] = Args.sized(row, values[i], columns);
      Arrays.stream(copy[i])
          .forEach(value -> Args.inRange("Each value of " + row, value, -1e9, 1e9));
    }
    return copy;
  }

  @Override
  public String toString() {
    String title =
        "CEGH in steps of "
            + Text.number(step.toSeconds() / 3600.0)
            + " h: A at lag 1 of "
            + lags()
            + " | B; largest eigenvalue "
            + Text.fixed(process.spectralRadius, 4);
    TextTable table = new TextTable(title, "l");
    for (int i = 0; i < names.size(); i++) {
      List<String> cells = new ArrayList<>(List.of(names.get(i)));
      Arrays.stream(process.a[i], 0, names.size()).forEach(x -> cells.add(Text.fixed(x, 4)));
      cells.add("|");
      Arrays.stream(process.b[i]).forEach(x -> cells.add(Text.fixed(x, 4)));
      table.row(cells.toArray(String[]::new));
    }
    return table.toString();
  }
}
