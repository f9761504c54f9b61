package io.github.sunrow.layout.internal.sky;

/** Working arrays, each as long as the longest batch, that any loop may overwrite. */
public final class Scratch {
  public final float[] a = new float[StepBatch.MAX_STEPS];
  public final float[] b = new float[StepBatch.MAX_STEPS];
  public final float[] c = new float[StepBatch.MAX_STEPS];
  public final float[] d = new float[StepBatch.MAX_STEPS];
  public final float[] e = new float[StepBatch.MAX_STEPS];
  public final float[] f = new float[StepBatch.MAX_STEPS];

  /** For factors that are read by the bin of the sun's angle, and not by the step. */
  public final float[] table = new float[StepBatch.MAX_STEPS];
}
