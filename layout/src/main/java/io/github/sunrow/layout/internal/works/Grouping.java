package io.github.sunrow.layout.internal.works;

import com.google.common.math.LongMath;
import io.github.sunrow.layout.internal.rows.BenchRun;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.RowFrame;
import io.github.sunrow.layout.internal.rows.RowShape;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Groups units into sub-parks that load their inverters equally.
 *
 * <p>The sections are joined in a spanning tree, which is cut where a gap is too wide for trunk
 * cable. Each part gets the whole number of inverters that is nearest to the wanted DC/AC. Then,
 * from the leaves inwards, each section is cut across its lane into whole sub-parks, and hands what
 * is left over to its parent. {@link Exchange} then makes the sub-parks compact.
 */
final class Grouping {
  /** Benches are worth the road and cable to them if they hold this much for each metre. */
  private static final double MIN_KWP_PER_M = 0.5;

  /** What a step from one piece of land to another counts in the tree, besides its length. */
  private static final double OTHER_PIECE_M = 30;

  /** The weight of a second criterion, which decides between choices that are about equal. */
  private static final double TIE_BREAK = 0.1;

  private static final double MIN_TRUNK_GAP_M = 50;

  private final Links links;
  private final RowDesign design;
  private final double maxGapM;
  private final double keptShare;

  /** A section in the tree. */
  private static final class Node {
    final Section section;
    @Nullable Node parent;
    double linkM = Double.POSITIVE_INFINITY;

    /** The ground without benches on the way to its parent. */
    double gapM;

    /** Its units and those of the nodes beyond it that may share sub-parks with it. */
    int units;

    boolean dropped;
    final List<Node> part = new ArrayList<>();
    final List<List<BenchRun>> leftovers = new ArrayList<>();

    Node(Section section) {
      this.section = section;
      units = section.units.size();
    }
  }

  private record Quota(int units, int inverters) {}

  private Grouping(Links links, RowDesign design, double keptShare) {
    this.links = links;
    maxGapM = Math.max(MIN_TRUNK_GAP_M, design.subParkSideM() / 2);
    this.design = design;
    this.keptShare = keptShare;
  }

  /**
   * The sub-parks.
   *
   * @param keptShare the share of the units that will be left once the stations stand
   * @param dropsFarParts whether to drop outlying land that is not worth its cable or an inverter
   */
  static List<SubParkRuns> of(
      List<PieceRows> fields,
      Links links,
      RowDesign design,
      double keptShare,
      boolean dropsFarParts) {
    Grouping grouping = new Grouping(links, design, keptShare);
    List<Node> nodes = grouping.tree(Section.of(fields, design.shape(), Double.POSITIVE_INFINITY));
    grouping.prune(nodes, dropsFarParts);
    for (Node node : nodes) {
      Node top = node;
      while (top.parent != null) {
        top = top.parent;
      }
      if (node.dropped) {
        node.section.units.forEach(unit -> unit.kept = false);
      } else {
        top.part.add(node);
      }
    }
    List<SubParkRuns> groups = new ArrayList<>();
    for (Node top : nodes) {
      if (!top.part.isEmpty()) {
        Deque<Quota> quotas = grouping.quotas(top.units);
        List<SubParkRuns> ofPart = new ArrayList<>();
        for (int i = top.part.size() - 1; i >= 0; i--) {
          cut(top.part.get(i), quotas, ofPart);
        }
        RowShape shape = design.shape();
        groups.addAll(Exchange.among(ofPart, 2 * Math.max(shape.unitM(), shape.pitchM())));
      }
    }
    return groups;
  }

  /** Prim's tree from the largest section. Every node comes after its parent. */
  private List<Node> tree(List<Section> sections) {
    List<Node> waiting = new ArrayList<>(sections.stream().map(Node::new).toList());
    List<Node> nodes = new ArrayList<>();
    Node next = waiting.stream().max(Comparator.comparingInt(node -> node.units)).orElse(null);
    while (next != null) {
      Node added = next;
      waiting.remove(added);
      nodes.add(added);
      next = null;
      for (Node node : waiting) {
        Section a = added.section;
        Section b = node.section;
        double gapM = gapM(a, b);
        double linkM =
            gapM
                + (a.field == b.field ? 0 : OTHER_PIECE_M)
                + TIE_BREAK * a.bounds.centre().distance(b.bounds.centre());
        if (linkM < node.linkM) {
          node.linkM = linkM;
          node.gapM = gapM;
          node.parent = added;
        }
        next = next == null || node.linkM < next.linkM ? node : next;
      }
    }
    return nodes;
  }

  /** Between pieces the gap is that by a link. Where there is none, it is too wide for trunks. */
  private double gapM(Section a, Section b) {
    double straightM = a.bounds.distance(b.bounds);
    if (a.field == b.field) {
      return straightM;
    }
    RowFrame frame = design.shape().frame();
    return links.between(a.field.piece(), b.field.piece()).stream()
        .mapToDouble(
            link ->
                a.distanceM(frame.turn(link.from()))
                    + link.from().distance(link.to())
                    + b.distanceM(frame.turn(link.to())))
        .min()
        .orElse(straightM + maxGapM + OTHER_PIECE_M);
  }

