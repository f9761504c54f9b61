package io.github.sunrow.layout.internal.optics;

import io.github.sunrow.layout.internal.math.Tilt;
import io.github.sunrow.layout.internal.sky.IrradianceComponents;
import java.util.Arrays;

/**
 * A tracker's diffuse factors for each bin of the sun's profile angle. In each table, a bin has the
 * factors of the isotropic sky, the horizon band, the skylit ground and the sunlit ground in turn.
 */
final class TrackerFactors {
  private static final int SOURCES = 4;

  /** The length of a table. */
  static final int LENGTH = SOURCES * ProjectedSun.MAX_BINS;

  /**
   * View factors to the ground are worked out for a flat bench and for this many rotations, and
   * interpolated between them.
   */
  private static final int ROTATIONS = 8;

  /** The front of a row that has none before it. */
  final float[] openFront = new float[LENGTH];

  /** The front of every other row. */
  final float[] innerFront = new float[LENGTH];

  final float[] rear = new float[LENGTH];

  TrackerFactors(TrackerOptics optics, boolean withRear) {
    int bins = optics.frame.kind().bins;
    float[] tangent = new float[bins];
    float[] one = new float[bins];
    float[] sin = new float[bins];
    float[] cos = new float[bins];
    Arrays.fill(one, 1);
    for (int bin = 0; bin < bins; bin++) {
      tangent[bin] = (float) optics.frame.kind().tangent(bin);
    }
    optics.rotate(bins, tangent, one, sin, cos);
    double spacing = Math.max(1e-9, optics.steepestToGround().halfTangent()) / ROTATIONS;
    ViewFactors[] views = new ViewFactors[ROTATIONS + 1];
    for (int i = 0; i <= ROTATIONS; i++) {
      views[i] = new ViewFactors(optics.section, Tilt.ofHalfTangent(i * spacing));
    }
    for (int bin = 0; bin < bins; bin++) {
      Tilt tilt = new Tilt(sin[bin], cos[bin] < 1 ? cos[bin] : 1);
      Pose pose = optics.pose(tilt);
      double position = pose.tilt().halfTangent() / spacing;
      int below = Math.min(ROTATIONS - 1, (int) position);
      double fraction = position < ROTATIONS ? position - below : 1;
      ViewFactors from = views[below];
      ViewFactors to = views[below + 1];
      ViewFactors.Shadow shadow = pose.shadow(from, tangent[bin]);
      set(openFront, bin, optics.frontFactors(tilt, 0), 0, 0);
      set(
          innerFront,
          bin,
          optics.frontFactors(tilt, 1),
          skyLitView(pose, pose.front(from), pose.front(to), fraction),
          sunlitView(pose.front(from), pose.front(to), fraction, shadow));
      if (withRear) {
        set(
            rear,
            bin,
            optics.rearFactors(tilt),
            skyLitView(pose, pose.rear(from), pose.rear(to), fraction),
            sunlitView(pose.rear(from), pose.rear(to), fraction, shadow));
      }
    }
  }

  private static void set(
      float[] table, int bin, DiffuseFactors view, double skyLitGround, double sunlitGround) {
    table[SOURCES * bin] = (float) view.isotropic();
    table[SOURCES * bin + 1] = (float) view.horizon();
    table[SOURCES * bin + 2] = view.ground(skyLitGround);
    table[SOURCES * bin + 3] = view.ground(sunlitGround);
  }

  /** For a rotation that lies the share {@code fraction} of the way from one view to the next. */
  private static double skyLitView(
      Pose pose, ViewFactors.Face from, ViewFactors.Face to, double fraction) {
    double start = pose.skyLitGroundView(from);
    return start + fraction * (pose.skyLitGroundView(to) - start);
  }

  private static double sunlitView(
      ViewFactors.Face from, ViewFactors.Face to, double fraction, ViewFactors.Shadow shadow) {
    double start = from.sunlitGroundView(shadow);
    return start + fraction * (to.sunlitGroundView(shadow) - start);
  }

  /**
   * Writes the diffuse light that a front with this table gets at each step. A bin's last factor is
   * read first, which saves HotSpot some checks of the index.
   */
  static void writeFront(
      int count,
      float[] table,
      IrradianceComponents light,
      float[] groundBeam,
      byte[] bins,
      float[] out) {
    float[] isotropic = light.isotropic;
    float[] horizon = light.horizon;
    float[] groundDiffuse = light.groundDiffuse;
    for (int i = 0; i < count; i++) {
      int at = SOURCES * bins[i];
      float ground = groundBeam[i] * table[at + 3] + groundDiffuse[i] * table[at + 2];
      out[i] = ground + (isotropic[i] * table[at] + horizon[i] * table[at + 1]);
    }
  }

  /** The same for a rear, which gets nothing from the horizon band. */
  static void writeRear(
      int count,
      float[] table,
      IrradianceComponents light,
      float[] groundBeam,
      byte[] bins,
      float[] out) {
    float[] isotropic = light.isotropic;
    float[] groundDiffuse = light.groundDiffuse;
    for (int i = 0; i < count; i++) {
      int at = SOURCES * bins[i];
      out[i] =
          isotropic[i] * table[at]
              + (groundBeam[i] * table[at + 3] + groundDiffuse[i] * table[at + 2]);
    }
  }
}
