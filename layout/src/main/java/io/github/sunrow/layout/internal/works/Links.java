package io.github.sunrow.layout.internal.works;

import com.google.common.primitives.Doubles;
import io.github.sunrow.layout.internal.ground.Land;
import io.github.sunrow.layout.internal.rows.PreparedLand;
import io.github.sunrow.layout.internal.rows.PreparedLand.Piece;
import io.github.sunrow.layout.internal.works.Network.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The links that join the perimeters of a parcel's pieces to each other and to the connection,
 * whatever the design. Each point is linked to its nearest in every sector (a Yao graph), if that
 * keeps off the benches' land. The points are the perimeters' vertices, the connection, and points
 * beside the exclusions that lie off the land, by which a way can go round them.
 */
public final class Links {
  private static final double ROUNDING_M = 0.01;
  private static final double DETOUR_MARGIN_M = 2;

  private final List<Link> links = new ArrayList<>();

  /** The links from one piece to another that cross no wide exclusion. */
  private final IdentityHashMap<Piece, IdentityHashMap<Piece, List<Link>>> direct =
      new IdentityHashMap<>();

  /** A straight link, in the land's frame. */
  record Link(Coordinate from, Coordinate to, Way way) {}

  public Links(PreparedLand land) {
    double halfRoadM = land.rules().roadWidthM() / 2;
    Geometry exclusions = exclusions(land.land());
    PreparedGeometry excluded = prepared(exclusions.buffer(halfRoadM - ROUNDING_M));
    PreparedGeometry barred = prepared(barred(exclusions, land).buffer(halfRoadM - ROUNDING_M));
    PreparedGeometry benches = prepared(land.buildable().buffer(halfRoadM - ROUNDING_M));
    Coordinate connection = land.land().connection();

    // Points with the same owner are already joined by a perimeter.
    Map<Coordinate, Object> owners = new LinkedHashMap<>();
    for (Piece piece : land.pieces()) {
      for (Coordinate vertex : piece.perimeter().getCoordinates()) {
        Object earlier = owners.putIfAbsent(vertex, piece);
        owners.replace(vertex, earlier == null || earlier.equals(piece) ? piece : vertex);
      }
    }
    owners.putIfAbsent(connection, connection);
    PreparedGeometry usable = prepared(land.land().usable());
    BufferParameters corners = new BufferParameters(2);
    Geometry beside = BufferOp.bufferOp(exclusions, 1.1 * halfRoadM + DETOUR_MARGIN_M, corners);
    for (Coordinate vertex : beside.getCoordinates()) {
      if (!usable.intersects(Land.GEOMETRY.createPoint(vertex))) {
        owners.putIfAbsent(vertex, vertex);
      }
    }
    Coordinate[] points = owners.keySet().stream().sorted().toArray(Coordinate[]::new);
    for (int i = 0; i < points.length; i++) {
      for (Coordinate to : nearestBySector(points, i)) {
        Object first = owners.get(points[i]);
        Object second = owners.get(to);
        LineString line = Shapes.line(points[i], to);
        if (Objects.equals(first, second) || benches.intersects(line)) {
          continue;
        }
        Way way =
            barred.intersects(line)
                ? Way.OVER_EXCLUSION
                : excluded.intersects(line) ? Way.CROSSING : Way.LINK;
        links.add(new Link(points[i], to, way));
        if (way != Way.OVER_EXCLUSION && first instanceof Piece a && second instanceof Piece b) {
          addDirect(a, b, new Link(points[i], to, way));
          addDirect(b, a, new Link(to, points[i], way));
        }
      }
    }
  }

  private void addDirect(Piece from, Piece to, Link link) {
    direct
        .computeIfAbsent(from, piece -> new IdentityHashMap<>())
        .computeIfAbsent(to, piece -> new ArrayList<>())
        .add(link);
  }

  List<Link> all() {
    return links;
  }

  /** The links straight from one piece to another, without those over a wide exclusion. */
  List<Link> between(Piece from, Piece to) {
    IdentityHashMap<Piece, List<Link>> onward = direct.get(from);
    return onward == null ? List.of() : onward.getOrDefault(to, List.of());
  }

  /**
   * What a way crosses only if it must: the parts of the exclusions that are wider than the rules
   * let it cross, and those that one piece of land surrounds.
   */
  private static Geometry barred(Geometry exclusions, PreparedLand land) {
    double halfM = land.rules().maxCrossingM() / 2;
    BufferParameters sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    Geometry wide = BufferOp.bufferOp(BufferOp.bufferOp(exclusions, -halfM, sharp), halfM, sharp);
    List<Geometry> parts = new ArrayList<>(emptyHoles(land.land().usable()));
    parts.addAll(Land.polygons(OverlayNGRobust.overlay(wide, exclusions, OverlayNG.INTERSECTION)));
    return PreparedLand.union(parts);
  }

  /** Of points sorted from west to east, the nearest to one in each 45° sector east of it. */
  private static List<Coordinate> nearestBySector(Coordinate[] points, int from) {
    int[] nearest = {-1, -1, -1, -1};
    double[] leastM2 = new double[nearest.length];
    Arrays.fill(leastM2, Double.POSITIVE_INFINITY);
    double furthestM2 = Double.POSITIVE_INFINITY;
    for (int to = from + 1; to < points.length; to++) {
      double dx = points[to].x - points[from].x;
      double dy = points[to].y - points[from].y;
      if (dx * dx > furthestM2) {
        break;
      }
      int sector = (dy < 0 ? 0 : 2) + (Math.abs(dy) > dx ? 0 : 1);
      if (dx * dx + dy * dy < leastM2[sector]) {
        leastM2[sector] = dx * dx + dy * dy;
        nearest[sector] = to;
        furthestM2 = Doubles.max(leastM2);
      }
    }
    return Arrays.stream(nearest).filter(to -> to >= 0).mapToObj(to -> points[to]).toList();
  }

  /** The exclusions, and the holes of the land that have no land inside them. */
  private static Geometry exclusions(Land land) {
    List<Geometry> parts = new ArrayList<>(emptyHoles(land.boundary()));
    land.exclusions().forEach(exclusion -> parts.add(exclusion.geometry()));
    return PreparedLand.union(parts);
  }

  private static List<Polygon> emptyHoles(Geometry area) {
    List<Polygon> holes = new ArrayList<>();
    List<Polygon> parts = Land.polygons(area);
    for (Polygon part : parts) {
      for (int i = 0; i < part.getNumInteriorRing(); i++) {
        Polygon hole = Land.GEOMETRY.createPolygon(part.getInteriorRingN(i));
        if (parts.stream().noneMatch(hole::covers)) {
          holes.add(hole);
        }
      }
    }
    return holes;
  }

  private static PreparedGeometry prepared(Geometry geometry) {
    return PreparedGeometryFactory.prepare(geometry);
  }
}
