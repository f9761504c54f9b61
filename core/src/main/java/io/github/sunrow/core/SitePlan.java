package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Rectangles;
import io.github.sunrow.core.internal.Required;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.util.List;
import java.util.Map;

/**
 * A plant drawn on its land: every bench, station, road, fence and cable. Coordinates are metres in
 * a transverse Mercator of scale 1 on WGS84, whose (0, 0) and central meridian are at {@link
 * #origin()}.
 */
@AutoValue
public abstract class SitePlan {
  SitePlan() {}

  /** An empty builder. Every value without a stated default is needed. */
  public static Builder builder() {
    return new AutoValue_SitePlan.Builder().hasFencedLandOnly(false);
  }

  /** A builder that holds this plan's values. Nothing is placed or counted again. */
  public abstract Builder toBuilder();

  /**
   * The place on Earth of the point (0, 0), where the plan's north is true north. It has the
   * parcel's name.
   */
  public abstract Site origin();

  /**
   * A rectangle that approximates the typical sub-park. It has the bench, string, mounting, pitch,
   * inverter and cabling of the whole plan.
   */
  public abstract SubPark subPark();

  /** What lies between the stations and the meter. */
  public abstract GridConnection gridConnection();

  /**
   * The direction across the rows that is called the front, in degrees clockwise from north. Fixed
   * benches face it. For a tracker it is a quarter turn clockwise from the axis's azimuth.
   */
  public abstract double frontAzimuthDeg();

  /** The parcel's plots, joined where they touch. */
  public abstract List<PlanArea> boundary();

  /** The areas that nothing may stand on. They may stick out of the boundary. */
  public abstract List<PlanArea> exclusions();

  /** The strips that stay free of benches, as under a power line. */
  public abstract List<PlanArea> corridors();

  /** Every bench. */
  public abstract List<PlacedBench> benches();

  /** One station for each sub-park, in the order of their numbers. */
  public abstract List<Station> stations();

  /** The roads that join every station to the connection, which is also the access. */
  public abstract List<Road> roads();

  /** The fenced areas. The fence runs along each outline, but not round its holes. */
  public abstract List<PlanArea> fences();

  /** The lines of the trenches. No two overlap. */
  public abstract List<List<PlanPoint>> trenches();

  /** One circuit from each station; none where the grid connection has no feeders. */
  public abstract List<MvCircuit> mvCircuits();

  /** The point of connection. */
  public abstract PlanPoint connection();

  /** The counts and lengths. */
  public abstract TakeOff takeOff();

  /** The part of the roads that lies off the parcel and needs a right of way, m. */
  public abstract double offLandRoadM();

  /** The part of the trenches that lies off the parcel and needs a right of way, m. */
  public abstract double offLandTrenchM();

  /** Where the land went: areas in m² by their use, which add up to the boundary's. */
  public abstract Map<String, Double> landUseM2();

  /** Whether the plant pays for its fenced land only, and not for the whole parcel. */
  public abstract boolean hasFencedLandOnly();

  /** What was left out or needs a second look. */
  public abstract List<String> warnings();

