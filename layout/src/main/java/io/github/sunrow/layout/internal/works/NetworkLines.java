package io.github.sunrow.layout.internal.works;

import io.github.sunrow.layout.internal.rows.CableHub;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.PreparedLand;
import io.github.sunrow.layout.internal.rows.PreparedLand.Piece;
import io.github.sunrow.layout.internal.rows.RowShape;
import io.github.sunrow.layout.internal.rows.SitingValues;
import io.github.sunrow.layout.internal.works.Network.Node;
import io.github.sunrow.layout.internal.works.Network.Way;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Draws the lines that ways may follow into a network. Each piece has its perimeter and, as far as
 * they lie inside that, its lanes across the rows and its aisles along some of them. Links join the
 * pieces.
 */
final class NetworkLines {
  /** There is an aisle about this often, and wherever something needs one. */
  private static final double AISLE_SPACING_M = 100;

  /** A kWp of benches earns, net of its cost, about the price of this much road. */
  private static final double ROAD_M_PER_KWP = 10;

  /** Lengths that differ by less than this are equal. */
  private static final double ROUNDING_M = 1e-6;

  final Network network = new Network();

  /** For each pad, the points beside it at which its road may end. */
  final Map<Pad, List<Node>> doors = new HashMap<>();

  private final List<Piece> pieces;
  private final RowShape shape;
  private final SitingValues rules;
  private final Coordinate connection;

  /** A point of a lane or an aisle, which may be where it crosses the perimeter. */
  private record Stop(Coordinate at, boolean isCrossing) {}

  /** The connection is given in u and v. */
  NetworkLines(
      PreparedLand land,
      Links links,
      RowShape shape,
      List<PieceRows> fields,
      List<Pad> pads,
      Coordinate connection) {
    this.shape = shape;
    this.connection = connection;
    rules = land.rules();
    pieces = land.pieces();
    IdentityHashMap<Piece, PieceRows> byPiece = new IdentityHashMap<>();
    fields.forEach(field -> byPiece.put(field.piece(), field));
    for (Piece piece : land.pieces()) {
      PieceRows field = byPiece.get(piece);
      if (field == null) {
        NavigableMap<Double, List<Stop>> aisles = aislesToIslands(piece);
        addPerimeter(piece, new TreeMap<>(), aisles);
        aisles
            .values()
            .forEach(
                stops -> forEachStretch(stops, (from, to) -> network.join(from, to, Way.AISLE)));
      } else {
        addField(field, pads.stream().filter(pad -> pad.hub().field == field).toList());
      }
    }
    for (Links.Link link : links.all()) {
      network.join(shape.frame().turn(link.from()), shape.frame().turn(link.to()), link.way());
    }
  }

  static Coordinate at(CableHub hub) {
    return new Coordinate(hub.u, hub.v);
  }

  private void addField(PieceRows field, List<Pad> pads) {
    NavigableMap<Double, List<Stop>> lanes = new TreeMap<>();
    for (int lane = 0; lane < field.lanes().count(); lane++) {
      lanes.put(field.lanes().centerU(lane), new ArrayList<>());
    }
    NavigableMap<Double, List<Stop>> aisles = aisles(field, pads);
    addPerimeter(field.piece(), lanes, aisles);
    for (double u : lanes.keySet()) {
      for (double v : aisles.keySet()) {
        addStop(lanes.get(u), new Coordinate(u, v));
        addStop(aisles.get(v), new Coordinate(u, v));
      }
    }
    for (CableHub hub : field.hubs()) {
      boolean onLane = hub.lane != CableHub.NO_LANE;
      addStop(onLane ? lanes.get(hub.u) : aisles.get(hub.v), at(hub));
      if (!onLane && hub.behind != null) {
        addStep(hub, hub.behind);
      }
    }
    addStop(aisles.get(connection.y), connection);
    pads.forEach(pad -> addPad(pad, Objects.requireNonNull(aisles.get(pad.hub().v))));
    for (List<Stop> lane : lanes.values()) {
      forEachStretch(lane, (from, to) -> network.join(from, to, Way.LANE));
    }
    aisles.forEach((v, stops) -> addAisle(field, v, stops, pads));
  }

  /** The aisles by their v. A line of hubs off the lanes has one at each of its ends. */
  private NavigableMap<Double, List<Stop>> aisles(PieceRows field, List<Pad> pads) {
    NavigableMap<Double, List<Stop>> aisles = aislesToIslands(field.piece());
    Map<CableHub, CableHub> lastOfLine = new HashMap<>();
    int rowsApart = (int) Math.ceil(AISLE_SPACING_M / shape.pitchM());
    for (CableHub hub : field.hubs()) {
      if (hub.row % rowsApart == 0) {
        aisles.computeIfAbsent(hub.v, v -> new ArrayList<>());
      }
      if (hub.lane == CableHub.NO_LANE) {
        lastOfLine.put(hub.first, hub);
      }
    }
    lastOfLine.forEach(
        (first, last) -> {
          aisles.put(first.v, new ArrayList<>());
          aisles.put(last.v, new ArrayList<>());
        });
    pads.forEach(pad -> aisles.put(pad.hub().v, new ArrayList<>()));
    aisles.put(connection.y, new ArrayList<>());
    return aisles;
  }

