package io.github.sunrow.layout;

import io.github.sunrow.core.Site;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.layout.internal.ground.Land;
import io.github.sunrow.layout.internal.ground.Relief;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The land that a plant may stand on: plots with their holes, exclusions, corridors, the point of
 * connection, and a terrain or level ground. Plots that overlap or touch are joined, and an outline
 * that crosses itself is repaired. Areas are those of the map at sea level.
 *
 * <p>A parcel has at most 200,000 vertices and 20,000 ha, all within 50 km of each other.
 */
public final class Parcel {
  private static final double MAX_MISSING_TERRAIN = 0.02;

  private static final double MAX_CONNECTION_M = 100_000;

  /** What the caller gave. */
  private record Given(
      String name, List<Outline> plots, List<Outline> exclusions, List<Outline> corridors) {}

  /** A terrain under the land, with what there is to say of it. */
  private record Ground(@Nullable Terrain terrain, Relief relief, List<Message> notes) {}

  private final Given given;
  private final Land land;
  private final List<Message> landWarnings;
  private final @Nullable Site connection;
  private final Ground ground;

  private Parcel(
      Given given, Land land, List<Message> warnings, @Nullable Site connection, Ground ground) {
    this.given = given;
    this.land = land;
    this.landWarnings = warnings;
    this.connection = connection;
    this.ground = ground;
  }

  /** A level parcel of these plots. */
  public static Parcel of(Outline... plots) {
    Builder builder = builder();
    for (Outline plot : plots) {
      builder.addPlot(plot);
    }
    return builder.build();
  }

  /** A builder, which needs at least one plot. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * A copy on this terrain. Heights may be missing for up to 2 % of the land; they are then taken
   * from the nearest ones, with a warning.
   *
   * @throws IllegalArgumentException if the terrain does not cover the land
   */
  public Parcel withTerrain(Terrain terrain) {
    Relief relief = new Relief(Args.notNull("terrain", terrain).surface(), land);
    double missing = relief.missingShare(land.pieces());
    if (missing > MAX_MISSING_TERRAIN) {
      throw Args.refused(
          "%s does not cover the parcel at %.4f, %.4f: it has no height for %s of the land. Check"
              + " the terrain's extent, its voids, its CRS and the order of its axes.",
          terrain, center().latitudeDeg(), center().longitudeDeg(), Text.percent(missing, 0));
    }
    List<Message> warnings = new ArrayList<>(Messages.in(terrain.warnings()));
    if (missing > 0) {
      warnings.add(
          Message.of(
              "layout.terrain-voids",
              "The terrain has no height for {0} of the land. The nearest heights were used there.",
              Message.percent(missing, 2)));
    }
    Ground under = new Ground(terrain, relief, List.copyOf(warnings));
    return new Parcel(given, land, landWarnings, connection, under);
  }

  /** A copy whose cables end at this place, on the land or off it. */
  public Parcel withConnection(double latitudeDeg, double longitudeDeg) {
    Site place = Site.of(latitudeDeg, longitudeDeg);
    double distanceM = land.frame().distanceM(latitudeDeg, longitudeDeg);
    if (distanceM > MAX_CONNECTION_M) {
      throw Args.refused(
          "The point of connection is %,.0f km from the parcel, and the limit is %.0f km. Is the"
              + " latitude first?",
          distanceM / 1e3, MAX_CONNECTION_M / 1e3);
    }
    Land moved =
        new Land(
            land.frame(),
            land.boundary(),
            land.usable(),
            land.plots(),
            land.exclusions(),
            land.corridors(),
            land.frame().toMetres(latitudeDeg, longitudeDeg));
    return new Parcel(given, moved, landWarnings, place, ground);
  }

  /** The name; empty unless given. */
  public String name() {
    return given.name();
  }

  /** The area of the plots, less their holes and the exclusions. */
  public double areaM2() {
    return land.usable().getArea();
  }

  /** The area of the plots, less their holes only. */
  public double boundaryAreaM2() {
    return land.boundary().getArea();
  }

