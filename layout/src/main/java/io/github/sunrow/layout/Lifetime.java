package io.github.sunrow.layout;

import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.layout.internal.chain.ModelChain;
import io.github.sunrow.layout.internal.chain.WeightedOutput;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** A plant's energy in each year of its life, as its modules degrade. */
public final class Lifetime {
  /**
   * The largest step in the DC share between two simulations. Energy is smooth in that share, so
   * the years between them are interpolated to about 0.01 %, or 0.03 % where a limit binds.
   */
  private static final double SHARE_PER_RUN = 0.06;

  /** The runs that each year is interpolated between. */
  private static final int NEAREST_RUNS = 4;

  private final List<HourlyWeights> weights;

  /** At evenly falling shares of the DC power. */
  private final Run[] runs;

  /** Where each year lies among the runs, whose own positions are the whole numbers. */
  private final double[] positions;

  /** The sums of one simulation. */
  record Run(ModelChain.Energy energy, WeightedOutput weighted) {}

  private Lifetime(List<HourlyWeights> weights, Run[] runs, double[] positions) {
    this.weights = weights;
    this.runs = runs;
    this.positions = positions;
  }

  static Lifetime of(double[] dcShareByYear, List<HourlyWeights> weights, DoubleFunction<Run> run) {
    double[] shares = Args.notNull("dcShareByYear", dcShareByYear).clone();
    Args.count("The number of years in dcShareByYear", shares.length, 1, 200);
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double share : shares) {
      least = Math.min(least, Args.fraction("dcShareByYear", share, 0, 1.5));
      most = Math.max(most, share);
    }
    int intervals =
        most == least ? 0 : Math.max(2, (int) Math.ceil((most - least) / SHARE_PER_RUN));
    double spacing = intervals == 0 ? 1 : (most - least) / intervals;
    Run[] runs = new Run[intervals + 1];
    for (int i = 0; i <= intervals; i++) {
      runs[i] = run.apply(most - i * spacing);
    }
    double[] positions = shares;
    for (int year = 0; year < shares.length; year++) {
      positions[year] = (most - shares[year]) / spacing;
    }
    return new Lifetime(weights, runs, positions);
  }

  /** A figure in each year, by the polynomial through the nearest runs. */
  private double[] byYear(ToDoubleFunction<Run> figure) {
    double[] ofRuns = new double[runs.length];
    for (int i = 0; i < runs.length; i++) {
      ofRuns[i] = figure.applyAsDouble(runs[i]);
    }
    double[] values = new double[positions.length];
    for (int year = 0; year < values.length; year++) {
      values[year] = interpolate(ofRuns, positions[year]);
    }
    return values;
  }

  /** Newton's form of that polynomial, from the differences between evenly spaced values. */
  private static double interpolate(double[] values, double position) {
    int count = Math.min(NEAREST_RUNS, values.length);
    int from = Math.max(0, Math.min((int) position - 1, values.length - count));
    if (count == 1) {
      return values[0];
    }
    double first = values[from + 1] - values[from];
    double second = values[from + 2] - values[from + 1] - first;
    double third =
        count < NEAREST_RUNS ? 0 : values[from + 3] - values[from] - 3 * (first + second);
    double x = position - from;
    return values[from] + x * (first + (x - 1) / 2 * (second + (x - 2) / 3 * third));
  }

  /** Energy at the meter in each year, the first at index 0, kWh. */
  public double[] energyKwhByYear() {
    return byYear(run -> run.energy().deliveredKwh());
  }

  /** Energy that the export limit cuts in each year, kWh. */
  public double[] curtailedKwhByYear() {
    double[] kwh = byYear(run -> run.energy().curtailedKwh());
    for (int year = 0; year < kwh.length; year++) {
      kwh[year] = Math.max(0, kwh[year]);
    }
    return kwh;
  }

  /**
   * Each year's sum of the energy at the meter in each hour, kWh, times that hour's weight.
   *
   * @param weights one of those given to {@link Simulator#simulate(io.github.sunrow.core.Plant,
   *     List)}
   */
  public double[] weightedKwhByYear(HourlyWeights weights) {
    int index = indexOf(weights);
    return byYear(run -> run.weighted().deliveredKwh[index]);
  }

  /** Like {@link #weightedKwhByYear}, for the energy that the export limit cuts. */
  public double[] weightedCurtailedKwhByYear(HourlyWeights weights) {
    int index = indexOf(weights);
    return byYear(run -> run.weighted().curtailedKwh[index]);
  }

  private int indexOf(HourlyWeights wanted) {
    int index = weights.indexOf(Args.notNull("weights", wanted));
    if (index < 0) {
      throw Args.refused("The plant was not simulated with these weights: give them to simulate.");
    }
    return index;
  }

  @Override
  public String toString() {
    double[] energyKwh = energyKwhByYear();
    return TextTable.ofFigures("Energy over " + energyKwh.length + " years")
        .row("First year", Text.fixed(energyKwh[0] / 1000, 1), "MWh")
        .row("Last year", Text.fixed(energyKwh[energyKwh.length - 1] / 1000, 1), "MWh")
        .row("In all", Text.fixed(Arrays.stream(energyKwh).sum() / 1000, 1), "MWh")
        .toString();
  }
}
