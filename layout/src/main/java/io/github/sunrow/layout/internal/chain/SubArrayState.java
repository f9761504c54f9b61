package io.github.sunrow.layout.internal.chain;

import io.github.sunrow.layout.internal.diode.NearMppSurface;
import io.github.sunrow.layout.internal.diode.OffMppTable;
import io.github.sunrow.layout.internal.math.VectorMath;
import io.github.sunrow.layout.internal.optics.Optics;
import io.github.sunrow.layout.internal.optics.ProjectedSun;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state of the modules of one orientation at each step of one batch. One thread reuses it from
 * design to design.
 */
final class SubArrayState {
  private final StepBatch batch;
  private ProjectedSun.@Nullable Frame frame;

  private ClimateStage.@Nullable State climateState;

  final ProjectedSun sun;

  /** The front's irradiance plus the rear's times the bifaciality. */
  final float[] irradianceKwPerM2;

  /** Cell temperature less 25 °C. */
  final float[] cellOver25K;

  /** The maximum power point, as shares of the nameplate and of the datasheet's Vmp. */
  final float[] power;

  final float[] volts;

  SubArrayState(StepBatch batch) {
    this.batch = batch;
    sun = new ProjectedSun(batch.count);
    irradianceKwPerM2 = new float[batch.count];
    cellOver25K = new float[batch.count];
    power = new float[batch.count];
    volts = new float[batch.count];
  }

  /** Projects the sun for these optics, unless the last design had the same orientation. */
  ProjectedSun sunFor(Optics optics) {
    if (!optics.frame().equals(frame)) {
      frame = optics.frame();
      sun.project(batch, frame);
    }
    return sun;
  }

  /** The arrays of the optional effects, made on first use. */
  ClimateStage.State climateState() {
    if (climateState == null) {
      climateState = new ClimateStage.State(batch.count);
    }
    return climateState;
  }

  /** As in PVsyst, only the front's light warms the cells. */
  void setCellTemperature(float unconverted) {
    float[] airOver25K = batch.airOver25K;
    float[] warming = batch.warmingKPerKwPerM2;
    for (int i = 0; i < batch.count; i++) {
      cellOver25K[i] = airOver25K[i] + unconverted * warming[i] * irradianceKwPerM2[i];
    }
  }

  /**
   * Adds the rear's irradiance to the front's. Each value of {@code rear} is then overwritten with
   * the share of the power that is left after rear mismatch.
   */
  void addRear(float[] rear, float unshaded, float bifaciality, float mismatch) {
    for (int i = 0; i < batch.count; i++) {
      float light = unshaded * rear[i];
      rear[i] = 1 - mismatch * light / (irradianceKwPerM2[i] + light + VectorMath.TINY);
      irradianceKwPerM2[i] += bifaciality * light;
    }
  }

  void scalePower(float[] shares) {
    VectorMath.multiply(batch.count, power, shares, power);
  }

  /**
   * Sets the power and voltage of a module that keeps its STC efficiency and voltage throughout.
   */
  void convertAtStcEfficiency() {
    System.arraycopy(irradianceKwPerM2, 0, power, 0, batch.count);
    Arrays.fill(volts, 1);
  }

  /** Leaves in scratch a the share of the power that is left at voltages near the maximum's. */
  void powerSharesAt(float[] voltages, NearMppSurface surface, Scratch scratch) {
    surface.powerShares(batch.count, irradianceKwPerM2, cellOver25K, volts, voltages, scratch);
  }

  /** Power at another voltage than the maximum's. */
  float powerAt(int i, float voltage, OffMppTable table) {
    return power[i] * table.powerShare(irradianceKwPerM2[i], cellOver25K[i], voltage / volts[i]);
  }
}
