package io.github.sunrow.layout.internal.optics;

import io.github.sunrow.layout.internal.math.Tilt;
import org.jspecify.annotations.Nullable;

/**
 * The view factors from the two faces of a row to the sky and the ground, in a cross-section
 * through endless rows. They come from Hottel's crossed strings.
 *
 * <p>x is measured from under the middle of the row, in the direction that the front faces. The
 * pattern on the ground repeats with the pitch, so the views of all the pitches are summed into
 * one. That pitch is cut into strips of equal width in x / (|x| + slant + centre height), so that
 * the strips are narrowest under the row, however wide the pitch.
 */
final class ViewFactors {
  /**
   * Enough for a monofacial module, whose front gets well under 1 % of its light from the ground.
   */
  static final int COARSE_STRIPS = 16;

  /** For a bifacial module, whose rear gets most of its light from the ground. */
  static final int FINE_STRIPS = 32;

  /** Pitches of ground resolved into strips; the view of what lies further is spread evenly. */
  private static final int RESOLVED_PITCHES = 3;

  final Face front;
  final Face rear;

  private final Section section;
  private final @Nullable LeaningRoof leaningRoof;
  private final double rowSizeM;
  private final double perPitch;
  private final double stripsPerUnit;
  private final int strips;
  private final int middle;
  private final double[] edges;

  /**
   * The sizes of a row, in m.
   *
   * @param roof whether a mirror image of the bench shares its upper edge
   * @param strips into which a pitch of ground is cut; even
   */
  record Section(double slantM, double pitchM, double centerHeightM, boolean roof, int strips) {

    /** The view factor to the sky of the front, or with {@code side} -1 of the rear. */
    double skyView(Tilt tilt, int side) {
      if (roof && side < 0) {
        return 0;
      }
      double across = length(pitchM - side * slantM * tilt.cos(), slantM * tilt.sin());
      return Math.max(0, slantM + pitchM - across) / (2 * slantM);
    }
  }

  /**
   * A row's shadow on the ground. It serves the view factors of any tilt in the same section.
   *
   * @param from where it starts within its pitch, counted in strips
   * @param to where it ends within its pitch, counted in strips
   * @param pitches from the pitch of its start to that of its end
   */
  record Shadow(double from, double to, double pitches) {}

  /** One face's view of the ground. */
  final class Face {
    /** The view factor to the ground from the start of the pitch up to each strip's edge. */
    private final double[] cumulativeView = new double[strips + 1];

    private double skyLit;

    double groundView() {
      return cumulativeView[strips];
    }

    /** The view factor to the ground, each strip weighted by its own view of the sky. */
    double skyLitGroundView() {
      return skyLit;
    }

    /** The view factor to the ground that lies outside the rows' shadows. */
    double sunlitGroundView(Shadow shadow) {
      double shaded =
          shadow.pitches() * groundView() + viewUpTo(shadow.to()) - viewUpTo(shadow.from());
      return groundView() - Math.abs(shaded);
    }

    private double viewUpTo(double position) {
      int strip = Math.min(strips - 1, (int) position);
      return cumulativeView[strip] + (position - strip) * stripView(strip);
    }

    private double stripView(int strip) {
      return cumulativeView[strip + 1] - cumulativeView[strip];
    }
  }

  ViewFactors(Section section, Tilt tilt) {
    this(section, tilt, Tilt.LEVEL);
  }

  /**
   * A roof leans by the slope of the ground across it. Its fronts see little ground, so for them it
   * is taken not to.
   */
  ViewFactors(Section section, Tilt tilt, Tilt ground) {
    this.section = section;
    leaningRoof =
        section.roof() && ground.sin() != 0 ? new LeaningRoof(section, tilt, ground) : null;
    strips = section.strips();
    middle = strips / 2;
    edges = new double[strips + 1];
    rowSizeM = section.slantM() + section.centerHeightM();
    perPitch = 1 / section.pitchM();
    stripsPerUnit = middle * (1 + 2 * rowSizeM * perPitch);
    for (int i = 1; i <= middle; i++) {
      edges[middle + i] = rowSizeM * i / (stripsPerUnit - i);
      edges[middle - i] = -edges[middle + i];
    }
    double run = section.slantM() * tilt.cos();
    front = face(1, tilt, section.roof() ? section.pitchM() - 2 * run : section.pitchM(), 0);
    rear =
        leaningRoof == null
            ? face(-1, tilt, section.roof() ? 2 * run : section.pitchM(), -1)
            : underside(leaningRoof, 1);
    Face otherRear = leaningRoof == null ? null : underside(leaningRoof, -1);
    // By reciprocity, a strip sees sky wherever it sees no module.
    for (int strip = 0; strip < strips; strip++) {
      double modules = front.stripView(strip) + rear.stripView(strip);
      if (section.roof()) {
        int mirrored = strips - 1 - strip;
        modules +=
            front.stripView(mirrored)
                + (otherRear == null ? rear.stripView(mirrored) : otherRear.stripView(strip));
      }
      double sky = 1 - section.slantM() * modules / (edges[strip + 1] - edges[strip]);
      front.skyLit += sky * front.stripView(strip);
      rear.skyLit += sky * rear.stripView(strip);
    }
  }

