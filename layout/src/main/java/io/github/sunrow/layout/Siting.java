package io.github.sunrow.layout;

import io.github.sunrow.core.Bench;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.layout.internal.ground.Relief;
import io.github.sunrow.layout.internal.math.Lazy;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.PreparedLand;
import io.github.sunrow.layout.internal.rows.RowShape;
import io.github.sunrow.layout.internal.works.Links;
import io.github.sunrow.layout.internal.works.Placement;
import io.github.sunrow.layout.internal.works.PlanDrawing;
import io.github.sunrow.layout.internal.works.RowDesign;
import java.util.function.Supplier;

/**
 * A parcel prepared under its rules. It counts the benches that fit, and makes plans. Keep one for
 * all the designs of a parcel: it is thread-safe, and the same design always gives the same plan.
 *
 * <p>Fixed, east-west and one-axis rows can be placed, at any azimuth. Two-axis trackers, and
 * trackers with a tilted axis, are refused.
 */
public final class Siting {
  /** The spacing of the roads where neither the rules nor a sub-park give one. */
  private static final double USUAL_ROAD_SPACING_M = 250;

  private static final double MAX_BENCHES = 2e6;

  private final Parcel parcel;
  private final SitingRules rules;
  private final PreparedLand land;
  private final Supplier<Links> links;

  private Siting(Parcel parcel, SitingRules rules) {
    this.parcel = parcel;
    this.rules = rules;
    PreparedLand prepared = PreparedLand.of(parcel.land(), parcel.relief(), rules.values());
    land = prepared;
    links = Lazy.of(() -> new Links(prepared));
  }

  /** Prepares a parcel. */
  public static Siting of(Parcel parcel, SitingRules rules) {
    return new Siting(Args.notNull("parcel", parcel), Args.notNull("rules", rules));
  }

  /** The parcel. */
  public Parcel parcel() {
    return parcel;
  }

  /** The rules. */
  public SitingRules rules() {
    return rules;
  }

  /** The land inside the setback and outside the corridors, however steep, m². */
  public double buildableM2() {
    return land.buildable().getArea();
  }

  /**
   * The benches that fit at the best offsets, less those that are too steep; an east-west roof is
   * two. Land is kept for a road every 250 m, unless the rules say otherwise. A plan holds somewhat
   * fewer, since it has stations, whole strings and no strays.
   */
  public int benchCount(Bench bench, Mounting mounting, double pitchM) {
    RowShape shape =
        RowShape.of(
            Args.notNull("bench", bench),
            Args.notNull("mounting", mounting),
            pitchM,
            1,
            USUAL_ROAD_SPACING_M,
            land.rules(),
            land.land().frame().origin());
    return PieceRows.count(land, withinLimit(shape)) * shape.benchCountPerUnit();
  }

  /**
   * The plan that fills the parcel.
   *
   * @param typical gives the bench, string, mounting, pitch, inverters and cabling. Its DC/AC is
   *     the wanted one; its columns and rows matter only through that.
   * @throws IllegalArgumentException if no bench fits
   */
  public SitePlan plan(SubPark typical, GridConnection grid) {
    return draw(typical, grid, Double.POSITIVE_INFINITY);
  }

  /**
   * The plan of at most this nameplate, on the best of the land: near the connection, in one block,
   * and level or sloping the way that fixed benches face.
   *
   * @throws IllegalArgumentException if no bench fits
   */
  public SitePlan plan(SubPark typical, GridConnection grid, double maxDcPowerKwp) {
    return draw(typical, grid, Args.positive("maxDcPowerKwp", maxDcPowerKwp));
  }

  /**
   * The nameplate of {@link #plan(SubPark, GridConnection, double)}, kWp, found without laying its
   * cables; 0 if no bench fits.
   */
  public double dcPowerKwp(SubPark typical, double maxDcPowerKwp) {
    return place(typical, GridConnection.direct(), Args.positive("maxDcPowerKwp", maxDcPowerKwp))
        .dcPowerKwp();
  }

  private SitePlan draw(SubPark typical, GridConnection grid, double maxDcPowerKwp) {
    Placement placement = place(typical, grid, maxDcPowerKwp);
    if (placement.isEmpty()) {
      RowShape shape = RowDesign.shapeOf(typical, land);
      throw maxDcPowerKwp < shape.unitKwp()
          ? Args.refused(
              "maxDcPowerKwp must be at least %.1f, for benches with whole strings, but is %s.",
              shape.unitKwp(), maxDcPowerKwp)
          : Args.refused(
              "No plant fits on %s. It has %,.0f m² inside the setback, and needs room for a station"
                  + " and for benches of %.1f by %.1f m. %s The rules are: %s.",
              parcel, buildableM2(), shape.unitM(), shape.footprintM(), remedy(shape), rules);
    }
    return PlanDrawing.of(placement).toBuilder()
        .hasFencedLandOnly(rules.hasFencedLandOnly())
        .build();
  }

  private String remedy(RowShape shape) {
    int places = PieceRows.count(PreparedLand.of(parcel.land(), Relief.LEVEL, land.rules()), shape);
    int steep = places - PieceRows.count(land, shape);
    return steep == 0
        ? "Try shorter benches or other rules."
        : ("Of the %d places for them, %d are too steep. Raise the limits on slope, or check the"
                + " unit of the terrain's heights.")
            .formatted(places, steep);
  }

  private Placement place(SubPark typical, GridConnection grid, double maxDcPowerKwp) {
    if (!Args.notNull("typical", typical).slope().isLevel()) {
      throw Args.refused(
          "On a parcel the terrain gives the slope, so the typical sub-park must be level, but its"
              + " ground is %s. Use Parcel.withTerrain.",
          typical.slope());
    }
    RowDesign design =
        new RowDesign(
            typical,
            Args.notNull("grid", grid),
            withinLimit(RowDesign.shapeOf(typical, land)),
            maxDcPowerKwp,
            DesignLimits.maxStringsPerInverter(typical),
            DesignLimits.maxStringsPerTrunk(typical));
    return new Placement(land, links.get(), design);
  }

  private RowShape withinLimit(RowShape shape) {
    double benches =
        shape.mounting().sides() * buildableM2() / (shape.benchStepM() * shape.pitchM());
    if (benches > MAX_BENCHES) {
      throw Args.refused(
          "About %,.0f benches would fit on %s, and the limit is %,.0f. Use longer benches, or"
              + " divide the parcel.",
          benches, parcel, MAX_BENCHES);
    }
    return shape;
  }

  @Override
  public String toString() {
    return "%s, with %s ha buildable. %s"
        .formatted(parcel, Text.fixed(buildableM2() / 1e4, 1), rules);
  }
}
