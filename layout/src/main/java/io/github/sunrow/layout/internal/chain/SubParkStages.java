package io.github.sunrow.layout.internal.chain;

import io.github.sunrow.layout.Loss;
import io.github.sunrow.layout.Series;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stages of one {@link SubParkGroup}, from its modules' maximum power points to the meter.
 *
 * @param rows the state of each of the group's row groups
 * @param acShare the group's share of the plant's nominal AC power
 */
record SubParkStages(
    SubParkGroup group,
    List<RowGroupState> rows,
    ModuleResponse module,
    DcStage dc,
    InverterStage inverters,
    AcStage grid,
    double acShare) {

  /** The modules that feed the inverters. Several row groups are combined in {@code spare}. */
  ArrayState array(int batchIndex, RowGroupState spare, StopAfter stop, Scratch scratch) {
    if (rows.size() == 1) {
      return rows.get(0).array(batchIndex);
    }
    ArrayState[] arrays = new ArrayState[rows.size()];
    double[] weights = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      arrays[i] = rows.get(i).array(batchIndex);
      weights[i] = group.rows().get(i).weight();
    }
    ArrayState all = spare.array(batchIndex);
    all.gather(arrays, weights);
    all.combineSubArrays(module, stop.includes(Loss.ORIENTATION_MISMATCH), scratch);
    return all;
  }

  /**
   * Leaves in scratch c what reaches the meter, as a share of the group's nominal AC power.
   *
   * @param toKwh turns a share of the plant's nominal power in one step into energy in the mean
   *     year
   */
  void run(
      ArrayState array,
      Scratch scratch,
      @Nullable SeriesRecorder recorder,
      @Nullable MeterOutput output,
      double toKwh) {
    StepBatch batch = array.batch;
    float[] ac = scratch.c;
    dc.run(array, inverters.offBelow, scratch.a, scratch.b, scratch.c);
    inverters.run(batch, scratch.a, scratch.b, ac, scratch);
    if (recorder != null) {
      double acKw = group.acPowerKw();
      inverters.record(array, scratch.a, scratch.b, acKw, acShare, recorder);
      recorder.add(Series.INVERTER_POWER_KW, batch, i -> acKw * ac[i]);
    }
    if (output instanceof HourlyOutput hourly) {
      hourly.clipped(
          batch, inverters.clipped(batch, scratch.a, scratch.b, ac, scratch), acShare * toKwh);
    }
    grid.applyAuxiliaries(batch.count, ac);
    grid.applyLosses(batch.count, ac);
  }

  /**
   * What reaches the meter in a step with no light, as a share of the plant's nominal AC power. It
   * overwrites scratch a.
   */
  double darkPower(Scratch scratch) {
    float[] dark = scratch.a;
    dark[0] = -inverters.nightUse - grid.nightAuxiliaryLoad;
    grid.applyLosses(1, dark);
    return acShare * dark[0];
  }
}