  /** The shadow of rows with this tilt, by the tangent of the sun's profile angle. */
  Shadow shadow(double tanProfile, Tilt tilt) {
    double run = section.slantM() * tilt.cos();
    double halfRise = section.slantM() * tilt.sin() / 2;
    double low = -(section.centerHeightM() - halfRise) * tanProfile;
    double high = -(section.centerHeightM() + halfRise) * tanProfile;
    double fromM = high - run / 2;
    double toM = low + run / 2;
    if (section.roof()) {
      fromM = leaningRoof == null ? Math.min(high, low - run) : leaningRoof.shadowFrom(tanProfile);
      toM = leaningRoof == null ? Math.max(high, low + run) : leaningRoof.shadowTo(tanProfile);
    }
    // Shadows that meet cover one whole pitch.
    double from = 0;
    double to = 0;
    double pitches = 1;
    if (Math.abs(toM - fromM) < section.pitchM()) {
      double first = Math.rint(fromM * perPitch);
      double last = Math.rint(toM * perPitch);
      from = inStrips(fromM - first * section.pitchM());
      to = inStrips(toM - last * section.pitchM());
      pitches = last - first;
    }
    return new Shadow(from, to, pitches);
  }

  private double inStrips(double xM) {
    return middle + stripsPerUnit * xM / (Math.abs(xM) + rowSizeM);
  }

  /**
   * Works out one face's view of the ground. For the rear, x is reversed during the calculation.
   *
   * @param side 1 for the front and -1 for the rear
   * @param gap from the row's lower edge to the next lower edge that the face looks at
   * @param firstPitch the first pitch that is resolved into strips, counted from the row's own
   */
  private Face face(int side, Tilt tilt, double gap, int firstPitch) {
    double slantM = section.slantM();
    double run = side * slantM * tilt.cos();
    double rise = slantM * tilt.sin();
    double footX = section.roof() ? run : run / 2;
    double footY = Math.max(0, section.centerHeightM() - rise / 2);
    double nextX = footX + gap;
    double overNext = length(gap + run, rise);
    // Twice the slant times the view of the ground before each edge, summed over the pitches.
    Face face = new Face();
    double[] crossedStrings = face.cumulativeView;
    for (int period = firstPitch; period < firstPitch + RESOLVED_PITCHES; period++) {
      for (int edge = 0; edge <= strips; edge++) {
        double x = period * section.pitchM() + edges[edge];
        if ((x - footX) * rise > footY * run) {
          boolean wraps = (x - nextX) * rise > footY * (gap + run);
          double crossed =
              wraps ? overNext + length(x - nextX, footY) : length(x - footX + run, footY + rise);
          crossedStrings[side > 0 ? edge : strips - edge] +=
              slantM + length(x - footX, footY) - crossed;
        }
      }
    }
    double wholeView = Math.max(0, slantM + gap - overNext);
    double first = crossedStrings[0];
    double furtherPerM = (wholeView - side * (crossedStrings[strips] - first)) * perPitch;
    double scale = 1 / (2 * slantM);
    for (int edge = 0; edge <= strips; edge++) {
      double near = side * (crossedStrings[edge] - first);
      face.cumulativeView[edge] = scale * (near + furtherPerM * (edges[edge] - edges[0]));
    }
    return face;
  }

  private Face underside(LeaningRoof roof, int side) {
    Face face = new Face();
    double[] view = face.cumulativeView;
    for (int period = -RESOLVED_PITCHES / 2; period <= RESOLVED_PITCHES / 2; period++) {
      double start = roof.groundViewUpTo(side, period * section.pitchM() + edges[0]);
      for (int edge = 1; edge <= strips; edge++) {
        view[edge] += roof.groundViewUpTo(side, period * section.pitchM() + edges[edge]) - start;
      }
    }
    double farM = 1000 * section.pitchM();
    double further =
        roof.groundViewUpTo(side, farM) - roof.groundViewUpTo(side, -farM) - view[strips];
    for (int edge = 1; edge <= strips; edge++) {
      view[edge] += further * perPitch * (edges[edge] - edges[0]);
    }
    return face;
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
