package io.github.sunrow.layout.internal.optics;

import static io.github.sunrow.layout.internal.math.VectorMath.positive;
import static io.github.sunrow.layout.internal.math.VectorMath.sign;
import static io.github.sunrow.layout.internal.math.VectorMath.sqrt;
import static io.github.sunrow.layout.internal.math.VectorMath.within;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.layout.internal.math.Tilt;

/**
 * How far a tracker turns towards the sun (Lorenzo, Narvarte and Muñoz, 2011). It works in sines
 * and cosines, so that its loops need no trigonometric call.
 *
 * @param limit the largest rotation from flat
 * @param pitchOverSlant the spacing, along the ground, for which the rows backtrack; without
 *     backtracking, one so large that they never do
 * @param ground the slope across the axis that backtracking allows for, with a positive sine where
 *     it falls forward
 */
public record TrackerRotation(Tilt limit, float pitchOverSlant, Tilt ground) {
  private static final float NEVER_SHADED = 1e12f;

  /** A sun on or under the rows' plane counts as just above it, so that no row flips over. */
  private static final float GRAZING = 1e-6f;

  /** Takes the horizontal pitch over the slant. */
  public static TrackerRotation of(
      Mounting.Tracker tracker, double pitchOverSlant, RowSlope slope) {
    if (!tracker.backtracks()) {
      return facingTheSun(tracker.maxTiltDeg());
    }
    Tilt ground = tracker.isSlopeAware() ? Tilt.ofDegrees(slope.acrossDeg()) : Tilt.LEVEL;
    return new TrackerRotation(
        Tilt.ofDegrees(tracker.maxTiltDeg()), (float) (pitchOverSlant / ground.cos()), ground);
  }

  /** A rotation that never backtracks. */
  public static TrackerRotation facingTheSun(double maxTiltDeg) {
    return new TrackerRotation(Tilt.ofDegrees(maxTiltDeg), NEVER_SHADED, Tilt.LEVEL);
  }

  /**
   * The rotation in radians for one position of the sun; positive where the bench faces forward.
   */
  public double angleRad(double across, double up) {
    float[] sin = new float[1];
    float[] cos = new float[1];
    rotateEitherWay(1, new float[] {(float) across}, new float[] {(float) up}, sin, cos);
    return Math.atan2(sin[0], cos[0]);
  }

  /**
   * Writes the rotation's sine and cosine where the ground is level across the rows and {@code
   * across} ≥ 0.
   */
  void rotate(int count, float[] across, float[] up, float[] sin, float[] cos) {
    backtrack(count, across, up, sin, cos);
    applyLimit(count, sin, cos);
  }

  /**
   * The same for a sun on either side. Measured from the ground's plane the rows backtrack as on
   * level ground, which is the rule of Anderson and Mikofski (2020).
   */
  void rotateEitherWay(int count, float[] across, float[] up, float[] sin, float[] cos) {
    float sinGround = (float) ground.sin();
    float cosGround = (float) ground.cos();
    for (int i = 0; i < count; i++) {
      sin[i] = Math.abs(cosGround * across[i] - sinGround * up[i]);
      cos[i] = sinGround * across[i] + cosGround * up[i];
    }
    backtrack(count, sin, cos, sin, cos);
    for (int i = 0; i < count; i++) {
      sin[i] *= sign(cosGround * across[i] - sinGround * up[i]);
    }
    for (int i = 0; i < count; i++) {
      float s = sin[i];
      float c = cos[i];
      sin[i] = s * cosGround + c * sinGround;
      cos[i] = c * cosGround - s * sinGround;
    }
    applyLimit(count, sin, cos);
  }

  /** Faces the sun, then turns back until no row shades the next. It may write over its inputs. */
  private void backtrack(int count, float[] across, float[] up, float[] sin, float[] cos) {
    faceTheSun(count, across, up, sin, cos);
    turnBack(count, sin, cos);
  }

  private static void faceTheSun(int count, float[] across, float[] up, float[] sin, float[] cos) {
    for (int i = 0; i < count; i++) {
      float height = positive(up[i]) + GRAZING;
      float ahead = across[i];
      float scale = 1 / sqrt(ahead * ahead + height * height);
      sin[i] = ahead * scale;
      cos[i] = height * scale;
    }
  }

  private void turnBack(int count, float[] sin, float[] cos) {
    float spacing = pitchOverSlant;
    for (int i = 0; i < count; i++) {
      float cosBacktrack = 1 - positive(1 - cos[i] * spacing);
      float sinBacktrack = sqrt((1 - cosBacktrack) * (1 + cosBacktrack));
      float s = sin[i];
      float c = cos[i];
      sin[i] = s * cosBacktrack - c * sinBacktrack;
      cos[i] = c * cosBacktrack + s * sinBacktrack;
    }
  }

  private void applyLimit(int count, float[] sin, float[] cos) {
    float sinLimit = (float) limit.sin();
    float cosLimit = (float) limit.cos();
    for (int i = 0; i < count; i++) {
      sin[i] = within(sin[i], sinLimit);
      cos[i] += positive(cosLimit - cos[i]);
    }
  }
}
