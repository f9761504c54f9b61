package io.github.sunrow.layout.internal.works;

import io.github.sunrow.core.internal.Args;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The lines that roads and trenches may follow, as a graph in u and v. It belongs to one plan. */
final class Network {
  private final Map<Coordinate, Node> nodes = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private int search;

  /** A kind of line, and what a metre of it counts for a road and for a cable. */
  enum Way {
    LANE(1, 1.1),
    PERIMETER(1.2, 1.2),
    AISLE(1.2, 1.3),
    /** Trunks from another lane all take this aisle, and so share a trench. */
    STATION_AISLE(1.2, 1.2),
    UNDER_PAD(1000, 1.2),
    /** From row to row, between hubs that are on no lane. */
    STEP(Double.POSITIVE_INFINITY, 1.2),
    /** Between pieces, where a right of way is needed. */
    LINK(3, 3),
    /** A link over a narrow exclusion, which needs a culvert or a bore as well. */
    CROSSING(5, 5),
    /** Taken only if there is no other way. */
    OVER_EXCLUSION(1000, 1000);

    final double roadWeight;
    final double cableWeight;

    Way(double roadWeight, double cableWeight) {
      this.roadWeight = roadWeight;
      this.cableWeight = cableWeight;
    }

    boolean isAisle() {
      return this == AISLE || this == STATION_AISLE || this == UNDER_PAD;
    }

    boolean isLink() {
      return this == LINK || this == CROSSING || this == OVER_EXCLUSION;
    }
  }

  /** A point, with what the latest search found for it. */
  static final class Node {
    final Coordinate at;
    final List<Edge> edges = new ArrayList<>(4);
    double cost;
    double lengthM;
    @Nullable Edge via;
    private int search;

    private Node(Coordinate at) {
      this.at = at;
    }
  }

  /** A straight line, with what has been built on it. */
  static final class Edge {
    final Node from;
    final Node to;
    final Way way;
    final double lengthM;

    /** What a road on it counts, with the benches that it takes the place of. */
    final double roadCost;

    boolean hasRoad;
    boolean hasTrench;

    private Edge(Node from, Node to, Way way, double benchesCost) {
      this.from = from;
      this.to = to;
      this.way = way;
      lengthM = from.at.distance(to.at);
      roadCost = way.roadWeight * lengthM + benchesCost;
    }

    Node other(Node end) {
      return end == from ? to : from;
    }
  }

  private record Reached(Node node, double cost) {}

  Node node(Coordinate at) {
    // Adding 0 turns -0 into 0, which is equal to it but has another hash.
    return nodes.computeIfAbsent(new Coordinate(at.x + 0.0, at.y + 0.0), Node::new);
  }

  void join(Coordinate from, Coordinate to, Way way) {
    join(from, to, way, 0);
  }

  void join(Coordinate from, Coordinate to, Way way, double benchesCost) {
    if (!from.equals2D(to)) {
      Edge edge = new Edge(node(from), node(to), way, benchesCost);
      edge.from.edges.add(edge);
      edge.to.edges.add(edge);
      edges.add(edge);
    }
  }

  List<Edge> edges() {
    return edges;
  }

  /** Searches from some nodes until it has visited all of others. */
  void visitAll(List<Node> starts, ToDoubleFunction<Edge> cost, Collection<Node> targets) {
    Set<Node> waiting = new HashSet<>(targets);
    find(starts, cost, node -> waiting.remove(node) && waiting.isEmpty());
  }

  /** As {@link #search}, where there must be a way. */
  Node find(List<Node> starts, ToDoubleFunction<Edge> cost, Predicate<Node> isLast) {
    Node found = search(starts, cost, isLast);
    if (found == null) {
      throw Args.refused(
          "No way was found between the point of connection and a part of the land. Move the"
              + " connection, widen the setback, or leave that part out.");
    }
    return found;
  }

  /**
   * Dijkstra's search. It visits the nodes in order of cost until {@code isLast} accepts one, which
   * it returns, or until none is left.
   */
  @Nullable Node search(List<Node> starts, ToDoubleFunction<Edge> costOf, Predicate<Node> isLast) {
    search++;
    PriorityQueue<Reached> queue =
        new PriorityQueue<>((a, b) -> Double.compare(a.cost(), b.cost()));
    starts.forEach(start -> reach(start, null, 0, 0, queue));
    while (!queue.isEmpty()) {
      Reached reached = queue.remove();
      Node node = reached.node();
      if (reached.cost() > node.cost) {
        continue;
      }
      if (isLast.test(node)) {
        return node;
      }
      for (Edge edge : node.edges) {
        Node next = edge.other(node);
        double cost = node.cost + costOf.applyAsDouble(edge);
        if (cost < costTo(next)) {
          reach(next, edge, cost, node.lengthM + edge.lengthM, queue);
        }
      }
    }
    return null;
  }

  /** What the latest search found the way to a node to cost; infinite if it found none. */
  double costTo(Node node) {
    return node.search == search ? node.cost : Double.POSITIVE_INFINITY;
  }

  private void reach(
      Node node, @Nullable Edge via, double cost, double lengthM, PriorityQueue<Reached> queue) {
    node.search = search;
    node.via = via;
    node.cost = cost;
    node.lengthM = lengthM;
    queue.add(new Reached(node, cost));
  }

  /** The edges from a node that the latest search visited, back to where that began. */
  static List<Edge> pathBack(Node end) {
    List<Edge> path = new ArrayList<>();
    Node node = end;
    for (Edge edge = node.via; edge != null; edge = node.via) {
      path.add(edge);
      node = edge.other(node);
    }
    return path;
  }
}
