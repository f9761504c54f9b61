package io.github.sunrow.layout.internal.optics;

import io.github.sunrow.layout.internal.sky.IrradianceComponents;
import java.lang.ref.SoftReference;

/**
 * The diffuse factors of one face of a tracker, for each bin of the sun's profile angle. A bin has
 * the factors of the isotropic sky, the horizon band, the skylit ground and the sunlit ground in
 * turn.
 */
final class DiffuseTable {
  private static final int SOURCES = 4;

  /** The length of {@link #factors}. */
  static final int LENGTH = SOURCES * ProjectedSun.MAX_BINS;

  final float[] factors = new float[LENGTH];

  /** Given up when the heap is short. Threads that race to fill it get equal values. */
  private volatile SoftReference<Kept> kept = new SoftReference<>(null);

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or written again.
  private record Kept(IrradianceComponents light, double facingDeg, float[] byStep) {}

  /** Takes the face's view of the ground that the sky lights, and of that which the sun does. */
  void set(int bin, DiffuseFactors view, double skyLitGround, double sunlitGround) {
    factors[SOURCES * bin] = (float) view.isotropic();
    factors[SOURCES * bin + 1] = (float) view.horizon();
    factors[SOURCES * bin + 2] = view.ground(skyLitGround);
    factors[SOURCES * bin + 3] = view.ground(sunlitGround);
  }

  /**
   * The face's diffuse light at each step on level ground, under a light that never changes. It is
   * kept for the next design, and must not be written to.
   */
  @SuppressWarnings("ReferenceEquality") // Each light is made once, for its weather.
  float[] byStep(IrradianceComponents light, double facingDeg, ProjectedSun sun) {
    Kept known = kept.get();
    if (known == null || known.light() != light || known.facingDeg() != facingDeg) {
      known = new Kept(light, facingDeg, new float[sun.bin.length]);
      write(factors, light, light.groundBeam, sun.bin, known.byStep());
      kept = new SoftReference<>(known);
    }
    return known.byStep();
  }

  /**
   * Writes the diffuse light that a face with these factors gets at each step. A bin's last factor
   * is read first, which saves HotSpot some checks of the index.
   */
  static void write(
      float[] factors, IrradianceComponents light, float[] groundBeam, byte[] bins, float[] out) {
    float[] isotropic = light.isotropic;
    float[] horizon = light.horizon;
    float[] groundDiffuse = light.groundDiffuse;
    for (int i = 0; i < bins.length; i++) {
      int at = SOURCES * bins[i];
      float ground = groundBeam[i] * factors[at + 3] + groundDiffuse[i] * factors[at + 2];
      out[i] = ground + (isotropic[i] * factors[at] + horizon[i] * factors[at + 1]);
    }
  }
}