  /** The land that is paid for, m²: all inside the boundary, or only the fenced part. */
  public final double landM2() {
    return hasFencedLandOnly()
        ? takeOff().fencedM2()
        : landUseM2().values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /**
   * The height of every bench's middle, m: that given to the typical sub-park, or else its
   * {@linkplain SubPark#centerHeightM() default} on the mean slope of the benches.
   */
  public final double centerHeightM() {
    double along = benches().stream().mapToDouble(PlacedBench::slopeAlong).average().orElse(0);
    double across = benches().stream().mapToDouble(PlacedBench::slopeAcross).average().orElse(0);
    double angleDeg = Math.toDegrees(Math.atan(Math.hypot(along, across)));
    Slope mean = Slope.of(Math.min(Slope.STEEPEST_DEG, angleDeg), Azimuth.fromNorth(0));
    return subPark().toBuilder().slope(mean).build().centerHeightM();
  }

  /** The ground under a bench; a tracker's when it lies flat. */
  public final PlanArea footprint(PlacedBench bench) {
    SubPark typical = subPark();
    int sides = typical.benchCount() / (typical.columns() * typical.rows());
    return Rectangles.of(
        bench.center(), frontAzimuthDeg(), typical.bench().widthM(), typical.footprintM() / sides);
  }

  @Override
  public final String toString() {
    TextTable land = TextTable.ofFigures("Land");
    landUseM2().forEach((use, m2) -> land.row(use, Text.fixed(m2 / 1e4, 2), "ha"));
    return "Site plan at " + origin() + "\n" + takeOff() + "\n" + land;
  }

  /** Collects the values, which the getters of the same names describe. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link SitePlan#origin()}. */
    public abstract Builder origin(Site origin);

    /** Sets {@link SitePlan#subPark()}. */
    public abstract Builder subPark(SubPark subPark);

    /** Sets {@link SitePlan#gridConnection()}. */
    public abstract Builder gridConnection(GridConnection gridConnection);

    /** Sets {@link SitePlan#frontAzimuthDeg()}. */
    public abstract Builder frontAzimuthDeg(double frontAzimuthDeg);

    /** Sets {@link SitePlan#boundary()}. */
    public abstract Builder boundary(List<PlanArea> boundary);

    /** Sets {@link SitePlan#exclusions()}. */
    public abstract Builder exclusions(List<PlanArea> exclusions);

    /** Sets {@link SitePlan#corridors()}. */
    public abstract Builder corridors(List<PlanArea> corridors);

    /** Sets {@link SitePlan#benches()}. */
    public abstract Builder benches(List<PlacedBench> benches);

    /** Sets {@link SitePlan#stations()}. */
    public abstract Builder stations(List<Station> stations);

    /** Sets {@link SitePlan#roads()}. */
    public abstract Builder roads(List<Road> roads);

    /** Sets {@link SitePlan#fences()}. */
    public abstract Builder fences(List<PlanArea> fences);

    /** Sets {@link SitePlan#trenches()}. */
    public abstract Builder trenches(List<List<PlanPoint>> trenches);

    /** Sets {@link SitePlan#mvCircuits()}. */
    public abstract Builder mvCircuits(List<MvCircuit> mvCircuits);

    /** Sets {@link SitePlan#connection()}. */
    public abstract Builder connection(PlanPoint connection);

    /** Sets {@link SitePlan#takeOff()}. */
    public abstract Builder takeOff(TakeOff takeOff);

    /** Sets {@link SitePlan#offLandRoadM()}. */
    public abstract Builder offLandRoadM(double offLandRoadM);

    /** Sets {@link SitePlan#offLandTrenchM()}. */
    public abstract Builder offLandTrenchM(double offLandTrenchM);

    /** Sets {@link SitePlan#landUseM2()}. */
    public abstract Builder landUseM2(Map<String, Double> landUseM2);

    /** Sets {@link SitePlan#hasFencedLandOnly()}; false by default. */
    public abstract Builder hasFencedLandOnly(boolean fencedOnly);

    /** Sets {@link SitePlan#warnings()}. */
    public abstract Builder warnings(List<String> warnings);

    abstract List<PlanArea> boundary();

    abstract List<PlanArea> exclusions();

    abstract List<PlanArea> corridors();

    abstract List<PlacedBench> benches();

    abstract List<Station> stations();

    abstract List<Road> roads();

    abstract List<PlanArea> fences();

    abstract List<List<PlanPoint>> trenches();

    abstract List<MvCircuit> mvCircuits();

    abstract List<String> warnings();

    abstract Map<String, Double> landUseM2();

    abstract SitePlan autoBuild();

    /** Makes the value. */
    public final SitePlan build() {
      Required.built("SitePlan", this::autoBuild);
      return boundary(List.copyOf(boundary()))
          .exclusions(List.copyOf(exclusions()))
          .corridors(List.copyOf(corridors()))
          .benches(List.copyOf(benches()))
          .stations(List.copyOf(stations()))
          .roads(List.copyOf(roads()))
          .fences(List.copyOf(fences()))
          .trenches(List.copyOf(trenches()))
          .mvCircuits(List.copyOf(mvCircuits()))
          .warnings(Messages.copyOf(warnings()))
          .landUseM2(Messages.copyOf(landUseM2()))
          .autoBuild();
    }
  }
}
