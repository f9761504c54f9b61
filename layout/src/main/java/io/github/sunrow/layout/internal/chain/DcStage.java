package io.github.sunrow.layout.internal.chain;

import static io.github.sunrow.layout.internal.math.VectorMath.positive;

import io.github.sunrow.core.SubPark;
import io.github.sunrow.layout.Loss;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.layout.internal.diode.OffMppTable;
import io.github.sunrow.layout.internal.math.VectorMath;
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

  /** The share of the power left after module quality, light-induced degradation and mismatch. */
  private final double derateWhenNew;

  private final boolean ages;

  /** The share left after those losses and ageing; 0 until {@link #age} is called. */
  private float derate;

  private final float resistance;
  private final float mpptMin;
  private final float mpptMax;

  DcStage(SubPark subPark, Wiring wiring, ModuleResponse module, Losses losses, StopAfter stop) {
    this.module = module;
    stringV = subPark.block().modulesInSeries() * subPark.module().vmpV();
    derateWhenNew =
        (stop.includes(Loss.MODULE_QUALITY) ? 1 - losses.moduleQualityLoss() : 1)
            * (stop.includes(Loss.LIGHT_INDUCED_DEGRADATION)
                ? 1 - losses.lightInducedDegradation()
                : 1)
            * (stop.includes(Loss.MISMATCH) ? 1 - losses.mismatch() : 1);
    ages = stop.includes(Loss.AGEING);
    resistance = stop.includes(Loss.DC_CABLES) ? (float) wiring.dcLossAtStc() : 0;
    boolean window = stop.includes(Loss.VOLTAGE_WINDOW);
    mpptMin = window ? (float) (subPark.inverter().mpptMinV() / stringV) : 0;
    mpptMax = window ? (float) (subPark.inverter().mpptMaxV() / stringV) : 1e9f;
  }

  /** Sets the share of their power that ageing has left the modules, for the next run. */
  void age(double dcShare) {
    derate = (float) (ages ? derateWhenNew * dcShare : derateWhenNew);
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
    markOutsideWindow(count, offBelow, array.power, volts, outside);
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

  /** Writes a value above 0 where the inverters are on and the voltage is outside their window. */
  private void markOutsideWindow(
      int count, float offBelow, float[] mppPower, float[] volts, float[] outside) {
    float least = offBelow / (derate + VectorMath.TINY);
    float low = mpptMin;
    float high = mpptMax;
    for (int i = 0; i < count; i++) {
      outside[i] = positive(positive(mppPower[i] - least) * (low - volts[i]) * (high - volts[i]));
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
