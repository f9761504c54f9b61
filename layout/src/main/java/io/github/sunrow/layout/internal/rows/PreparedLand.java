package io.github.sunrow.layout.internal.rows;

import io.github.sunrow.layout.internal.ground.Land;
import io.github.sunrow.layout.internal.ground.Relief;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.distance.GeometryLocation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * What the rules make of a parcel, whatever the design.
 *
 * @param corridors the strips along the corridors' lines
 * @param buildable the land that benches may stand on
 * @param pieces the separate pieces of land, those with nothing buildable too
 */
public record PreparedLand(
    Land land,
    Relief relief,
    SitingValues rules,
    Geometry corridors,
    Geometry buildable,
    List<Piece> pieces) {
  /** With JTS's default of 8, the chords of a rounded corner come 1 % too close. */
  private static final int SEGMENTS_A_QUARTER = 32;

  /** With JTS's default of 0.01, a slight bend of the edge may take 1 % off the setback. */
  private static final double SIMPLIFICATION = 0.001;

  /** Ways join a perimeter at its vertices, which are at most this far apart. */
  private static final double VERTEX_SPACING_M = 25;

  /** The share of the room beside a perimeter road that may be used to straighten it. */
  private static final double STRAIGHTENING = 0.7;

  /**
   * A piece of land that has rows of its own.
   *
   * @param perimeter its rings run along the middle of the setback, where a road or trench may go
   * @param buildable the land inside it that benches may stand on
   */
  public record Piece(Polygon perimeter, PreparedGeometry buildable) {}

  public static PreparedLand of(Land land, Relief relief, SitingValues rules) {
    Geometry corridors =
        union(land.corridors().stream().map(Land.Named::geometry).toList())
            .buffer(rules.corridorWidthM() / 2, SEGMENTS_A_QUARTER);
    BufferParameters exact = new BufferParameters(SEGMENTS_A_QUARTER);
    exact.setSimplifyFactor(SIMPLIFICATION);
    Geometry inner = BufferOp.bufferOp(land.usable(), -rules.clearanceM(), exact);
    Geometry buildable = OverlayNGRobust.overlay(inner, corridors, OverlayNG.DIFFERENCE);
    double roomM = (rules.clearanceM() - rules.roadWidthM()) / 2;
    Geometry perimeters =
        TopologyPreservingSimplifier.simplify(
            land.usable().buffer(-rules.clearanceM() / 2), STRAIGHTENING * roomM);
    List<Polygon> parts = Land.polygons(buildable);
    List<Point> marks = parts.stream().map(Polygon::getInteriorPoint).toList();
    List<Piece> pieces = new ArrayList<>();
    for (Polygon perimeter : Land.polygons(perimeters)) {
      PreparedGeometry around = PreparedGeometryFactory.prepare(perimeter);
      List<Polygon> inside = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        if (around.covers(marks.get(i))) {
          inside.add(parts.get(i));
        }
      }
      Densifier densifier = new Densifier(withGate(perimeter, land.connection()));
      densifier.setDistanceTolerance(VERTEX_SPACING_M);
      densifier.setValidate(false);
      pieces.add(
          new Piece(
              (Polygon) densifier.getResultGeometry(),
              PreparedGeometryFactory.prepare(Land.GEOMETRY.buildGeometry(inside))));
    }
    return new PreparedLand(land, relief, rules, corridors, buildable, List.copyOf(pieces));
  }

  /** The perimeter with a vertex in each ring where that is nearest to the connection. */
  private static Geometry withGate(Polygon perimeter, Coordinate connection) {
    GeometryEditor.CoordinateOperation adding =
        new GeometryEditor.CoordinateOperation() {
          @Override
          public Coordinate[] edit(Coordinate[] vertices, Geometry ring) {
            GeometryLocation gate =
                new DistanceOp(ring, Land.GEOMETRY.createPoint(connection)).nearestLocations()[0];
            CoordinateList points = new CoordinateList(vertices);
            points.add(gate.getSegmentIndex() + 1, gate.getCoordinate(), false);
            return points.toCoordinateArray();
          }
        };
    return new GeometryEditor().edit(perimeter, adding);
  }

  /** The union of any number of geometries. */
  public static Geometry union(List<? extends Geometry> parts) {
    return parts.isEmpty()
        ? Land.GEOMETRY.createPolygon()
        : OverlayNGRobust.union(new ArrayList<Geometry>(parts));
  }
}
