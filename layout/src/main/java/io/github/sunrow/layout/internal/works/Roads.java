package io.github.sunrow.layout.internal.works;

import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.RowFrame;
import io.github.sunrow.layout.internal.rows.SitingValues;
import io.github.sunrow.layout.internal.works.Network.Edge;
import io.github.sunrow.layout.internal.works.Network.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Lays the roads from the access to every station, and to every piece that has benches. */
final class Roads {
  private Roads() {}

  /** Joins each place, nearest first, to the roads that are already there, and clears their way. */
  static void lay(
      NetworkLines lines,
      List<PieceRows> fields,
      List<Pad> pads,
      Coordinate connection,
      RowFrame frame,
      SitingValues rules) {
    Network network = lines.network;
    List<List<Node>> places = new ArrayList<>();
    pads.forEach(pad -> places.add(Objects.requireNonNull(lines.doors.get(pad))));
    for (PieceRows field : fields) {
      if (pads.stream().noneMatch(pad -> pad.hub().field == field) && !field.units().isEmpty()) {
        Coordinate[] gates = field.piece().perimeter().getExteriorRing().getCoordinates();
        places.add(Arrays.stream(gates).map(frame::turn).map(network::node).toList());
      }
    }
    Node access = network.node(connection);
    network.search(List.of(access), edge -> edge.roadCost, node -> false);
    places.sort(
        Comparator.comparingDouble(
            ends -> ends.stream().mapToDouble(network::costTo).min().orElseThrow()));
    Set<Node> onRoad = new HashSet<>(Set.of(access));
    for (List<Node> ends : places) {
      for (Edge edge : Network.pathBack(network.find(ends, e -> e.roadCost, onRoad::contains))) {
        edge.hasRoad = true;
        onRoad.add(edge.from);
        onRoad.add(edge.to);
        if (edge.way.isAisle()) {
          Envelope line = new Envelope(edge.from.at, edge.to.at);
          fields.forEach(field -> field.clear(line, rules.laneWidthM() / 2));
        }
      }
    }
  }
}
