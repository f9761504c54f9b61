package io.github.sunrow.layout;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.layout.internal.rows.SitingValues;
import java.util.OptionalDouble;

/** How a plant may use its land. Slopes are fractions: metres of rise for each metre of run. */
@AutoValue
public abstract class SitingRules {
  SitingRules() {}

  /**
   * A 10 m setback, 5 m roads, 30 m corridors, crossings of up to 30 m, sliding rows, slopes up to
   * 0.15, trackers up to 100 m long, pads of 12 by 5 m, and no patch of benches under 100 kWp.
   */
  public static SitingRules standard() {
    return new AutoValue_SitingRules.Builder()
        .setbackM(10)
        .corridorWidthM(30)
        .maxCrossingM(30)
        .roadWidthM(5)
        .maxTrackerLengthM(100)
        .hasAlignedColumns(false)
        .maxSlopeAlong(0.15)
        .maxSlopeAcross(0.15)
        .padLengthM(12)
        .padWidthM(5)
        .minPatchKwp(100)
        .hasFencedLandOnly(false)
        .build();
  }

  /**
   * From every edge of the land and of its exclusions to the nearest bench or station, m. Roads may
   * run in it, so with roads it is in effect at least 2 m wider than they are.
   */
  public abstract double setbackM();

  /** The whole width of the strip along each of the parcel's corridors, m. */
  public abstract double corridorWidthM();

  /**
   * The widest exclusion that a road or a cable may cross from one piece of land to another, as it
   * would a ditch or a track, m. A wider one is crossed only where there is no way round it.
   */
  public abstract double maxCrossingM();

  /** The width of a road, m; 0 if there are none. Benches keep 1 m from it. */
  public abstract double roadWidthM();

  /**
   * The distance between the roads that cross the rows, m, which is rounded to whole benches.
   * Unless given, it is the side of a square sub-park.
   */
  public abstract OptionalDouble roadSpacingM();

  /** The gap along a row, m. Unless given, 0.3 between fixed benches and 1.5 between trackers. */
  public abstract OptionalDouble benchGapM();

  /** A tracker is a line of benches up to this long, m, though never less than whole strings. */
  public abstract double maxTrackerLengthM();

  /** Whether all benches of a piece of land stand in columns, rather than each row sliding. */
  public abstract boolean hasAlignedColumns();

  /** The steepest ground from one end of a bench to the other. */
  public abstract double maxSlopeAlong();

  /** The steepest ground from the back of a bench to its front. */
  public abstract double maxSlopeAcross();

  /** The side of a station's pad along the rows, m. At a row's end it may be turned across them. */
  public abstract double padLengthM();

  /** The side of a station's pad across the rows, m. */
  public abstract double padWidthM();

  /**
   * A plan leaves out a patch of benches that has less power than this, unless it is the largest.
   */
  public abstract double minPatchKwp();

  /** Whether a plant pays for its fenced land only; by default it pays for the whole parcel. */
  public abstract boolean hasFencedLandOnly();

  abstract Builder toBuilder();

  /** A copy with this setback, m. */
  public final SitingRules withSetbackM(double setbackM) {
    return toBuilder().setbackM(Args.inRange("setbackM", setbackM, 0, 1000)).build();
  }

  /** A copy whose corridors are this wide in all, m. */
  public final SitingRules withCorridorWidthM(double widthM) {
    return toBuilder().corridorWidthM(Args.inRange("corridorWidthM", widthM, 0, 1000)).build();
  }

  /** A copy whose ways may cross exclusions up to this wide between pieces, m; 0 for none. */
  public final SitingRules withMaxCrossingM(double widthM) {
    return toBuilder().maxCrossingM(Args.inRange("maxCrossingM", widthM, 0, 1000)).build();
  }

  /** A copy whose roads are this wide, m. */
  public final SitingRules withRoadWidthM(double widthM) {
    return toBuilder().roadWidthM(Args.inRange("roadWidthM", widthM, 1, 30)).build();
  }

  /** A copy that builds no roads and keeps no land for them. */
  public final SitingRules withoutRoads() {
    return toBuilder().roadWidthM(0).build();
  }

