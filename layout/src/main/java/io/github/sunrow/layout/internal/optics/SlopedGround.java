package io.github.sunrow.layout.internal.optics;

import io.github.sunrow.layout.internal.math.Tilt;

/**
 * What rows on sloping ground see. Measured from the ground's own plane they are rows on level
 * ground at another tilt, pitch and height, so {@link ViewFactors} gives their view of the ground
 * between them. The sky is different: it ends at the horizontal, and between that and the slope's
 * plane lies distant ground, which is taken to be as bright as the open slope.
 *
 * <p>The views of the sky and of that distant ground are summed over directions in the
 * cross-section, each with the width of the face that a sun there would light. A tilt here has a
 * negative sine where the bench faces backward.
 */
final class SlopedGround {
  /** Directions between the slope and the section's horizontal, on the downhill side. */
  private static final int LOW_DIRECTIONS = 6;

  private static final int DIRECTIONS = LOW_DIRECTIONS + 48;

  /** The rows, measured along the ground's plane and square to it. */
  final ViewFactors.Section section;

  private final Tilt along;
  private final Tilt across;

  /** The open slope's view factor to the sky. */
  private final double groundSkyView;

  /** Each direction as a unit vector in the cross-section. */
  private final double[] forward = new double[DIRECTIONS];

  private final double[] up = new double[DIRECTIONS];

  /** The width, in slants, of the light from each direction that falls on one pitch. */
  private final double[] pitchWidth = new double[DIRECTIONS];

  /** The view factor for each slant of lit width, of all that lies that way and of its sky. */
  private final double[] weight = new double[DIRECTIONS];

  private final double[] skyWeight = new double[DIRECTIONS];

  /** View factors to the sky, and to the sky and the distant ground together. */
  private record View(double sky, double overSlope) {
    static final View NONE = new View(0, 0);
  }

  /** Takes the rows with their horizontal pitch and their vertical height. */
  SlopedGround(ViewFactors.Section rows, RowSlope slope) {
    along = Tilt.ofDegrees(slope.alongDeg());
    across = Tilt.ofDegrees(slope.acrossDeg());
    groundSkyView = (1 + slope.cos()) / 2;
    section =
        new ViewFactors.Section(
            rows.slantM(),
            rows.pitchM() / across.cos(),
            rows.centerHeightM() * slope.cos(),
            rows.roof(),
            rows.strips());
    double fall = Math.toRadians(Math.abs(slope.acrossDeg()));
    for (int i = 0; i < DIRECTIONS; i++) {
      double step =
          i < LOW_DIRECTIONS
              ? fall / LOW_DIRECTIONS
              : (Math.PI - fall) / (DIRECTIONS - LOW_DIRECTIONS);
      double elevation = (i - LOW_DIRECTIONS + 0.5) * step;
      forward[i] = (across.sin() < 0 ? -1 : 1) * Math.cos(elevation);
      up[i] = Math.sin(elevation);
      pitchWidth[i] = section.pitchM() / section.slantM() * Math.sin(elevation + fall);
      weight[i] = step / 2;
      skyWeight[i] = weight[i] * shareOverHorizontal(up[i]);
    }
  }

  /**
   * A direction in the section stands for a fan of rays that lean along the row, weighted by the
   * square of the cosine of their lean. This is the share of the fan that points over the horizon.
   */
  private double shareOverHorizontal(double sinElevation) {
    double lean = Math.atan2(sinElevation * along.cos(), Math.abs(along.sin()));
    return 0.5 + (lean + Math.sin(2 * lean) / 2) / Math.PI;
  }

  /**
   * The front. A row with none before it is an open plane on the slope.
   *
   * @param shadedRowShare the share of the rows that have another in front
   */
  DiffuseFactors front(Tilt tilt, double shadedRowShare, IncidenceAngleModifier iam) {
    Tilt surface = tilt.abs().combinedWith(along);
    View inner = shadedRowShare > 0 ? view(tilt.sin(), tilt.cos(), true) : View.NONE;
    double openSky = shadedRowShare < 1 ? view(tilt.sin(), tilt.cos(), false).sky() : 0;
    double sky =
        ((1 - shadedRowShare) * openSky + shadedRowShare * inner.sky())
            * iam.overLargerPart(surface);
    double openGround =
        (1 - shadedRowShare) * (1 - openSky) + shadedRowShare * (inner.overSlope() - inner.sky());
    double ground = iam.overSmallerPart(surface);
    return new DiffuseFactors(
        sky, 2 * sky * surface.halfTangent(), ground * openGround, ground * shadedRowShare);
  }

  /** The rear of an inner row. Under a roof it sees only the ground between the rows. */
  DiffuseFactors rear(Tilt tilt) {
    View view = section.roof() ? View.NONE : view(-tilt.sin(), -tilt.cos(), true);
    Tilt toGround = pose(tilt).tilt();
    double grazing = IncidenceAngleModifier.PLAIN_GLASS.overSmallerPart(toGround);
    return new DiffuseFactors(
        grazing * view.sky(),
        0,
        grazing * (view.overSlope() - view.sky()),
        IncidenceAngleModifier.PLAIN_GLASS.overLargerPart(toGround));
  }

  /**
   * Whether the front lies in the shadow of both sides of the next roof, when the sun lights both.
   */
  boolean isUphillSideOfRoof() {
    return section.roof() && across.sin() < 0;
  }

  private View view(double sin, double cos, boolean amidRows) {
    boolean behindRoof = isUphillSideOfRoof();
    double sky = 0;
    double overSlope = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
      double lit = sin * forward[i] + cos * up[i];
      if (amidRows) {
        double otherSide = behindRoof ? Math.max(0, cos * up[i] - sin * forward[i]) : 0;
        lit = Math.min(lit, pitchWidth[i] - otherSide);
      }
      if (lit > 0) {
        sky += lit * skyWeight[i];
        overSlope += lit * weight[i];
      }
    }
    return new View(sky, overSlope);
  }

  /**
   * How a bench stands to the ground's plane. A roof keeps its own tilt: see {@link LeaningRoof}.
   */
  Pose pose(Tilt tilt) {
    if (section.roof()) {
      return new Pose(tilt, false, false, across, groundSkyView);
    }
    double sin = tilt.sin() * across.cos() - tilt.cos() * across.sin();
    double cos = tilt.cos() * across.cos() + tilt.sin() * across.sin();
    Tilt acute = new Tilt(Math.min(1, Math.abs(sin)), Math.min(1, Math.abs(cos)));
    return new Pose(acute, sin * cos < 0, cos < 0, across, groundSkyView);
  }
}
