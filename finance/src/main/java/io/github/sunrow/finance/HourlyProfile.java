package io.github.sunrow.finance;

import io.github.sunrow.core.HourlyWeights;

/**
 * How a plant's energy falls in the hours, where that changes as it ages. An appraisal needs only
 * each year's mean price, weighted by the energy. A simulation can give that without returning
 * every hour. An implementation must be immutable and thread-safe.
 */
public interface HourlyProfile {
  /** The delivery's hours before degradation, as for {@link Energy#withHourlyShape}. */
  double[] shape();

  /** The curtailed energy's hours before degradation; empty if there is none. */
  double[] curtailedShape();

  /**
   * For each of so many years from the first, the sum over the hours of the weight times the energy
   * delivered, over that energy; 0 in a year that has none.
   */
  double[] meanByYear(HourlyWeights weights, int years);

  /** Like {@link #meanByYear}, for the curtailed energy. */
  double[] curtailedMeanByYear(HourlyWeights weights, int years);
}
