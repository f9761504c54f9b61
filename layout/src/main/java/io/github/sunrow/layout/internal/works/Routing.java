package io.github.sunrow.layout.internal.works;

import io.github.sunrow.layout.internal.rows.CableHub;
import io.github.sunrow.layout.internal.works.Network.Edge;
import io.github.sunrow.layout.internal.works.Network.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Lays the trunks, and then the medium-voltage circuits. */
final class Routing {
  /** The medium-voltage circuit from one station; {@code next} is as in {@link FeederTree}. */
  record Circuit(int next, List<Coordinate> route, double lengthM, double currentA) {}

  final Network network;

  private final Placement placement;
  private final Node connection;
  private final List<Node> stations;
  private final List<Map<CableHub, Double>> trunksM = new ArrayList<>();
  private final List<Circuit> circuits = new ArrayList<>();

  Routing(Placement placement) {
    this.placement = placement;
    network = placement.network;
    connection = network.node(placement.connection);
    stations = placement.parks.stream().map(park -> network.node(park.pad().center())).toList();

    if (placement.design.typical().cabling().stringCable().isPresent()) {
      for (int park = 0; park < stations.size(); park++) {
        trunksM.add(layTrunks(park));
      }
    }
    if (placement.design.grid().mvCable().isPresent()) {
      layFeeders();
    }
  }

  private Map<CableHub, Double> layTrunks(int park) {
    Map<CableHub, Node> hubs = new HashMap<>();
    placement
        .parks
        .get(park)
        .units()
        .forEach(unit -> hubs.computeIfAbsent(unit.hub, hub -> network.node(NetworkLines.at(hub))));
    network.visitAll(List.of(stations.get(park)), Routing::cableCost, hubs.values());
    Map<CableHub, Double> lengthsM = new HashMap<>();
    hubs.forEach(
        (hub, node) -> {
          lengthsM.put(hub, node.lengthM);
          Network.pathBack(node).forEach(edge -> edge.hasTrench = true);
        });
    return lengthsM;
  }

  private void layFeeders() {
    Map<Node, Integer> numbers = new HashMap<>();
    stations.forEach(station -> numbers.put(station, numbers.size()));
    List<FeederTree.Hop> hops = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      int from = i;
      int last = hops.size() + Math.min(FeederTree.NEIGHBOURS, stations.size() - 1);
      network.search(
          List.of(stations.get(from)),
          Routing::cableCost,
          node -> {
            Integer to = numbers.get(node);
            if (to != null && to != from) {
              hops.add(new FeederTree.Hop(from, to, node.cost));
            }
            return hops.size() >= last;
          });
    }
    network.visitAll(List.of(connection), Routing::cableCost, stations);
    double[] costs = stations.stream().mapToDouble(station -> station.cost).toArray();
    FeederTree tree = FeederTree.of(placement, costs, hops);
    // The ways to the connection are all of one search, so they share their trenches.
    List<List<Edge>> home = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      home.add(
          tree.next()[i] == FeederTree.CONNECTION ? Network.pathBack(stations.get(i)) : List.of());
      home.get(i).forEach(edge -> edge.hasTrench = true);
    }
    for (int i = 0; i < stations.size(); i++) {
      Node station = stations.get(i);
      int next = tree.next()[i];
      List<Edge> path =
          next == FeederTree.CONNECTION
              ? home.get(i)
              : Network.pathBack(
                  network.find(
                      List.of(stations.get(next)), Routing::cableCost, node -> node == station));
      lay(station, path, next, tree.currentsA()[i]);
    }
  }

  /** Digs the trench of a circuit, and keeps it. */
  private void lay(Node start, List<Edge> path, int next, double currentA) {
    List<Coordinate> route = new ArrayList<>(List.of(start.at));
    Node node = start;
    double lengthM = 0;
    for (Edge edge : path) {
      edge.hasTrench = true;
      lengthM += edge.lengthM;
      node = edge.other(node);
      route.add(node.at);
    }
    circuits.add(new Circuit(next, route, lengthM, currentA));
  }

  /** Cables keep to roads and to trenches that are already dug, unless that is much longer. */
  private static double cableCost(Edge edge) {
    boolean built = edge.hasRoad || edge.hasTrench;
    return edge.lengthM
        * (built && edge.way != Network.Way.OVER_EXCLUSION ? 1 : edge.way.cableWeight);
  }

  double roadM() {
    return network.edges().stream().filter(e -> e.hasRoad).mapToDouble(e -> e.lengthM).sum();
  }

  /**
   * The trenches in u and v. Edges in one line along or across the rows are joined, so that a step
   * which overlaps an aisle is dug once.
   */
  List<LineSegment> trenches() {
    List<LineSegment> trenches = new ArrayList<>();
    List<LineSegment> alongRows = new ArrayList<>();
    List<LineSegment> acrossRows = new ArrayList<>();
    for (Edge edge : network.edges()) {
      if (edge.hasTrench) {
        LineSegment segment = new LineSegment(edge.from.at, edge.to.at);
        segment.normalize();
        (segment.isHorizontal() ? alongRows : segment.isVertical() ? acrossRows : trenches)
            .add(segment);
      }
    }
    join(alongRows, at -> at.y, at -> at.x, trenches);
    join(acrossRows, at -> at.x, at -> at.y, trenches);
    return trenches;
  }

  /** Adds parallel segments to the trenches, as one where they touch or overlap. */
  private static void join(
      List<LineSegment> parallel,
      ToDoubleFunction<Coordinate> line,
      ToDoubleFunction<Coordinate> along,
      List<LineSegment> trenches) {
    parallel.sort(
        Comparator.<LineSegment>comparingDouble(s -> line.applyAsDouble(s.p0))
            .thenComparingDouble(s -> along.applyAsDouble(s.p0)));
    LineSegment dug = null;
    for (LineSegment segment : parallel) {
      if (dug == null
          || line.applyAsDouble(dug.p0) != line.applyAsDouble(segment.p0)
          || along.applyAsDouble(dug.p1) < along.applyAsDouble(segment.p0)) {
        dug = segment;
        trenches.add(dug);
      } else if (along.applyAsDouble(dug.p1) < along.applyAsDouble(segment.p1)) {
        dug.p1 = segment.p1;
      }
    }
  }

  double trenchM() {
    return trenches().stream().mapToDouble(LineSegment::getLength).sum();
  }

  /** From a hub of the sub-park with this index to its station. */
  double toStationM(int park, CableHub hub) {
    return Objects.requireNonNull(trunksM.get(park).get(hub));
  }

  /** One for each station, or none if there are no feeders. */
  List<Circuit> circuits() {
    return circuits;
  }
}
