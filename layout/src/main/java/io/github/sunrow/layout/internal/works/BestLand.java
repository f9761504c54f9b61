package io.github.sunrow.layout.internal.works;

import io.github.sunrow.layout.internal.rows.BenchRun;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.RowShape;
import io.github.sunrow.layout.internal.rows.Slopes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Chooses the land of a plant that does not need all of it, a block at a time. The best block is
 * near the connection, next to those already taken, and level or sloping the way its benches face.
 * All three are counted as metres of distance.
 */
final class BestLand {
  /** One percent of adverse slope counts as 100 m. */
  private static final double METRES_PER_SLOPE = 10_000;

  /** A gap between blocks needs a road and a trench of its own, so it counts several times. */
  private static final double GAP_WEIGHT = 4;

  private BestLand() {}

  /** Drops all but so many units. The connection is given in u and v. */
  static void keep(
      int count, List<PieceRows> fields, RowDesign design, Slopes slopes, Coordinate connection) {
    double depthM = Math.min(design.subParkSideM(), design.shape().laneSpacingM()) / 2;
    List<Section> blocks = Section.of(fields, design.shape(), depthM);
    double[] costsM =
        blocks.stream()
            .mapToDouble(
                block ->
                    block.bounds.centre().distance(connection)
                        + METRES_PER_SLOPE * adverseSlope(block, slopes))
            .toArray();
    double[] gapsM = new double[blocks.size()];
    boolean[] taken = new boolean[blocks.size()];
    RowShape shape = design.shape();
    double wholeBlock = 2 * shape.unitsBesideLane() * depthM / shape.pitchM();
    Coordinate anchor = connection;
    int wanted = count;
    for (int round = 0; round < blocks.size() && wanted > 0; round++) {
      int best = -1;
      double leastM = Double.POSITIVE_INFINITY;
      for (int i = 0; i < blocks.size(); i++) {
        // The fewer benches lie beyond a gap, the more of its cost falls on each.
        int gained = Math.min(wanted, blocks.get(i).units.size());
        double costM = costsM[i] + gapsM[i] * Math.max(1, wholeBlock / gained);
        if (!taken[i] && costM < leastM) {
          best = i;
          leastM = costM;
        }
      }
      Section block = blocks.get(best);
      taken[best] = true;
      if (round == 0) {
        Arrays.fill(gapsM, Double.POSITIVE_INFINITY);
      }
      if (block.units.size() > wanted) {
        keepRowsNearest(anchor.y, block, wanted);
      }
      anchor = round == 0 ? block.bounds.centre() : anchor;
      wanted -= block.units.size();
      for (int i = 0; i < blocks.size(); i++) {
        double gapM = Math.max(0, block.bounds.distance(blocks.get(i).bounds) - shape.pitchM());
        gapsM[i] = Math.min(gapsM[i], GAP_WEIGHT * gapM);
      }
    }
    for (int i = 0; i < blocks.size(); i++) {
      for (BenchRun unit : blocks.get(i).units) {
        unit.kept &= taken[i];
      }
    }
  }

  private static void keepRowsNearest(double v, Section block, int count) {
    List<BenchRun> units = new ArrayList<>(block.units);
    units.sort(Comparator.comparingDouble(unit -> Math.abs(unit.v - v)));
    units.subList(count, units.size()).forEach(unit -> unit.kept = false);
  }

  /** Ground that falls towards the front suits rows that face one way. Any other slope is bad. */
  private static double adverseSlope(Section block, Slopes slopes) {
    boolean facesOneWay =
        !slopes.shape().mounting().tracks() && slopes.shape().mounting().sides() == 1;
    double sum = 0;
    for (BenchRun unit : block.units) {
      double across = slopes.across(unit.u, unit.v);
      sum += Math.abs(slopes.along(unit.u, unit.v)) + (facesOneWay ? across : Math.abs(across));
    }
    return sum / block.units.size();
  }
}
