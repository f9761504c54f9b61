package io.github.sunrow.layout.internal.math;

/**
 * Straight lines between points, level before the first and in proportion to x after the last. It
 * is kept as that last line plus one term for each bend, which is 0 to the right of the bend. Such
 * a sum runs on vector instructions, whereas a table must be read step by step.
 */
public final class PiecewiseLinear {
  private final float lastSlope;
  private final Bends[] bends;

  /**
   * As many bends as fit in one loop: where each lies, and half the rise in slope there. They are
   * fields, because HotSpot does not vectorise that loop if an outer one reads them from a float
   * array.
   */
  private record Bends(
      float x0, float k0, float x1, float k1, float x2, float k2, float x3, float k3) {
    float at(float x) {
      return k0 * twiceLeftOf(x0, x)
          + k1 * twiceLeftOf(x1, x)
          + k2 * twiceLeftOf(x2, x)
          + k3 * twiceLeftOf(x3, x);
    }

    private static float twiceLeftOf(float bend, float x) {
      return Math.abs(x - bend) - (x - bend);
    }

    void write(int count, float slope, float[] xs, float[] ys) {
      for (int i = 0; i < count; i++) {
        ys[i] = slope * xs[i] + at(xs[i]);
      }
    }

    void add(int count, float[] xs, float[] ys) {
      for (int i = 0; i < count; i++) {
        ys[i] += at(xs[i]);
      }
    }
  }

  /** Takes rising xs, of which the last is above 0. */
  public PiecewiseLinear(double[] xs, double[] ys) {
    int last = xs.length - 1;
    bends = new Bends[last / 4 + 1];
    float[] x = new float[4 * bends.length];
    float[] k = new float[x.length];
    double before = 0;
    for (int i = 0; i <= last; i++) {
      double after = i == last ? ys[i] / xs[i] : (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
      x[i] = (float) xs[i];
      k[i] = (float) ((after - before) / 2);
      before = after;
    }
    lastSlope = (float) before;
    for (int i = 0; i < x.length; i += 4) {
      bends[i / 4] =
          new Bends(x[i], k[i], x[i + 1], k[i + 1], x[i + 2], k[i + 2], x[i + 3], k[i + 3]);
    }
  }

  public float at(float x) {
    float y = lastSlope * x;
    for (Bends some : bends) {
      y += some.at(x);
    }
    return y;
  }

  /** Writes the value at each x. */
  public void evaluate(int count, float[] xs, float[] ys) {
    bends[0].write(count, lastSlope, xs, ys);
    for (int i = 1; i < bends.length; i++) {
      bends[i].add(count, xs, ys);
    }
  }
}
