package io.github.sunrow.layout.internal.works;

import io.github.sunrow.layout.internal.rows.BenchRun;
import io.github.sunrow.layout.internal.rows.CableHub;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Makes sub-parks compact without changing their sizes (k-means, a pair at a time). The rows of two
 * neighbours are pooled and cut in two along a straight line, and the cut is kept if it brings them
 * nearer to their middles. This goes on until no pair gains.
 */
final class Exchange {
  /** A smaller gain is not worth breaking up a straight block. */
  private static final double LEAST_GAIN = 0.03;

  private Exchange() {}

  /** The units of one sub-park that run to one hub. */
  private record Row(CableHub hub, List<BenchRun> units) {}

  /** Some rows, with the middle of their hubs and the spread about it, by their units. */
  private static final class Block {
    final List<Row> rows;
    final Envelope bounds = new Envelope();
    int units;
    double u;
    double v;
    double uu;
    double uv;
    double vv;

    Block(List<Row> rows) {
      this.rows = rows;
      for (Row row : rows) {
        units += row.units().size();
        u += row.units().size() * row.hub().u;
        v += row.units().size() * row.hub().v;
        bounds.expandToInclude(row.units().get(0).u, row.hub().v);
        bounds.expandToInclude(row.units().get(row.units().size() - 1).u, row.hub().v);
      }
      u /= units;
      v /= units;
      for (Row row : rows) {
        double du = row.hub().u - u;
        double dv = row.hub().v - v;
        uu += row.units().size() * du * du;
        uv += row.units().size() * du * dv;
        vv += row.units().size() * dv * dv;
      }
    }
  }

  private record Pair(Block first, Block second) {
    double spreadM2() {
      return first.uu + first.vv + second.uu + second.vv;
    }
  }

  /** The groups after the exchanges. Two are neighbours if they lie within {@code besideM}. */
  static List<SubParkRuns> among(List<SubParkRuns> groups, double besideM) {
    Block[] blocks =
        groups.stream().map(group -> new Block(rows(group.units()))).toArray(Block[]::new);
    BitSet changed = new BitSet();
    changed.set(0, blocks.length);
    for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(0)) {
      changed.clear(i);
      for (int j = 0; j < blocks.length; j++) {
        // One that has changed will have a turn of its own.
        if (j != i && !changed.get(j) && blocks[i].bounds.distance(blocks[j].bounds) <= besideM) {
          Pair now = new Pair(blocks[i], blocks[j]);
          Pair cut = bestCut(now);
          if (cut.spreadM2() < (1 - LEAST_GAIN) * now.spreadM2()) {
            blocks[i] = cut.first();
            blocks[j] = cut.second();
            changed.set(i);
            changed.set(j);
          }
        }
      }
    }
    return IntStream.range(0, blocks.length)
        .mapToObj(i -> new SubParkRuns(inOrder(blocks[i]), groups.get(i).inverters()))
        .toList();
  }

  private static List<Row> rows(List<BenchRun> units) {
    Map<CableHub, Row> rows = new LinkedHashMap<>();
    for (BenchRun unit : units) {
      rows.computeIfAbsent(unit.hub, hub -> new Row(hub, new ArrayList<>())).units().add(unit);
    }
    return new ArrayList<>(rows.values());
  }

  /** The better of the cuts across the line between the middles, and across the longest axis. */
  private static Pair bestCut(Pair pair) {
    Block first = pair.first();
    List<Row> rows = new ArrayList<>(first.rows);
    rows.addAll(pair.second().rows);
    Block both = new Block(rows);
    double axis = Math.atan2(2 * both.uv, both.uu - both.vv) / 2;
    Pair between = cut(rows, first.units, pair.second().u - first.u, pair.second().v - first.v);
    Pair across = cut(rows, first.units, Math.cos(axis), Math.sin(axis));
    return across.spreadM2() < between.spreadM2() ? across : between;
  }

  /** The first so many units in a direction, and the others. */
  private static Pair cut(List<Row> rows, int count, double du, double dv) {
    rows.sort(Comparator.comparingDouble(row -> row.hub().u * du + row.hub().v * dv));
    List<Row> first = new ArrayList<>();
    List<Row> second = new ArrayList<>();
    int wanted = count;
    for (Row row : rows) {
      int size = row.units().size();
      if (wanted >= size || wanted <= 0) {
        (wanted > 0 ? first : second).add(row);
      } else {
        first.add(new Row(row.hub(), List.copyOf(row.units().subList(0, wanted))));
        second.add(new Row(row.hub(), List.copyOf(row.units().subList(wanted, size))));
      }
      wanted -= size;
    }
    return new Pair(new Block(first), new Block(second));
  }

  /** Line after line of hubs, and row after row, which is how string inverters take them. */
  private static List<BenchRun> inOrder(Block block) {
    List<Row> rows = new ArrayList<>(block.rows);
    rows.sort(
        Comparator.<Row>comparingDouble(row -> row.hub().first.u)
            .thenComparingDouble(row -> row.hub().v));
    List<BenchRun> units = new ArrayList<>(block.units);
    rows.forEach(row -> units.addAll(row.units()));
    return units;
  }
}
