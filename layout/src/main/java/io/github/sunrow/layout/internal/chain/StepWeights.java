package io.github.sunrow.layout.internal.chain;

import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.layout.internal.math.VectorMath;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Hourly weights laid out once in the chain's own order of steps. */
final class StepWeights {
  /** The sum of the weights of the steps that have no light. */
  final double darkSum;

  private final Map<StepBatch, float[]> byBatch = new HashMap<>();

  StepWeights(HourlyWeights weights, MeanYearHours hours, List<StepBatch> batches) {
    double[] byHour = weights.toArray(hours.count);
    darkSum = Arrays.stream(hours.darkSteps()).mapToDouble(i -> hours.meanOver(i, byHour)).sum();
    for (StepBatch batch : batches) {
      float[] byStep = new float[batch.count];
      for (int i = 0; i < batch.count; i++) {
        byStep[i] = (float) hours.meanOver(batch.weatherStep[i], byHour);
      }
      byBatch.put(batch, byStep);
    }
  }

  /** The sum of each step's power times its weight. It overwrites scratch a and b. */
  double weigh(StepBatch batch, float[] power, Scratch scratch) {
    VectorMath.multiply(batch.count, power, Objects.requireNonNull(byBatch.get(batch)), scratch.a);
    return VectorMath.sum(scratch.a, batch.count, scratch.b);
  }
}
