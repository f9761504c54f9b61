package io.github.sunrow.optimizer.internal.search;

import java.util.List;

/**
 * What a search found, whether of rectangles, of a parcel, or of a plant with its battery.
 *
 * @param leaders the best designs, best first, each of a different layout; feasible or not
 * @param bestOfEach of each option that has a layout within the limits, in no order
 * @param highestScoreLeft the highest that a design which was not tuned could score
 * @param refusals why designs that fit on a parcel could not be drawn
 */
public record SearchResult(
    List<RatedDesign> leaders,
    List<RatedDesign> bestOfEach,
    double highestScoreLeft,
    List<String> refusals) {}
