package io.github.sunrow.layout.internal.chain;

import static io.github.sunrow.layout.internal.math.VectorMath.atMost;

import io.github.sunrow.core.Inverter;
import io.github.sunrow.layout.Loss;
import io.github.sunrow.layout.Series;
import io.github.sunrow.layout.internal.math.VectorMath;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.Arrays;

/** A sub-park's inverters. Their output is a share of their nominal AC power. */
final class InverterStage {
  private static final float UNLIMITED = 1e9f;
  private static final float[] NO_LIMITS = new float[StepBatch.MAX_STEPS];

  static {
    Arrays.fill(NO_LIMITS, UNLIMITED);
  }

  /** The power that the inverters draw while they deliver nothing. */
  final float nightUse;

  /** The share of the nameplate under which all are off; 0 if the run stops before that loss. */
  final float offBelow;

  private final InverterCurves curves;
  private final DcStage dc;
  private final StopAfter stop;
  private final Group[] groups;

  /**
   * The inverters that have one number of strings. Where the strings do not divide evenly, a second
   * group has one more each.
   *
   * @param share of all the inverters
   */
  private record Group(float share, float dcAcRatio) {}

  InverterStage(SubParkGroup subParks, InverterCurves curves, DcStage dc, StopAfter stop) {
    this.curves = curves;
    this.dc = dc;
    this.stop = stop;
    Inverter inverter = subParks.equipment().inverter();
    double acKw = inverter.acPowerKw();
    nightUse = stop.includes(Loss.NIGHT_USE) ? (float) (inverter.nightUseW() / 1e3 / acKw) : 0;
    int inverters = subParks.inverters();
    int strings = subParks.strings() / inverters;
    float shareWithExtraString = (float) (subParks.strings() % inverters) / inverters;
    double perString = subParks.stringKwp() / acKw;
    Group base = new Group(1 - shareWithExtraString, (float) (strings * perString));
    groups =
        shareWithExtraString == 0
            ? new Group[] {base}
            : new Group[] {
              base, new Group(shareWithExtraString, (float) ((strings + 1) * perString))
            };
    offBelow =
        stop.includes(Loss.INVERTER_THRESHOLD)
            ? curves.threshold / groups[groups.length - 1].dcAcRatio()
            : 0;
  }

  /**
   * Writes the AC output for the power and voltage that {@link DcStage} delivers. It overwrites
   * scratch d, e and f.
   */
  void run(StepBatch batch, float[] power, float[] volts, float[] ac, Scratch scratch) {
    run(batch, stop.includes(Loss.CLIPPING), power, volts, ac, scratch);
  }

  /** What the inverters would deliver beyond {@code ac} if they had no power limit. */
  float[] clipped(StepBatch batch, float[] power, float[] volts, float[] ac, Scratch scratch) {
    float[] clipped = new float[batch.count];
    run(batch, false, power, volts, clipped, scratch);
    for (int i = 0; i < batch.count; i++) {
      clipped[i] -= ac[i];
    }
    return clipped;
  }

  private void run(
      StepBatch batch, boolean clips, float[] power, float[] volts, float[] ac, Scratch scratch) {
    run(batch, groups[0], clips, power, volts, ac, scratch);
    if (groups.length > 1) {
      run(batch, groups[1], clips, power, volts, scratch.d, scratch);
      VectorMath.add(batch.count, scratch.d, ac);
    }
  }

  private void run(
      StepBatch batch,
      Group group,
      boolean clips,
      float[] power,
      float[] volts,
      float[] ac,
      Scratch scratch) {
    if (curves.hasConstantEfficiency || !stop.includes(Loss.INVERTER_EFFICIENCY)) {
      runAtConstantEfficiency(batch.count, group, clips, power, ac);
    } else {
      runOnCurves(batch, group, clips, power, volts, ac, scratch);
    }
  }

  private void runAtConstantEfficiency(
      int count, Group group, boolean clips, float[] power, float[] ac) {
    float efficiency = stop.includes(Loss.INVERTER_EFFICIENCY) ? curves.efficiency : 1;
    float gain = group.share() * group.dcAcRatio() * efficiency;
    float limit = clips ? group.share() : UNLIMITED;
    for (int i = 0; i < count; i++) {
      ac[i] = atMost(gain * power[i], limit);
    }
  }

  private void runOnCurves(
      StepBatch batch,
      Group group,
      boolean clips,
      float[] power,
      float[] volts,
      float[] ac,
      Scratch scratch) {
    float[] load = scratch.e;
    VectorMath.scale(batch.count, group.dcAcRatio(), power, load);
    curves.outputs(batch.count, load, volts, (float) dc.stringV, ac, scratch.f);
    applyLimits(batch.count, group.share(), load, clips ? curves.limits(batch) : NO_LIMITS, ac);
  }

  /**
   * Clips the output. Under their threshold the inverters only draw power, or pass it all in a run
   * that stops before that loss. The result is scaled by the group's share.
   */
  private void applyLimits(int count, float share, float[] load, float[] limits, float[] ac) {
    float threshold = curves.threshold;
    float passed = stop.includes(Loss.INVERTER_THRESHOLD) ? 0 : 1;
    float drawn = nightUse;
    for (int i = 0; i < count; i++) {
      float on = VectorMath.step(load[i] - threshold);
      float off = passed * load[i] - drawn;
      ac[i] = share * (on * atMost(ac[i], limits[i]) + (1 - on) * off);
    }
  }

  /**
   * Records the strings' operating point. An inverter at its power limit raises their voltage until
   * they give no more than it can convert.
   */
  void record(
      ArrayState array,
      float[] power,
      float[] volts,
      double acPowerKw,
      double acShare,
      SeriesRecorder recorder) {
    StepBatch batch = array.batch;
    for (Group group : groups) {
      double[] operatingVolts = new double[batch.count];
      double[] drawn = new double[batch.count];
      for (int i = 0; i < batch.count; i++) {
        if (group.dcAcRatio() * power[i] > curves.threshold) {
          double limit = curves.limit(batch.airOver25K[i]);
          boolean over = output(group, power[i], volts[i]) > limit;
          operatingVolts[i] = over ? voltageAtLimit(array, i, group, volts[i], limit) : volts[i];
          drawn[i] = over ? dc.powerAt(array, i, (float) operatingVolts[i]) : power[i];
        }
      }
      double toKw = group.share() * group.dcAcRatio() * acPowerKw;
      recorder.add(
          Series.DC_VOLTAGE_V,
          batch,
          i -> acShare * group.share() * dc.stringV * operatingVolts[i]);
      recorder.add(Series.DC_POWER_KW, batch, i -> toKw * drawn[i]);
    }
  }

  private double voltageAtLimit(ArrayState array, int i, Group group, double from, double limit) {
    double low = from;
    double high = 2 * from;
    for (int halving = 0; halving < 24; halving++) {
      double middle = (low + high) / 2;
      if (output(group, dc.powerAt(array, i, (float) middle), middle) > limit) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double output(Group group, double power, double volts) {
    return curves.output((float) (group.dcAcRatio() * power), (float) (volts * dc.stringV));
  }
}