  /** Cuts the tree at wide gaps, and marks the branches that are not worth building. */
  private void prune(List<Node> nodes, boolean dropsFarParts) {
    double halfInverter = 0.5 * design.unitsPerSubPark() / design.typical().inverterCount();
    for (int i = nodes.size() - 1; i > 0; i--) {
      Node node = nodes.get(i);
      Node parent = Objects.requireNonNull(node.parent);

      boolean poor = node.units * design.shape().unitKwp() < MIN_KWP_PER_M * node.gapM;
      if (node.gapM > maxGapM && node.units >= halfInverter && !poor) {
        node.parent = null;
      } else if (dropsFarParts && poor) {
        node.dropped = true;
      } else {
        parent.units += node.units;
      }
    }
    for (Node node : nodes) {
      node.dropped |= node.parent != null && node.parent.dropped;
    }
  }

  /** Shares so many units among whole inverters, and those among the fewest stations. */
  private Deque<Quota> quotas(int units) {
    int perStation = design.typical().inverterCount();
    long strings = (long) units * design.stringsPerUnit();
    long inverters =
        Math.max(1, Math.round(keptShare * units * perStation / design.unitsPerSubPark()));
    while (true) {
      int stations = (int) Math.min(units, ceilDiv(inverters, perStation));
      Deque<Quota> quotas = new ArrayDeque<>();
      long fullest = 0;
      for (int i = 0; i < stations; i++) {
        long from = inverters * i / stations;
        long to = inverters * (i + 1) / stations;
        int share = (int) (units * to / inverters - units * from / inverters);
        if (share > 0) {
          quotas.add(new Quota(share, (int) (to - from)));
        }
        fullest = Math.max(fullest, ceilDiv((long) share * design.stringsPerUnit(), to - from));
      }
      if (fullest <= design.maxStringsPerInverter() || inverters >= strings) {
        return quotas;
      }
      inverters++;
    }
  }

  private static long ceilDiv(long dividend, long divisor) {
    return LongMath.divide(dividend, divisor, RoundingMode.CEILING);
  }

  /** Cuts a section, with its children's leftovers, into as many sub-parks as it fills. */
  private static void cut(Node node, Deque<Quota> quotas, List<SubParkRuns> groups) {
    List<BenchRun> line = inLine(node);
    List<Quota> filled = new ArrayList<>();
    int left = line.size();
    while (!quotas.isEmpty() && quotas.getFirst().units() <= left) {
      left -= quotas.getFirst().units();
      filled.add(quotas.removeFirst());
    }
    Node parent = node.parent;
    if (parent != null && left > 0) {
      int start = leftoverStart(line, filled, left, parent.section);
      List<BenchRun> leftover = line.subList(start, start + left);
      parent.leftovers.add(List.copyOf(leftover));
      leftover.clear();
    }
    int start = 0;
    for (Quota quota : filled) {
      groups.add(
          new SubParkRuns(
              List.copyOf(line.subList(start, start + quota.units())), quota.inverters()));
      start += quota.units();
    }
  }

  /** The section's units by row, with each leftover put in whole, beside the rows that it faces. */
  private static List<BenchRun> inLine(Node node) {
    List<BenchRun> own = node.section.units;
    List<BenchRun> line = new ArrayList<>();
    node.leftovers.sort(Comparator.comparingDouble(Grouping::meanV));
    int next = 0;
    for (List<BenchRun> leftover : node.leftovers) {
      double v = meanV(leftover);
      for (; next < own.size() && own.get(next).v < v; next++) {
        line.add(own.get(next));
      }
      leftover.stream().sorted(Comparator.comparingDouble(unit -> unit.v)).forEach(line::add);
    }
    line.addAll(own.subList(next, own.size()));
    return line;
  }

  private static double meanV(List<BenchRun> units) {
    return units.stream().mapToDouble(unit -> unit.v).average().orElseThrow();
  }

  /** The leftover lies between two whole sub-parks: nearest to the parent, and then to its ends. */
  private static int leftoverStart(
      List<BenchRun> line, List<Quota> filled, int left, Section parent) {
    int best = 0;
    double leastM = Double.POSITIVE_INFINITY;
    int start = 0;
    for (int i = 0; i <= filled.size(); i++) {
      double costM = 0;
      for (BenchRun unit : line.subList(start, start + left)) {
        double toEndM =
            Math.min(
                Math.abs(unit.v - parent.bounds.getMinY()),
                Math.abs(unit.v - parent.bounds.getMaxY()));
        costM += parent.distanceM(unit.u, unit.v) + TIE_BREAK * toEndM;
      }
      if (costM < leastM) {
        leastM = costM;
        best = start;
      }
      start += i < filled.size() ? filled.get(i).units() : 0;
    }
    return best;
  }
}
