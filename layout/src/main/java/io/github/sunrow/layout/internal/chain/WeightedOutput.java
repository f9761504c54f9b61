package io.github.sunrow.layout.internal.chain;

import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;

/** The sums of one run's energy times each of several hourly weights, kWh in the mean year. */
public final class WeightedOutput extends MeterOutput {
  /** With no weights there is nothing to fill, so all runs can share it. */
  static final WeightedOutput NONE = new WeightedOutput(new StepWeights[0]);

  public final double[] deliveredKwh;
  public final double[] curtailedKwh;

  private final StepWeights[] weights;

  WeightedOutput(StepWeights[] weights) {
    this.weights = weights;
    deliveredKwh = new double[weights.length];
    curtailedKwh = new double[weights.length];
  }

  /** Another of the same weights, for one more run. */
  public WeightedOutput empty() {
    return weights.length == 0 ? this : new WeightedOutput(weights);
  }

  @Override
  void delivered(StepBatch batch, float[] power, double toKwh, Scratch scratch) {
    for (int k = 0; k < weights.length; k++) {
      deliveredKwh[k] += toKwh * weights[k].weigh(batch, power, scratch);
    }
  }

  @Override
  void curtailed(StepBatch batch, float[] power, double toKwh, Scratch scratch) {
    for (int k = 0; k < weights.length; k++) {
      curtailedKwh[k] += toKwh * weights[k].weigh(batch, power, scratch);
    }
  }

  @Override
  void dark(double kwh) {
    for (int k = 0; k < weights.length; k++) {
      deliveredKwh[k] += kwh * weights[k].darkSum;
    }
  }
}
