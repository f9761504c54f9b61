package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Extent;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.optimizer.internal.space.ElectricalSizing;
import io.github.sunrow.optimizer.internal.space.Interval;
import io.github.sunrow.optimizer.internal.space.Rectangle;
import io.github.sunrow.optimizer.internal.space.RowGeometry;
import io.github.sunrow.optimizer.internal.space.RowLayout;
import io.github.sunrow.optimizer.internal.space.SpacingRules;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The optimistic designs of a region, one for each azimuth, tilt or pole spacing, and number of
 * benches. Each has the light of the region's widest pitch, and the land and cables of its
 * narrowest. Of several layouts it takes the least shade, the cheapest cables and the least loss.
 */
final class Relaxation implements GeometryOptimizer.Surface<Bound> {
  /** The most that a simulation can scale a plant's DC power. */
  private static final double MOST_BENCH_FACTOR = 1.5;

  /** The most that a cabling can be stated to lose. */
  private static final double MOST_LOSS = 0.2;

  private final Scorer scorer;
  private final Region region;
  private final ElectricalSizing sizing;
  private final SpacingRules spacing;
  private final Rectangle leastSides;
  private final double cableCostPerBench;
  private final double lossAtStc;

  Relaxation(Scorer scorer, Region region) {
    this.scorer = scorer;
    this.region = region;
    sizing = region.sizing();
    spacing = sizing.spacing();
    leastSides = region.leastSides();
    cableCostPerBench = least(Region.Member::cableCostPerBench);
    lossAtStc = least(Region.Member::lossAtStc);
  }

  private double least(ToDoubleFunction<Region.Member> figure) {
    return region.members().stream().mapToDouble(figure).min().orElse(0);
  }

  /** The numbers of benches that fit on the land. */
  @Override
  public Interval innerRange(double tiltOrPoleSpacing) {
    Interval counts = region.benchCounts();
    if (counts.isPoint()) {
      return counts;
    }
    SubPark row = sizing.sampleRow(tiltOrPoleSpacing);
    double eachM2 = extent(1).landM2(row, pitchesM(row, counts.min()).min());
    return new Interval(counts.min(), counts.clamp(spacing.mostLandM2() / eachM2));
  }

  @Override
  public Bound at(GeometryOptimizer.Point point) {
    Optional<OptimisticDesign> design =
        region.isOneLayout() ? Optional.of(ofOneLayout(point)) : ofManyLayouts(point);
    Rating rating = design.map(scorer::rate).orElse(new Rating.Plain(Double.POSITIVE_INFINITY, 1));
    return new Bound(rating.score(), rating.margin(), point);
  }

  private OptimisticDesign ofOneLayout(GeometryOptimizer.Point point) {
    RowLayout layout = new RowLayout(sizing, region.members().get(0).rectangle(), region.range());
    Interval pitchesM = layout.pitchesM(point.tiltOrPoleSpacing());
    Plant narrow = layout.plant(geometry(point, pitchesM.min()));
    Plant wide = layout.plant(geometry(point, pitchesM.max()));
    Wiring shortest = Wiring.of(narrow);
    // Over a year, cables lose less than twice the share that they lose at their rated power.
    double regained = 2 * (ratedLoss(Wiring.of(wide)) - ratedLoss(shortest));
    return new OptimisticDesign(wide, 1, 1 + regained, narrow.landM2(), shortest.cost(), 1);
  }

  private static double ratedLoss(Wiring wiring) {
    return wiring.dcLossAtStc() + wiring.acLossAtNominal() + wiring.mvLossAtNominal();
  }

  /** Empty where no plant that can be simulated stands for the layouts. */
  private Optional<OptimisticDesign> ofManyLayouts(GeometryOptimizer.Point point) {
    double benchCount = point.inner();
    Rectangle simulated = evenlyLoaded(benchCount);
    double benchFactor = benchCount / simulated.benchCount();
    if (benchFactor > MOST_BENCH_FACTOR) {
      return Optional.empty();
    }
    SubPark row = sizing.sampleRow(point.tiltOrPoleSpacing());
    Interval pitchesM = pitchesM(row, benchCount);
    double landM2 = extent(benchCount).landM2(row, pitchesM.min());
    if (region.sizeRatio() == 1) {
      landM2 = Math.max(landM2, spacing.leastLandM2());
    }
    Plant plant =
        sizing.plantWithStatedLoss(
            simulated,
            geometry(point, pitchesM.max()),
            Math.min(MOST_LOSS, lossAtStc / benchFactor));
    if (!region.hasOneNumberOfLines()) {
      // A further line of sub-parks makes the field shallower, so more of them may be less shaded.
      plant = plant.withSeparateSubParks(true);
    }
    return Optional.of(
        new OptimisticDesign(
            plant,
            benchFactor,
            1,
            sizing.subParks() * landM2,
            cableCostPerBench * benchCount,
            region.sizeRatio()));
  }

  /**
   * A rectangle of about so many benches that is no more shaded than any of the region's, and whose
   * strings the inverters share evenly, which clips the least. Rows are given up until its columns
   * can come near that number.
   */
  private Rectangle evenlyLoaded(double benchCount) {
    int rows = leastSides.rows();
    while (rows > 1 && 4.0 * rows * evenColumns(rows) > region.benchCounts().min()) {
      rows--;
    }
    int step = evenColumns(rows);
    int steps = (int) Math.max(1, Math.round(benchCount / rows / step));
    // Two-axis trackers are shaded by their neighbours along the row too.
    return new Rectangle(
        step * (sizing.isOnPoles() ? Math.min(steps, leastSides.columns() / step) : steps), rows);
  }

  /** The fewest columns of so many rows whose strings the inverters share evenly. */
  private int evenColumns(int rows) {
    int inverters = sizing.inverters();
    return sizing.columnStep() * (inverters / ArithmeticUtils.gcd(inverters, rows));
  }

  private Extent extent(double benchCount) {
    return spacing.extent(benchCount, leastSides.rows());
  }

  private Interval pitchesM(SubPark row, double benchCount) {
    return spacing.pitchesM(row, region.range(), extent(benchCount), Extent.ENDLESS);
  }

  private static RowGeometry geometry(GeometryOptimizer.Point point, double pitchM) {
    return new RowGeometry(point.tiltOrPoleSpacing(), point.azimuthDeg(), pitchM);
  }
}
