package io.github.sunrow.optimizer.internal.space;

import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Extent;
import io.github.sunrow.optimizer.Variable;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where a sizing's rows may stand: the tilts or pole spacings and the pitches that are left by the
 * least aisle and by the study's bounds on pitch, GCR and land.
 */
public final class SpacingRules {
  private static final Interval CONCEIVABLE_PITCHES_M = new Interval(0.1, 1000);
  private static final double WIDEST_PITCH_IN_FOOTPRINTS = 10;

  /** Smaller than the rounding that the design limits allow for. */
  private static final double ROUNDING_M = 1e-13;

  private static final int BISECTIONS = 24;

  /** What bounds the pitch. Each bound moves one way as the tilt or pole spacing grows. */
  private enum Rule {
    AISLE,
    PITCH,
    GCR,
    LAND
  }

  private static final Rule[] RULES = Rule.values();

  private final ElectricalSizing sizing;
  private final GeometryRange given;
  private final Interval gcrs;
  private final Interval landM2;
  private final boolean fillsByRows;

  SpacingRules(ElectricalSizing sizing) {
    DesignFamily family = sizing.family();
    this.sizing = sizing;
    gcrs = family.range(Variable.GROUND_COVER_RATIO);
    SubPark row = sizing.sampleRow();
    double flatM = Math.max(row.footprintM(), row.bench().slantM());
    Interval usual =
        new Interval(0, WIDEST_PITCH_IN_FOOTPRINTS * flatM + family.limits().minAisleM());
    boolean byGcr = family.space().restricts(Variable.GROUND_COVER_RATIO);
    Interval pitchesM =
        family.range(Variable.PITCH_M, byGcr ? Interval.ALL : usual).and(CONCEIVABLE_PITCHES_M);
    given = new GeometryRange(sizing.tiltsOrPoleSpacings(), sizing.azimuthsDeg(), pitchesM);
    landM2 = family.range(Variable.LAND_M2).over(sizing.subParks());
    fillsByRows = landM2.isPoint() && (pitchesM.isPoint() || gcrs.isPoint());
  }

  /** The ranges that the study gave, or their defaults. */
  public GeometryRange given() {
    return given;
  }

  /** The least land that an allowed sub-park takes, m². */
  public double leastLandM2() {
    return fillsByRows ? 0 : landM2.min();
  }

  /** The most land that an allowed sub-park takes, m². */
  public double mostLandM2() {
    return landM2.max();
  }

  /** The extent of a sub-park of so many benches in so many rows. */
  public Extent extent(double benchCount, int rows) {
    return Extent.of(benchCount, rows, sizing.standsSideBySide());
  }

  /** What must reach the least area. Rows of a pinned pitch need only leave no room for another. */
  Extent filling(int columns, int rows) {
    int counted = fillsByRows ? rows + 1 : rows;
    return extent((double) columns * counted, counted);
  }

  /** What fills as much as any layout of up to so many benches, in so many rows or more. */
  public Extent mostFilling(double benchCount, int leastRows) {
    return new Extent(benchCount * (fillsByRows ? 1 + 1.0 / leastRows : 1), 1);
  }

  /**
   * The part of a range in which rows can stand, if there is any.
   *
   * @param fitting what must keep within the most land
   * @param filling what must reach the least land
   */
  public Optional<GeometryRange> narrow(GeometryRange range, Extent fitting, Extent filling) {
    Interval open = range.tiltsOrPoleSpacings();
    if (!sizing.canBeBuilt()) {
      return Optional.empty();
    }
    SubPark low = sizing.sampleRow(open.min());
    SubPark high = sizing.sampleRow(open.max());
    for (Rule floor : RULES) {
      for (Rule ceiling : RULES) {
        Predicate<SubPark> fits =
            row ->
                bounds(floor, row, range, fitting, filling).min()
                    <= bounds(ceiling, row, range, fitting, filling).max() + ROUNDING_M;
        if (!fits.test(low) && !fits.test(high)) {
          return Optional.empty();
        } else if (!fits.test(low)) {
          open = new Interval(edge(open.max(), open.min(), fits), open.max());
          low = sizing.sampleRow(open.min());
        } else if (!fits.test(high)) {
          open = new Interval(open.min(), edge(open.min(), open.max(), fits));
          high = sizing.sampleRow(open.max());
        }
      }
    }
    Interval pitchesM = range.pitchesM();
    for (Rule rule : RULES) {
      pitchesM =
          pitchesM.and(
              bounds(rule, low, range, fitting, filling)
                  .span(bounds(rule, high, range, fitting, filling)));
    }
    return Optional.of(new GeometryRange(open, range.azimuthsDeg(), orItsEnd(pitchesM)));
  }

  private double edge(double inside, double outside, Predicate<SubPark> fits) {
    return Interval.edge(inside, outside, BISECTIONS, value -> fits.test(sizing.sampleRow(value)));
  }

  /** The pitches of a narrowed range that are allowed at the geometry of a sample row. */
  public Interval pitchesM(SubPark row, GeometryRange range, Extent fitting, Extent filling) {
    Interval pitchesM = Interval.ALL;
    for (Rule rule : RULES) {
      pitchesM = pitchesM.and(bounds(rule, row, range, fitting, filling));
    }
    return orItsEnd(pitchesM);
  }

  /** The pitches that all but the land allow at the geometry of a sample row. */
  public Interval pitchesWithoutLandM(SubPark row) {
    return pitchesM(row, given, new Extent(0, 1), Extent.ENDLESS);
  }

  /** Rounding can put the ends of a single allowed pitch out of order. */
  private static Interval orItsEnd(Interval pitchesM) {
    if (!pitchesM.isEmpty()) {
      return pitchesM;
    }
    return Interval.point(Double.isFinite(pitchesM.max()) ? pitchesM.max() : pitchesM.min());
  }

  private Interval bounds(
      Rule rule, SubPark row, GeometryRange range, Extent fitting, Extent filling) {
    return switch (rule) {
      case AISLE ->
          new Interval(
              row.footprintM() + sizing.family().limits().minAisleM(), Double.POSITIVE_INFINITY);
      case PITCH -> range.pitchesM();
      case GCR -> {
        double coveredM = row.groundCoverRatio() * row.pitchM();
        yield new Interval(coveredM / gcrs.max(), coveredM / gcrs.min());
      }
      case LAND ->
          new Interval(filling.pitchM(row, landM2.min()), fitting.pitchM(row, landM2.max()));
    };
  }
}
