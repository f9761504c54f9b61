package io.github.sunrow.layout.internal.optics;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;

/**
 * Keeps trackers' diffuse factors at a series of pitches. The factors change smoothly with the
 * pitch, and working them out takes longer than a year's beam, so a design on level ground
 * interpolates between the two pitches on either side of its own. A result does not depend on which
 * designs came before it.
 *
 * <p>The factors change fastest where the rows nearly touch, so the pitches are spaced by their
 * aisles: about 3 % apart where rows usually stand, and 0.2 % at the first, which is the slant
 * itself.
 */
public final class PitchGrid {
  /** The number of pitches for each factor of e in a wide aisle. */
  private static final double NODES_PER_LOG = 24;

  /** Under this aisle, in slants, the pitches are about evenly spaced. */
  private static final double NARROW_AISLE = 0.05;

  private final Cache<Key, TrackerFactors> factors =
      CacheBuilder.newBuilder().maximumSize(1024).build();

  /** All that the factors on level ground depend on. */
  private record Key(
      int node,
      double slantM,
      double centerHeightM,
      int strips,
      boolean singleRow,
      double maxTiltDeg,
      boolean backtracks,
      ProjectedSun.Kind kind,
      double axisTiltDeg,
      IncidenceAngleModifier iam,
      boolean rear) {}

  /** Where a pitch lies among the grid's, whose own positions are the whole numbers. */
  static double position(double pitchOverSlant) {
    return NODES_PER_LOG * Math.log1p((pitchOverSlant - 1) / NARROW_AISLE);
  }

  /** The factors of these trackers, had they the pitch of one of the grid's nodes. */
  TrackerFactors at(int node, TrackerOptics optics) {
    ViewFactors.Section section = optics.section;
    Key key =
        new Key(
            node,
            section.slantM(),
            section.centerHeightM(),
            section.strips(),
            optics.isSingleRow(),
            optics.maxTiltDeg(),
            optics.backtracks(),
            optics.frame.kind(),
            optics.frame.slopeDeg(),
            optics.iam,
            optics.withRear());
    TrackerFactors known = factors.getIfPresent(key);
    if (known == null) {
      double aisle = NARROW_AISLE * Math.expm1(node / NODES_PER_LOG);
      known = optics.factorsAt(section.slantM() * (1 + aisle));
      factors.put(key, known);
    }
    return known;
  }
}
