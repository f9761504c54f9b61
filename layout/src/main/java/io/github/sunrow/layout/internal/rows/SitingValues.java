package io.github.sunrow.layout.internal.rows;

import java.util.OptionalDouble;

/** The values of {@code SitingRules}, which describes them. A road width of 0 means no roads. */
public record SitingValues(
    double setbackM,
    double corridorWidthM,
    double maxCrossingM,
    double roadWidthM,
    OptionalDouble roadSpacingM,
    OptionalDouble benchGapM,
    double maxTrackerLengthM,
    boolean alignedColumns,
    double maxSlopeAlong,
    double maxSlopeAcross,
    double padLengthM,
    double padWidthM,
    double minPatchKwp) {
  /** The free ground between a bench and a road or a pad. */
  public static final double SHOULDER_M = 1;

  public boolean hasRoads() {
    return roadWidthM > 0;
  }

  /** A road with its shoulders; 0 without roads. */
  public double laneWidthM() {
    return hasRoads() ? roadWidthM + 2 * SHOULDER_M : 0;
  }

  /** From an edge to the benches: the setback, widened if a road would not fit in it. */
  public double clearanceM() {
    return Math.max(setbackM, laneWidthM());
  }
}
