package io.github.sunrow.resource;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Required;
import io.github.sunrow.core.internal.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Identical turbines that all see the same wind. Speeds are in m/s at hub height. */
@AutoValue
public abstract class WindFarm {
  static final double FASTEST_M_PER_S = 120;
  static final int MOST_UNITS = 100_000;
  private static final int SECTORS = 16;

  WindFarm() {}

  /** Starts a farm. It needs a power curve and a number of turbines. */
  public static Builder builder() {
    return new AutoValue_WindFarm.Builder()
        .monthlySpeedFactors(Collections.nCopies(12, 1.0))
        .wakeFactor(1)
        .outages(Outages.none());
  }

  /** A builder that starts from this farm. */
  public abstract Builder toBuilder();

  /** Each turbine's curve. */
  public abstract PowerCurve powerCurve();

  /** The number of turbines. */
  public abstract int units();

  /** What the wind's speed is multiplied by in each month, January first. */
  public abstract List<Double> monthlySpeedFactors();

  /** The share of the power that wakes leave: one value, or 16 clockwise from north. */
  public abstract List<Double> wakeFactors();

  /** How the turbines fail. */
  public abstract Outages outages();

  /** Runs on a series of speeds. The seed draws the outages. */
  public final Generation run(SeriesSet wind, String speed, long seed) {
    if (wakeFactors().size() > 1) {
      throw Args.refused(
          "Wake factors by direction need the wind's direction: name its series too, or use"
              + " runOnComponents.");
    }
    return run(wind, speeds(wind, speed, 0), step -> 0, seed);
  }

  /**
   * Runs on speeds and the directions that the wind comes from, in degrees clockwise from north.
   */
  public final Generation run(SeriesSet wind, String speed, String fromNorthDeg, long seed) {
    double[] speeds = speeds(wind, speed, 0);
    double[] directions = wind.complete(fromNorthDeg, -360, 360);
    return run(wind, speeds, step -> directions[step], seed);
  }

  /**
   * Runs on the wind's components towards the east and towards the north. These are what a model
   * should be fitted to, since a direction jumps from 360° to 0°.
   */
  public final Generation runOnComponents(
      SeriesSet wind, String eastward, String northward, long seed) {
    double[] east = speeds(wind, eastward, -FASTEST_M_PER_S);
    double[] north = speeds(wind, northward, -FASTEST_M_PER_S);
    double[] speeds = new double[east.length];
    Arrays.setAll(speeds, i -> Math.hypot(east[i], north[i]));
    return run(wind, speeds, i -> Math.toDegrees(Math.atan2(-east[i], -north[i])), seed);
  }

  private Generation run(SeriesSet times, double[] speeds, IntToDoubleFunction fromDeg, long seed) {
    double[] unitMw = new double[speeds.length];
    for (int i = 0; i < unitMw.length; i++) {
      double speed = speeds[i] * monthlySpeedFactors().get(times.start(i).getMonthValue() - 1);
      int sector = Math.floorMod(Math.round(fromDeg.applyAsDouble(i) * SECTORS / 360), SECTORS);
      unitMw[i] = powerCurve().powerMw(speed) * wakeFactors().get(sector % wakeFactors().size());
    }
    return Generation.of(
        times, unitMw, powerCurve().ratedMw(), units(), outages(), new Noise(seed, "turbines"));
  }

  private static double[] speeds(SeriesSet wind, String name, double least) {
    return Args.notNull("wind", wind).complete(name, least, FASTEST_M_PER_S);
  }

  @Override
  public final String toString() {
    String wakes =
        wakeFactors().size() == 1
            ? "wake factor " + Text.number(wakeFactors().get(0))
            : "wake factors by direction";
    return units() + " turbines of " + powerCurve() + "; " + wakes + "; " + outages();
  }

  /** Collects a farm. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Each turbine's curve. */
    public abstract Builder powerCurve(PowerCurve powerCurve);

    /** The number of turbines. */
    public abstract Builder units(int units);

    /** How the turbines fail; never, unless given. */
    public abstract Builder outages(Outages outages);

    /** What the speed is multiplied by: one value, or twelve from January; 1 unless given. */
    public final Builder monthlySpeedFactors(double... byMonth) {
      double[] factors = Monthly.oneOrTwelve("monthlySpeedFactors", byMonth, 0, 5);
      return monthlySpeedFactors(Arrays.stream(factors).boxed().toList());
    }

    abstract Builder monthlySpeedFactors(List<Double> factors);

    /** The share of the power that wakes leave, from any direction; 1 unless given. */
    public final Builder wakeFactor(double wakeFactor) {
      return wakeFactors(List.of(Args.fraction("wakeFactor", wakeFactor)));
    }

    /** The share of the power that wakes leave with wind from N, NNE, NE and on to NNW. */
    public final Builder wakeFactorsByDirection(double... sixteen) {
      return wakeFactors(
          Arrays.stream(Args.sized("wakeFactorsByDirection", sixteen, SECTORS))
              .mapToObj(factor -> Args.fraction("Each of wakeFactorsByDirection", factor))
              .toList());
    }

    abstract Builder wakeFactors(List<Double> factors);

    abstract WindFarm autoBuild();

    /** Checks the farm. */
    public final WindFarm build() {
      WindFarm farm = Required.built("WindFarm", this::autoBuild);
      Args.count("units", farm.units(), 1, MOST_UNITS);
      return farm;
    }
  }
}
