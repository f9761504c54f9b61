package io.github.sunrow.layout.internal.optics;

import io.github.sunrow.layout.internal.math.Tilt;
import java.util.Arrays;

/** The diffuse factors of trackers at one pitch. */
final class TrackerFactors {

  /**
   * View factors to the ground are worked out for a flat bench and for this many rotations, and
   * interpolated between them.
   */
  private static final int ROTATIONS = 8;

  /** The front of a row that has none before it. */
  final DiffuseTable openFront = new DiffuseTable();

  /** The front of every other row. */
  final DiffuseTable innerFront = new DiffuseTable();

  final DiffuseTable rear = new DiffuseTable();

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
      openFront.set(bin, optics.frontFactors(tilt, 0), 0, 0);
      innerFront.set(
          bin,
          optics.frontFactors(tilt, 1),
          skyLitView(pose, pose.front(from), pose.front(to), fraction),
          sunlitView(pose.front(from), pose.front(to), fraction, shadow));
      if (withRear) {
        rear.set(
            bin,
            optics.rearFactors(tilt),
            skyLitView(pose, pose.rear(from), pose.rear(to), fraction),
            sunlitView(pose.rear(from), pose.rear(to), fraction, shadow));
      }
    }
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
}
