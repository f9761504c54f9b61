package io.github.sunrow.layout.internal.sky;

import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.SunSeries;
import io.github.sunrow.core.internal.SunTrack.Sun;
import io.github.sunrow.layout.Losses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** All that a simulation needs of the weather and that no design changes, prepared once. */
public final class Daylight {
  public final List<StepBatch> batches = new ArrayList<>();

  /** The number of steps with no light at all. They are in no batch. */
  public final int darkSteps;

  /** The conditions that a module can meet in this weather. */
  public final Conditions conditions;

  /** Bounds on the irradiance and the cell temperature, over which a module's model is fitted. */
  public record Conditions(
      double maxIrradianceKwPerM2, double minCellOver25K, double maxCellOver25K) {}

  private record SunStep(int step, Sun sun) {
    /** The sine of the sun's elevation; 1 in twilight, as in {@link StepBatch#up}. */
    double up() {
      return sun.cosZenith() > 0 ? sun.up() : 1;
    }
  }

  /**
   * Prepares a weather.
   *
   * @param albedo of the ground, by the weather's step
   * @param warming of the cells in K for each W/m² that they do not convert, by wind speed in m/s
   */
  public Daylight(
      Weather weather, IntToDoubleFunction albedo, Losses losses, DoubleUnaryOperator warming) {
    int[] lit = IntStream.range(0, weather.stepCount()).filter(i -> isLit(weather, i)).toArray();
    darkSteps = weather.stepCount() - lit.length;
    SunSeries suns = new SunSeries(weather);
    long batchCount = (lit.length + StepBatch.MAX_STEPS - 1L) / StepBatch.MAX_STEPS;
    for (long batchIndex = 0; batchIndex < batchCount; batchIndex++) {
      int from = (int) (batchIndex * lit.length / batchCount);
      List<SunStep> sunSteps =
          Arrays.stream(lit, from, (int) ((batchIndex + 1) * lit.length / batchCount))
              .mapToObj(step -> new SunStep(step, suns.inStep(step)))
              .sorted(Comparator.comparingDouble(SunStep::up))
              .toList();
      StepBatch batch =
          new StepBatch(sunSteps.stream().mapToInt(SunStep::step).toArray(), batchCount == 1);
      for (int i = 0; i < batch.count; i++) {
        int step = batch.weatherStep[i];
        double soilingRatio = 1 - losses.soiling(weather.localMiddle(step).getMonth());
        setSunAndSky(batch, i, weather, sunSteps.get(i), albedo.applyAsDouble(step), soilingRatio);
        batch.airOver25K[i] = (float) (weather.airTemperatureC(step) - 25);
        batch.warmingKPerKwPerM2[i] =
            (float) (1000 * warming.applyAsDouble(weather.windSpeedMPerS(step)));
      }
      batches.add(batch);
    }
    conditions = boundConditions();
  }

  public static boolean isLit(Weather weather, int step) {
    return weather.ghiWPerM2(step) + weather.dniWPerM2(step) + weather.dhiWPerM2(step) > 0;
  }

  private static void setSunAndSky(
      StepBatch batch,
      int i,
      Weather weather,
      SunStep sunStep,
      double albedo,
      double soilingRatio) {
    int step = sunStep.step();
    Sun sun = sunStep.sun();
    boolean risen = sun.cosZenith() > 0;
    double ghi = weather.ghiWPerM2(step);
    double dni = risen ? weather.dniWPerM2(step) : 0;
    PerezSky sky = PerezSky.of(dni, weather.dhiWPerM2(step), sun);
    batch.east[i] = risen ? (float) sun.east() : 0;
    batch.north[i] = risen ? (float) sun.north() : 0;
    batch.up[i] = (float) sunStep.up();
    batch.clean.set(i, dni, ghi, sky, albedo, 1);
    batch.soiled.set(i, dni, ghi, sky, albedo, soilingRatio);
  }

  private Conditions boundConditions() {
    double maxIrradianceKwPerM2 = 1;
    double minCellOver25K = 0;
    double maxCellOver25K = 10;
    for (StepBatch batch : batches) {
      IrradianceComponents light = batch.clean;
      for (int i = 0; i < batch.count; i++) {
        double sky = light.beam[i] + light.isotropic[i] + Math.max(0, light.horizon[i]);
        maxIrradianceKwPerM2 =
            Math.max(maxIrradianceKwPerM2, sky + light.groundBeam[i] + light.groundDiffuse[i]);
        minCellOver25K = Math.min(minCellOver25K, batch.airOver25K[i]);
        maxCellOver25K =
            Math.max(maxCellOver25K, batch.airOver25K[i] + batch.warmingKPerKwPerM2[i] * sky);
      }
    }
    return new Conditions(maxIrradianceKwPerM2, minCellOver25K, maxCellOver25K);
  }
}
