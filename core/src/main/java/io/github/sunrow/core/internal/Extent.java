package io.github.sunrow.core.internal;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SubPark;

/**
 * What a sub-park's land depends on, besides its geometry.
 *
 * @param aisleShare the share of its rows whose aisle counts as its land
 */
public record Extent(double benchCount, double aisleShare) {
  /** Fills any area, so it leaves a least area without effect. */
  public static final Extent ENDLESS = new Extent(Double.POSITIVE_INFINITY, 1);

  /** Side by side, every row has an aisle. A sub-park that stands alone has one fewer. */
  public static Extent of(double benchCount, int rows, boolean sideBySide) {
    return new Extent(benchCount, sideBySide ? 1 : 1 - 1.0 / rows);
  }

  /** That of each of a plant's identical sub-parks. */
  public static Extent of(Plant plant) {
    SubPark park = plant.subPark();
    return of((double) park.columns() * park.rows(), park.rows(), Arrangement.isSideBySide(plant));
  }

  /** The land at the geometry of a sample row and at this pitch, m². */
  public double landM2(SubPark row, double pitchM) {
    double footprintM = row.footprintM();
    return benchCount * row.columnSpacingM() * (footprintM + (pitchM - footprintM) * aisleShare);
  }

  /** The pitch at which it takes this land. With no aisle, every pitch does or none. */
  public double pitchM(SubPark row, double landM2) {
    double spareM = landM2 / (benchCount * row.columnSpacingM()) - row.footprintM();
    return aisleShare > 0
        ? row.footprintM() + spareM / aisleShare
        : Math.copySign(Double.POSITIVE_INFINITY, spareM);
  }
}
