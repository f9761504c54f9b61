package io.github.sunrow.layout.internal.chain;

import static io.github.sunrow.layout.internal.math.VectorMath.positive;

import io.github.sunrow.core.SubPark;
import io.github.sunrow.layout.Loss;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.layout.internal.diode.OffMppTable;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.Arrays;

/**
 * From the modules' maximum power point to the inverters' terminals. Power is a share of the
 * nameplate and voltage a share of the string's Vmp, so that the cables' resistance equals their
 * loss at STC.
 */
final class DcStage {
  private static final float[] ZEROS = new float[StepBatch.MAX_STEPS];

  /** The string's voltage at the datasheet's Vmp. */
  final double stringV;

  private final ModuleResponse module;

  /** The share of the power left after module quality, degradation and mismatch. */
  private final float derate;

  private final float resistance;
  private final float mpptMin;
  private final float mpptMax;

  DcStage(
      SubPark subPark,
      Wiring wiring,
      ModuleResponse module,
      Losses losses,
      double dcShare,
      StopAfter stop) {
    this.module = module;
    stringV = subPark.block().modulesInSeries() * subPark.module().vmpV();
    derate =
        (float)
            ((stop.includes(Loss.MODULE_QUALITY) ? 1 - losses.moduleQualityLoss() : 1)
                * (stop.includes(Loss.LIGHT_INDUCED_DEGRADATION)
                    ? 1 - losses.lightInducedDegradation()
                    : 1)
                * (stop.includes(Loss.AGEING) ? dcShare : 1)
                * (stop.includes(Loss.MISMATCH) ? 1 - losses.mismatch() : 1));
    resistance = stop.includes(Loss.DC_CABLES) ? (float) wiring.dcLossAtStc() : 0;
    boolean window = stop.includes(Loss.VOLTAGE_WINDOW);
    mpptMin = window ? (float) (subPark.inverter().mpptMinV() / stringV) : 0;
    mpptMax = window ? (float) (subPark.inverter().mpptMaxV() / stringV) : 1e9f;
  }

  /**
   * Writes the power and voltage at the inverters, held inside their MPPT window. The array {@code
   * outside} is working space.
   *
   * @param offBelow the power under which the inverters are off, and so hold no voltage
   */
  void run(ArrayState array, float offBelow, float[] power, float[] volts, float[] outside) {
    int count = array.batch.count;
    applyDerateAndCables(count, array.power, array.volts, power, volts);
    markOutsideWindow(count, offBelow, power, volts, outside);
    // Few steps leave the window, and this search for them runs on vector instructions.
    for (int i = 0; i < count; i++) {
      int skipped = Arrays.mismatch(outside, i, count, ZEROS, i, count);
      if (skipped < 0) {
        return;
      }
      i += skipped;
      volts[i] = volts[i] < mpptMin ? mpptMin : mpptMax;
      power[i] = powerAt(array, i, volts[i]);
    }
  }

  private void applyDerateAndCables(
      int count, float[] mppPower, float[] mppVolts, float[] power, float[] volts) {
    float share = derate;
    float ohms = resistance;
    for (int i = 0; i < count; i++) {
      float atMpp = mppVolts[i];
      float amps = share * mppPower[i] / atMpp;
      float v = atMpp - ohms * amps;
      volts[i] = v;
      power[i] = v * amps;
    }
  }

  private void markOutsideWindow(
      int count, float offBelow, float[] power, float[] volts, float[] outside) {
    float low = mpptMin;
    float high = mpptMax;
    for (int i = 0; i < count; i++) {
      // Cables that would drop more than the whole voltage make the power negative, which counts
      // too.
      float on = positive(Math.abs(power[i]) - offBelow);
      outside[i] = positive((low - volts[i]) * (high - volts[i])) * on;
    }
  }

  /** The power at the inverters' terminals when they hold a voltage. */
  float powerAt(ArrayState array, int i, float volts) {
    if (volts <= 0) {
      return 0;
    }
    OffMppTable table = module.offMppTable();
    float mppAmps = derate * array.power[i] / array.volts[i];
    float atModules = volts + resistance * mppAmps;
    float amps = derate * array.powerAt(i, atModules, table) / atModules;
    if (resistance > 0) {
      atModules = volts + resistance * amps;
      amps = derate * array.powerAt(i, atModules, table) / atModules;
    }
    // The cables move the true maximum slightly, but leaving the window must never be a gain.
    return Math.min(volts * amps, Math.max(0, array.volts[i] - resistance * mppAmps) * mppAmps);
  }
}
