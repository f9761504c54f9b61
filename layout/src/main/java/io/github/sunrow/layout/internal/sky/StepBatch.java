package io.github.sunrow.layout.internal.sky;

/**
 * A batch of daylight steps, short enough for the arrays of one design to stay in the CPU's cache.
 * The steps are sorted by the sun's elevation and not by time, so that the few in which rows can
 * shade each other come first.
 */
public final class StepBatch {
  /** The daylight steps of an hourly year fit in one batch. */
  public static final int MAX_STEPS = 5120;

  public final int count;

  /** Each step's index in the weather. */
  public final int[] weatherStep;

  /** The unit vector to the sun; straight up in twilight, which lays trackers flat. */
  public final float[] east;

  public final float[] north;
  public final float[] up;

  /** Air temperature less 25 °C, in K. */
  public final float[] airOver25K;

  /** The cells' rise over the air temperature for each kW/m² that they do not convert. */
  public final float[] warmingKPerKwPerM2;

  /** The irradiance before soiling. */
  public final IrradianceComponents clean;

  /** The irradiance after soiling, which applies to the front only. */
  public final IrradianceComponents soiled;

  public StepBatch(int[] weatherStep) {
    this(weatherStep, false);
  }

  StepBatch(int[] weatherStep, boolean isWholeWeather) {
    this.weatherStep = weatherStep;
    count = weatherStep.length;
    east = new float[count];
    north = new float[count];
    up = new float[count];
    airOver25K = new float[count];
    warmingKPerKwPerM2 = new float[count];
    clean = new IrradianceComponents(count, isWholeWeather);
    soiled = new IrradianceComponents(count, isWholeWeather);
  }

  /** The number of steps in which the sine of the sun's elevation is at most this. */
  public int countWithSunUpTo(double sinElevation) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (up[middle] <= sinElevation) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
