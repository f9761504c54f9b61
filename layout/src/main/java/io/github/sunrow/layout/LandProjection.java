package io.github.sunrow.layout;

import static io.github.sunrow.layout.internal.ground.Land.GEOMETRY;

import io.github.sunrow.core.Site;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.layout.internal.ground.Crossings;
import io.github.sunrow.layout.internal.ground.Land;
import io.github.sunrow.layout.internal.ground.Land.Named;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Projects a parcel's outlines into a frame, repairs them, and joins them into its land. */
final class LandProjection {
  private static final double MAX_AREA_M2 = 2e8;
  private static final double MAX_REACH_M = 50_000;

  /** Coordinates rounded to six decimals of a degree part neighbouring plots by less than this. */
  private static final double SLIVER_M = 0.25;

  /** The default connection keeps this far from exclusions, so that a road to it clears them. */
  private static final double ACCESS_CLEARANCE_M = 5;

  private static final int EDGE_SAMPLES = 5000;

  private final LocalFrame frame;
  private final List<Message> repaired = new ArrayList<>();
  private final List<Named> plots;
  private final List<Named> exclusions;
  private final Geometry boundary;
  private final Geometry excluded;
  private final Geometry usable;

  private LandProjection(Site origin, List<Outline> plots, List<Outline> exclusions) {
    frame = new LocalFrame(origin);
    Crossings.refuseTangle(
        Stream.concat(plots.stream(), exclusions.stream())
            .flatMap(LandProjection::withHoles)
            .map(outline -> points(outline, true))
            .toList());
    this.plots = plots.stream().map(this::area).toList();
    this.exclusions = exclusions.stream().map(this::area).toList();
    boundary = plots.size() > 1 ? withoutSlivers(union(this.plots)) : union(this.plots);
    excluded = union(this.exclusions);
    if (boundary.getArea() > MAX_AREA_M2) {
      throw Args.refused(
          "The parcel has %,.0f ha, and the limit is %,.0f ha.",
          boundary.getArea() / 1e4, MAX_AREA_M2 / 1e4);
    }
    usable = polygons(OverlayNGRobust.overlay(boundary, excluded, OverlayNG.DIFFERENCE));
    if (boundary.getArea() < 1) {
      throw Args.refused("The outlines of the land enclose no area.");
    }
    if (usable.getArea() < 1) {
      throw Args.refused("The exclusions cover all of the land.");
    }
  }

  /** The land about its own centroid, which a first projection about one of its corners finds. */
  static Land of(
      String name,
      List<Outline> plots,
      List<Outline> exclusions,
      List<Outline> corridors,
      List<Message> warnings) {
    long vertices =
        Stream.of(plots, exclusions, corridors)
            .flatMap(List::stream)
            .flatMap(LandProjection::withHoles)
            .mapToLong(Outline::size)
            .sum();
    if (vertices > Land.MAX_VERTICES) {
      throw Args.refused(
          "The parcel has %,d vertices, and the limit is %,d.", vertices, Land.MAX_VERTICES);
    }
    Site corner = Site.of(plots.get(0).latitudeDeg(0), plots.get(0).longitudeDeg(0));
    LandProjection first = new LandProjection(corner, plots, exclusions);
    Point centroid = first.usable.getCentroid();
    Site center = first.frame.toSite(centroid.getX(), centroid.getY()).withName(name);
    return new LandProjection(center, plots, exclusions).land(corridors, warnings);
  }

  private static Stream<Outline> withHoles(Outline outline) {
    return Stream.concat(Stream.of(outline), outline.holes().stream());
  }

  private Land land(List<Outline> corridors, List<Message> warnings) {
    if (!repaired.isEmpty()) {
      warnings.add(
          Message.of(
              "layout.outlines-repaired",
              "Outlines that cross themselves or enclose nothing were repaired: {0}.",
              Message.join(", ", repaired.stream().distinct().limit(10).toList())));
    }
    List<Message> enclosed = enclosedPlots();
    if (!enclosed.isEmpty()) {
      warnings.add(
          Message.of(
              "layout.plots-enclosed",
              "Outlines that lie inside other land add nothing to it, and may be meant as"
                  + " exclusions: {0}.",
              Message.join(", ", enclosed)));
    }
    List<Named> lines =
        corridors.stream()
            .map(line -> new Named(line.name(), GEOMETRY.createLineString(points(line, false))))
            .toList();
    return new Land(frame, boundary, usable, plots, exclusions, lines, nearestOuterEdge());
  }

