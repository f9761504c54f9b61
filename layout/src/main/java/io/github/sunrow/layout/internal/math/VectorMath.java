package io.github.sunrow.layout.internal.math;

/**
 * Branch-free arithmetic for the loops over the daylight steps.
 *
 * <p>HotSpot turns a loop into vector instructions only if its body is short, has no branch, stays
 * in {@code float} and uses one index for every array. That is why the simulation is many small
 * loops that copy their constants to locals. Vector and scalar code round alike, so results do not
 * depend on which of them runs. A loop of about thirty operations, or with three stores, is already
 * too long and runs several times slower, and so may one that multiplies or adds two terms of the
 * same shape, such as {@code positive(a) * positive(b)}: run the benchmarks after changing one.
 */
public final class VectorMath {
  /** Added to a divisor that may be zero. */
  public static final float TINY = 1e-9f;

  /** Adding 1.5 x 2²³ to a float leaves no bits for its fraction, and so rounds it. */
  private static final float ROUNDING_OFFSET = 12_582_912f;

  /** Under this length, a vector loop saves less than it costs to start. */
  private static final int MIN_VECTOR_LENGTH = 160;

  private VectorMath() {}

  /**
   * The larger of x and 0, exactly. It is cheaper than {@link Math#max}, which must handle NaN and
   * -0.
   */
  public static float positive(float x) {
    return 0.5f * (x + Math.abs(x));
  }

  /** The smaller of x and the cap; exact wherever x is under it. */
  public static float atMost(float x, float cap) {
    return x - positive(x - cap);
  }

  /** The nearest value to x that is no further from 0 than the bound. */
  public static float within(float x, float bound) {
    return x - positive(x - bound) + positive(-x - bound);
  }

  /** 1 where x is above 0, and otherwise 0. */
  public static float step(float x) {
    float above = positive(x);
    return above / (above + Float.MIN_NORMAL);
  }

  /** 1 or -1 with the sign of x; nearer to 0 where x is as small as {@link #TINY}. */
  public static float sign(float x) {
    return x / (Math.abs(x) + TINY);
  }

  /** Rounds down, except that a whole number may give the one below it. */
  public static float floor(float x) {
    return (x - 0.5f + ROUNDING_OFFSET) - ROUNDING_OFFSET;
  }

  public static float sqrt(float x) {
    return (float) Math.sqrt(x);
  }

  /**
   * The sum of the first {@code count} values; both arrays are overwritten. The upper half is added
   * to the lower half repeatedly, which runs on vector instructions and keeps the rounding error
   * near 1e-8 of the sum.
   */
  public static double sum(float[] values, int count, float[] spare) {
    int remaining = count;
    while (remaining > MIN_VECTOR_LENGTH) {
      int half = remaining / 2;
      remaining -= half;
      System.arraycopy(values, remaining, spare, 0, half);
      add(half, spare, values);
    }
    // Two sums, so that an addition need not wait for the one before it.
    double even = remaining % 2 == 1 ? values[remaining - 1] : 0;
    double odd = 0;
    for (int i = 1; i < remaining; i += 2) {
      even += values[i - 1];
      odd += values[i];
    }
    return even + odd;
  }

  public static void scale(int count, float factor, float[] values, float[] product) {
    for (int i = 0; i < count; i++) {
      product[i] = factor * values[i];
    }
  }

  public static void multiply(int count, float[] values, float[] factors, float[] product) {
    for (int i = 0; i < count; i++) {
      product[i] = values[i] * factors[i];
    }
  }

  public static void addScaled(int count, float factor, float[] values, float[] to) {
    for (int i = 0; i < count; i++) {
      to[i] += factor * values[i];
    }
  }

  public static void add(int count, float[] values, float[] to) {
    for (int i = 0; i < count; i++) {
      to[i] += values[i];
    }
  }
}
