package io.github.sunrow.layout.internal.works;

import io.github.sunrow.layout.internal.ground.Land;
import io.github.sunrow.layout.internal.rows.BenchRun;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.RowFrame;
import io.github.sunrow.layout.internal.rows.RowShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Fences each piece of land that has benches. The fence follows the piece's edge, unless the convex
 * hull of the benches and pads, with the setback round it, leaves out a good part of the piece.
 */
final class Fences {
  /** A piece is fenced whole if the hull takes this share of it. */
  private static final double WHOLE_SHARE = 0.85;

  private Fences() {}

  /** The fenced areas. Their holes are exclusions, which have no fence of their own. */
  static List<Polygon> of(Placement placement) {
    List<Polygon> pieces = placement.land.land().pieces();
    Map<Integer, List<Coordinate>> corners = new LinkedHashMap<>();
    for (PieceRows field : placement.fields) {
      List<Coordinate> points = corners(field, placement);
      if (!points.isEmpty()) {
        Point inner = field.piece().buildable().getGeometry().getInteriorPoint();
        for (int i = 0; i < pieces.size(); i++) {
          if (SimplePointInAreaLocator.containsPointInPolygon(
              inner.getCoordinate(), pieces.get(i))) {
            corners.computeIfAbsent(i, piece -> new ArrayList<>()).addAll(points);
          }
        }
      }
    }
    List<Polygon> fenced = new ArrayList<>();
    corners.forEach((i, points) -> fenced.addAll(around(points, pieces.get(i), placement)));
    return fenced;
  }

  private static List<Polygon> around(List<Coordinate> points, Polygon piece, Placement placement) {
    Geometry hull =
        new ConvexHull(points.toArray(Coordinate[]::new), Land.GEOMETRY).getConvexHull();
    Geometry near = OverlayNGRobust.overlay(piece, hull, OverlayNG.INTERSECTION);
    if (near.getArea() >= WHOLE_SHARE * piece.getArea()) {
      return List.of(piece);
    }
    // Where the hull spans a bay of the piece, it may take in corners that have no bench.
    return Land.polygons(near).stream().filter(part -> hasBenches(part, placement)).toList();
  }

  private static boolean hasBenches(Polygon part, Placement placement) {
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(part);
    RowFrame frame = placement.design.shape().frame();
    for (Placement.Park park : placement.parks) {
      for (BenchRun unit : park.units()) {
        if (locator.locate(at(frame, unit.u, unit.v)) == Location.INTERIOR) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The corners of each row, with its hubs, and of each pad of a field, with the setback round
   * them.
   */
  private static List<Coordinate> corners(PieceRows field, Placement placement) {
    RowShape shape = placement.design.shape();
    List<Envelope> boxes = new ArrayList<>();
    List<Coordinate> points = new ArrayList<>();
    for (List<BenchRun> row : field.rows()) {
      Envelope box = new Envelope();
      for (BenchRun unit : row) {
        if (unit.kept) {
          box.expandToInclude(unit.u - shape.unitM() / 2, unit.v);
          box.expandToInclude(unit.u + shape.unitM() / 2, unit.v);
          box.expandToInclude(unit.hub.u, unit.v);
        }
      }
      if (!box.isNull()) {
        box.expandBy(0, shape.footprintM() / 2);
        boxes.add(box);
      }
    }
    for (Placement.Park park : placement.parks) {
      if (park.pad().hub().field == field) {
        boxes.add(park.pad().bounds().copy());
      }
    }
    for (Envelope box : boxes) {
      box.expandBy(placement.land.rules().clearanceM());
      for (double u : new double[] {box.getMinX(), box.getMaxX()}) {
        points.add(at(shape.frame(), u, box.getMinY()));
        points.add(at(shape.frame(), u, box.getMaxY()));
      }
    }
    return points;
  }

  private static Coordinate at(RowFrame frame, double u, double v) {
    return new Coordinate(frame.eastM(u, v), frame.northM(u, v));
  }
}