  /** The centroid of the land, at the terrain's height if there is one. */
  public Site center() {
    double heightM = Math.max(-500, Math.min(9000, ground.relief().heightM(0, 0)));
    return land.frame().origin().withElevationM(heightM);
  }

  /** The point of connection: as given, or else the point of the edge nearest to the centre. */
  public Site connection() {
    return connection != null
        ? connection
        : land.frame().toSite(land.connection().x, land.connection().y);
  }

  /** The terrain; empty on level ground. */
  public Optional<Terrain> terrain() {
    return Optional.ofNullable(ground.terrain());
  }

  /** What was assumed, repaired or left out. */
  public List<String> warnings() {
    List<Message> warnings = new ArrayList<>(landWarnings);
    warnings.addAll(ground.notes());
    if (connection == null) {
      warnings.add(
          Message.of(
              "layout.connection-assumed",
              "No point of connection was given, so it is on the parcel's edge, at latitude {0}"
                  + " and longitude {1}.",
              Message.fixed(connection().latitudeDeg(), 5),
              Message.fixed(connection().longitudeDeg(), 5)));
    }
    return Messages.english(warnings);
  }

  /** The geometry in metres about the centre, to hand to the internal packages. */
  Land land() {
    return land;
  }

  /** The heights in the frame of {@link #land()}. */
  Relief relief() {
    return ground.relief();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parcel parcel
        && given.equals(parcel.given)
        && Objects.equals(connection, parcel.connection)
        && terrain().equals(parcel.terrain());
  }

  @Override
  public int hashCode() {
    return Objects.hash(given, connection, terrain());
  }

  @Override
  public String toString() {
    Site center = land.frame().origin();
    return (name().isEmpty() ? "Parcel" : name())
        + " ("
        + Text.fixed(areaM2() / 1e4, 1)
        + " ha at "
        + Text.fixed(center.latitudeDeg(), 4)
        + ", "
        + Text.fixed(center.longitudeDeg(), 4)
        + terrain().map(terrain -> ", on " + terrain).orElse(", level")
        + ")";
  }

  /** Collects a parcel's outlines. */
  public static final class Builder {
    private String name = "";
    private final List<Outline> plots = new ArrayList<>();
    private final List<Outline> exclusions = new ArrayList<>();
    private final List<Outline> corridors = new ArrayList<>();
    private List<String> warnings = List.of();

    private Builder() {}

    /** The parcel's name, which its plans bear too. */
    public Builder name(String name) {
      this.name = Args.notNull("name", name);
      return this;
    }

    /** Adds land. */
    public Builder addPlot(Outline plot) {
      plots.add(Args.notNull("plot", plot));
      return this;
    }

    /** Adds an area that nothing may stand on or cross. It may stick out of the land. */
    public Builder addExclusion(Outline exclusion) {
      exclusions.add(Args.notNull("exclusion", exclusion));
      return this;
    }

    /** Adds the centre line of a strip that stays free of benches, as under a power line. */
    public Builder addCorridor(Outline line) {
      if (!Args.notNull("line", line).holes().isEmpty()) {
        throw Args.refused("A corridor is a line, so %s cannot have holes.", line);
      }
      corridors.add(line);
      return this;
    }

    /** Notes on how the parcel was read or made, which come first among its warnings. */
    public Builder warnings(List<String> warnings) {
      this.warnings = Messages.copyOf(Args.notNull("warnings", warnings));
      return this;
    }

    /** The parcel, on level ground and with its point of connection on the edge. */
    public Parcel build() {
      if (plots.isEmpty()) {
        throw Args.refused("A parcel needs at least one plot.");
      }
      Given given =
          new Given(name, List.copyOf(plots), List.copyOf(exclusions), List.copyOf(corridors));
      List<Message> notes = new ArrayList<>(Messages.in(warnings));
      Land land =
          LandProjection.of(name, given.plots(), given.exclusions(), given.corridors(), notes);
      Ground level = new Ground(null, Relief.LEVEL, List.of());
      return new Parcel(given, land, List.copyOf(notes), null, level);
    }
  }
}