  /** A copy whose roads across the rows are about this far apart, m. */
  public final SitingRules withRoadSpacingM(double spacingM) {
    return toBuilder().roadSpacingM(Args.inRange("roadSpacingM", spacingM, 30, 5000)).build();
  }

  /** A copy with this gap between fixed benches, or between trackers, m. */
  public final SitingRules withBenchGapM(double gapM) {
    return toBuilder().benchGapM(Args.inRange("benchGapM", gapM, 0, 50)).build();
  }

  /** A copy whose trackers are up to this long, m. */
  public final SitingRules withMaxTrackerLengthM(double lengthM) {
    return toBuilder()
        .maxTrackerLengthM(Args.inRange("maxTrackerLengthM", lengthM, 1, 1000))
        .build();
  }

  /** A copy whose benches stand in columns, or whose rows may slide to hold more. */
  public final SitingRules withAlignedColumns(boolean aligned) {
    return toBuilder().hasAlignedColumns(aligned).build();
  }

  /** A copy with this limit on the slope both along and across a bench. */
  public final SitingRules withMaxSlope(double slope) {
    Args.fraction("maxSlope", slope);
    return withMaxSlopeAlong(slope).withMaxSlopeAcross(slope);
  }

  /** A copy with this limit on the slope along a bench. */
  public final SitingRules withMaxSlopeAlong(double slope) {
    return toBuilder().maxSlopeAlong(Args.fraction("maxSlopeAlong", slope)).build();
  }

  /** A copy with this limit on the slope across a bench. */
  public final SitingRules withMaxSlopeAcross(double slope) {
    return toBuilder().maxSlopeAcross(Args.fraction("maxSlopeAcross", slope)).build();
  }

  /** A copy whose stations have a pad this long along the rows and this wide across them, m. */
  public final SitingRules withPadM(double lengthM, double widthM) {
    return toBuilder()
        .padLengthM(Args.inRange("padLengthM", lengthM, 1, 50))
        .padWidthM(Args.inRange("padWidthM", widthM, 1, 50))
        .build();
  }

  /** A copy that leaves out patches of benches under this power, kWp. */
  public final SitingRules withMinPatchKwp(double kwp) {
    return toBuilder().minPatchKwp(Args.nonNegative("minPatchKwp", kwp)).build();
  }

  /** A copy under which a plant's land is its fenced part only, or else the whole parcel. */
  public final SitingRules withFencedLandOnly(boolean fencedOnly) {
    return toBuilder().hasFencedLandOnly(fencedOnly).build();
  }

  final SitingValues values() {
    return new SitingValues(
        setbackM(),
        corridorWidthM(),
        maxCrossingM(),
        roadWidthM(),
        roadSpacingM(),
        benchGapM(),
        maxTrackerLengthM(),
        hasAlignedColumns(),
        maxSlopeAlong(),
        maxSlopeAcross(),
        padLengthM(),
        padWidthM(),
        minPatchKwp());
  }

  @Override
  public final String toString() {
    return "Setback of %s m, %s, %s, slopes up to %s along and %s across"
        .formatted(
            Text.number(setbackM()),
            roadWidthM() > 0 ? "roads of " + Text.number(roadWidthM()) + " m" : "no roads",
            hasAlignedColumns() ? "aligned columns" : "sliding rows",
            Text.percent(maxSlopeAlong(), 1),
            Text.percent(maxSlopeAcross(), 1));
  }

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder setbackM(double value);

    abstract Builder corridorWidthM(double value);

    abstract Builder maxCrossingM(double value);

    abstract Builder roadWidthM(double value);

    abstract Builder roadSpacingM(double value);

    abstract Builder benchGapM(double value);

    abstract Builder maxTrackerLengthM(double value);

    abstract Builder hasAlignedColumns(boolean value);

    abstract Builder maxSlopeAlong(double value);

    abstract Builder maxSlopeAcross(double value);

    abstract Builder padLengthM(double value);

    abstract Builder padWidthM(double value);

    abstract Builder minPatchKwp(double value);

    abstract Builder hasFencedLandOnly(boolean value);

    abstract SitingRules build();
  }
}