  /** A few of the plots that lie within the largest, clear of its edge. */
  private List<Message> enclosedPlots() {
    Named largest = Collections.max(plots, Comparator.comparingDouble(p -> p.geometry().getArea()));
    PreparedGeometry around = PreparedGeometryFactory.prepare(largest.geometry());
    return plots.stream()
        .filter(plot -> around.containsProperly(plot.geometry()))
        .map(
            plot ->
                Message.concat(
                    (plot.name() + " (").strip(),
                    Message.fixed(plot.geometry().getArea(), 0),
                    " m²)"))
        .limit(10)
        .toList();
  }

  /** The point of the outer edge that is nearest to the centre, and clear of the exclusions. */
  private Coordinate nearestOuterEdge() {
    Geometry edge = OverlayNGRobust.overlay(shells(boundary), excluded, OverlayNG.DIFFERENCE);
    Geometry open = edge.isEmpty() ? shells(usable) : edge;
    Coordinate center = new Coordinate(0, 0);
    Coordinate nearest = DistanceOp.nearestPoints(open, GEOMETRY.createPoint(center))[0];
    if (excluded.isEmpty()) {
      return nearest;
    }
    IndexedFacetDistance toExclusions = new IndexedFacetDistance(excluded);
    Coordinate[] along = Densifier.densify(open, open.getLength() / EDGE_SAMPLES).getCoordinates();
    return Stream.concat(
            Stream.of(nearest),
            Stream.of(along).sorted(Comparator.comparingDouble(center::distance)))
        .filter(at -> !toExclusions.isWithinDistance(GEOMETRY.createPoint(at), ACCESS_CLEARANCE_M))
        .findFirst()
        .orElse(nearest);
  }

  /**
   * Closes the slivers between plots that share an edge but not its vertices. Each would otherwise
   * be an edge of the land, with a setback and a fence. Land that has none stays exactly as it is.
   */
  private static Geometry withoutSlivers(Geometry land) {
    try {
      Geometry snapped =
          polygons(
              OverlayNG.overlay(
                  land, GEOMETRY.createPolygon(), OverlayNG.UNION, new SnappingNoder(SLIVER_M)));
      return land.getLength() - snapped.getLength() > 2 * SLIVER_M && snapped.isValid()
          ? snapped
          : land;
    } catch (TopologyException cannotBeSnapped) {
      return land;
    }
  }

  private static Geometry shells(Geometry area) {
    return GEOMETRY.createMultiLineString(
        Land.polygons(area).stream().map(Polygon::getExteriorRing).toArray(LinearRing[]::new));
  }

  private Named area(Outline outline) {
    Polygon polygon =
        GEOMETRY.createPolygon(
            ring(outline), outline.holes().stream().map(this::ring).toArray(LinearRing[]::new));
    if (polygon.isValid()) {
      return new Named(outline.name(), polygon);
    }
    repaired.add(
        Message.concat(
            (outline.name() + " (").strip(),
            Message.fixed(outline.latitudeDeg(0), 4),
            "°, ",
            Message.fixed(outline.longitudeDeg(0), 4),
            "°)"));
    return new Named(outline.name(), polygons(GeometryFixer.fix(polygon)));
  }

  private LinearRing ring(Outline outline) {
    if (outline.size() < 3) {
      throw Args.refused("%s needs at least 3 points to enclose an area.", outline);
    }
    return GEOMETRY.createLinearRing(points(outline, true));
  }

  private Coordinate[] points(Outline outline, boolean closed) {
    CoordinateList points = new CoordinateList();
    for (int i = 0; i < outline.size(); i++) {
      double distanceM = frame.distanceM(outline.latitudeDeg(i), outline.longitudeDeg(i));
      if (distanceM > MAX_REACH_M) {
        throw Args.refused(
            "%s reaches %,.0f km from the land at %.4f, %.4f, and the limit is %.0f km.",
            outline,
            distanceM / 1e3,
            frame.origin().latitudeDeg(),
            frame.origin().longitudeDeg(),
            MAX_REACH_M / 1e3);
      }
      points.add(frame.toMetres(outline.latitudeDeg(i), outline.longitudeDeg(i)), true);
    }
    if (closed) {
      points.closeRing();
    }
    return points.toCoordinateArray();
  }

  private static Geometry union(List<Named> areas) {
    List<Geometry> parts = areas.stream().map(Named::geometry).toList();
    return polygons(OverlayNGRobust.union(parts, GEOMETRY));
  }

  private static Geometry polygons(Geometry geometry) {
    return GEOMETRY.createMultiPolygon(Land.polygons(geometry).toArray(Polygon[]::new));
  }
}