  /** A piece may lie in a hole of this one, which nothing else need cross. */
  private NavigableMap<Double, List<Stop>> aislesToIslands(Piece piece) {
    NavigableMap<Double, List<Stop>> aisles = new TreeMap<>();
    for (int hole = 0; hole < piece.perimeter().getNumInteriorRing(); hole++) {
      Envelope bounds = piece.perimeter().getInteriorRingN(hole).getEnvelopeInternal();
      for (Piece other : pieces) {
        Envelope island = other.perimeter().getEnvelopeInternal();
        if (bounds.covers(island)) {
          aisles.put(shape.frame().turn(island.centre()).y, new ArrayList<>());
        }
      }
    }
    return aisles;
  }

  private static void addStop(@Nullable List<Stop> line, Coordinate at) {
    if (line != null) {
      line.add(new Stop(at, false));
    }
  }

  /**
   * The road to a pad is the lane beside it. If there is none, it ends half a lane's width from
   * either side, or at the perimeter if that is nearer.
   */
  private void addPad(Pad pad, List<Stop> aisle) {
    Coordinate middle = pad.center();
    double reachM = (pad.bounds().getWidth() + rules.laneWidthM()) / 2;
    List<Coordinate> ends;
    if (pad.hub().lane != CableHub.NO_LANE
        && Math.abs(pad.hub().u - middle.x) < reachM + ROUNDING_M) {
      ends = List.of(at(pad.hub()));
    } else {
      double leftU = middle.x - reachM;
      double rightU = middle.x + reachM;
      for (Stop stop : aisle) {
        if (stop.isCrossing()) {
          leftU = stop.at().x < middle.x ? Math.max(leftU, stop.at().x) : leftU;
          rightU = stop.at().x > middle.x ? Math.min(rightU, stop.at().x) : rightU;
        }
      }
      ends = List.of(new Coordinate(leftU, middle.y), new Coordinate(rightU, middle.y));
    }
    ends.forEach(end -> addStop(aisle, end));
    addStop(aisle, middle);
    doors.put(pad, ends.stream().map(network::node).toList());
  }

  private void addAisle(PieceRows field, double v, List<Stop> stops, List<Pad> pads) {
    double halfRoadM = rules.roadWidthM() / 2;
    List<Pad> inLine =
        pads.stream()
            .filter(pad -> Math.abs(pad.hub().v - v) < pad.bounds().getHeight() / 2 + halfRoadM)
            .toList();
    Way way = inLine.isEmpty() ? Way.AISLE : Way.STATION_AISLE;
    forEachStretch(
        stops,
        (from, to) -> {
          Envelope line = new Envelope(from, to);
          if (inLine.stream().anyMatch(pad -> pad.bounds().distance(line) < halfRoadM)) {
            network.join(from, to, Way.UNDER_PAD);
          } else {
            double lostKwp = field.unitsNear(line, rules.laneWidthM() / 2).size() * shape.unitKwp();
            network.join(from, to, way, ROAD_M_PER_KWP * lostKwp);
          }
        });
  }

  /** Across from a hub to the row behind, and along that to its hub. */
  private void addStep(CableHub hub, CableHub behind) {
    Coordinate corner = new Coordinate(hub.u, behind.v);
    network.join(at(hub), corner, Way.STEP);
    network.join(corner, at(behind), Way.STEP);
  }

  /** Adds a perimeter, divided where lanes and aisles cross it, and gives those their crossings. */
  private void addPerimeter(
      Piece piece,
      NavigableMap<Double, List<Stop>> lanes,
      NavigableMap<Double, List<Stop>> aisles) {
    Geometry rings = piece.perimeter().getBoundary();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] vertices = rings.getGeometryN(ring).getCoordinates();
      for (int i = 1; i < vertices.length; i++) {
        Coordinate a = shape.frame().turn(vertices[i - 1]);
        Coordinate b = shape.frame().turn(vertices[i]);
        List<Coordinate> points = new ArrayList<>();
        addCrossings(a, b, Coordinate.X, lanes, points);
        addCrossings(a, b, Coordinate.Y, aisles, points);
        points.sort(Comparator.comparingDouble(a::distance));
        points.add(b);
        Coordinate from = a;
        for (Coordinate to : points) {
          network.join(from, to, Way.PERIMETER);
          from = to;
        }
      }
    }
  }

  /** Finds where a segment crosses lines, each of which has one value of this ordinate. */
  private static void addCrossings(
      Coordinate a,
      Coordinate b,
      int ordinate,
      NavigableMap<Double, List<Stop>> lines,
      List<Coordinate> points) {
    boolean rises = a.getOrdinate(ordinate) < b.getOrdinate(ordinate);
    Coordinate low = rises ? a : b;
    Coordinate high = rises ? b : a;
    double from = low.getOrdinate(ordinate);
    double to = high.getOrdinate(ordinate);
    for (Map.Entry<Double, List<Stop>> line : lines.subMap(from, to).entrySet()) {
      double share = (line.getKey() - from) / (to - from);
      Coordinate crossing =
          new Coordinate(low.x + share * (high.x - low.x), low.y + share * (high.y - low.y));
      crossing.setOrdinate(ordinate, line.getKey());
      line.getValue().add(new Stop(crossing, true));
      points.add(crossing);
    }
  }

  /** From stop to stop inside the perimeter, where a line is after an odd number of crossings. */
  private static void forEachStretch(List<Stop> stops, BiConsumer<Coordinate, Coordinate> action) {
    stops.sort(Comparator.comparing(Stop::at));
    boolean inside = false;
    for (int i = 1; i < stops.size(); i++) {
      inside ^= stops.get(i - 1).isCrossing();
      if (inside) {
        action.accept(stops.get(i - 1).at(), stops.get(i).at());
      }
    }
  }
}
