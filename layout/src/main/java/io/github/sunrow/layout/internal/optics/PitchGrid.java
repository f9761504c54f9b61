package io.github.sunrow.layout.internal.optics;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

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

  /** For each kind of tracker, the factors by node. They give way when the heap is short. */
  private final Cache<Key, Map<Integer, TrackerFactors>> factors =
      CacheBuilder.newBuilder().maximumSize(256).softValues().build();

  /** The factors at two pitches, and the share of the way from the first to the second. */
  record Between(TrackerFactors narrow, TrackerFactors wide, float share) {}

  /** All that the factors on level ground depend on, besides the pitch. */
  private record Key(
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

  /** The factors on either side of these trackers' pitch. */
  Between around(TrackerOptics optics, double pitchM) {
    ViewFactors.Section section = optics.section;
    Key key =
        new Key(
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
    Map<Integer, TrackerFactors> byNode = factors.getIfPresent(key);
    if (byNode == null) {
      byNode = new ConcurrentHashMap<>();
      factors.put(key, byNode);
    }
    double position = NODES_PER_LOG * Math.log1p((pitchM / section.slantM() - 1) / NARROW_AISLE);
    int node = (int) Math.floor(position);
    return new Between(
        at(node, optics, byNode), at(node + 1, optics, byNode), (float) (position - node));
  }

  private static TrackerFactors at(
      int node, TrackerOptics optics, Map<Integer, TrackerFactors> byNode) {
    TrackerFactors known = byNode.get(node);
    if (known == null) {
      double aisle = NARROW_AISLE * Math.expm1(node / NODES_PER_LOG);
      known = optics.factorsAt(optics.section.slantM() * (1 + aisle));
      byNode.put(node, known);
    }
    return known;
  }
}
