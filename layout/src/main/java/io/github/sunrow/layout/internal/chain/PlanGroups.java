package io.github.sunrow.layout.internal.chain;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.layout.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Sorts the benches and sub-parks of a site plan into groups that the chain can run.
 *
 * <p>Benches of about the same slopes are simulated once, as rows on the plane of their mean slopes
 * of which the counted share has a row in front. A tracker or a roof is shaded from behind too. The
 * plane covers that: each aisle shades the row behind it and the row before it in turn, so over a
 * field it is enough to count every aisle once, with its own slope.
 */
public final class PlanGroups {
  /** The width of a class of slopes, where the light answers to them smoothly. */
  private static final double SLOPE_WIDTH = 0.08;

  /**
   * Across the rows, classes end at this slope times 0, 1, 4, 9 and so on. They are narrow near the
   * level, since the thinnest shadow on a backtracking row already costs much of its beam.
   */
  private static final double FIRST_SLOPE_ACROSS = 0.005;

  /** Sub-parks whose DC/AC differs by less than about this share may be merged. */
  private static final double LOADING_WIDTH = 0.04;

  private static final double STEEPEST_DEG = 45;

  private PlanGroups() {}

  private record SlopeClass(long along, long across) {}

  private record SubParkClass(long loading, long along, long across) {}

  /** Sums over some benches. */
  private static final class Tally {
    int benches;
    int withRowInFront;
    double along;
    double across;

    void add(PlacedBench bench) {
      benches++;
      withRowInFront += bench.hasRowInFront() ? 1 : 0;
      along += bench.slopeAlong();
      across += bench.slopeAcross();
    }
  }

  /** Alike sub-parks, run as one that has all their strings and inverters. */
  private static final class Merged {
    int strings;
    int inverters;
    final Map<SlopeClass, Tally> benches = new LinkedHashMap<>();
  }

  /**
   * The groups of a plan.
   *
   * @param width a factor on the width of every class, which is 1 but to test that they are narrow
   *     enough
   */
  public static List<SubParkGroup> of(SitePlan plan, Wiring wiring, double width) {
    List<Merged> bySubPark = merge(plan, width);
    SubPark built = withOneHeight(plan);
    Map<SlopeClass, Tally> all = new HashMap<>();
    for (PlacedBench bench : plan.benches()) {
      SlopeClass slopes = classOf(bench, width);
      all.computeIfAbsent(slopes, key -> new Tally()).add(bench);
      bySubPark
          .get(bench.subPark() - 1)
          .benches
          .computeIfAbsent(slopes, key -> new Tally())
          .add(bench);
    }
    List<SubParkGroup> groups = new ArrayList<>();
    for (Merged merged : new LinkedHashSet<>(bySubPark)) {
      double count = merged.benches.values().stream().mapToInt(tally -> tally.benches).sum();
      List<RowGroup> rows = new ArrayList<>();
      merged.benches.forEach(
          (slopes, own) ->
              rows.add(
                  rowsOf(
                      plan, built, Objects.requireNonNull(all.get(slopes)), own.benches / count)));
      groups.add(
          new SubParkGroup(plan.subPark(), 1, merged.strings, merged.inverters, wiring, rows));
    }
    return groups;
  }

  private static SlopeClass classOf(PlacedBench bench, double width) {
    double steps = Math.ceil(Math.sqrt(Math.abs(bench.slopeAcross()) / FIRST_SLOPE_ACROSS) / width);
    return new SlopeClass(
        Math.round(bench.slopeAlong() / (SLOPE_WIDTH * width)),
        (long) Math.copySign(steps, bench.slopeAcross()));
  }

  /** For each sub-park, those of its loading and mean slopes, which clip alike. */
  private static List<Merged> merge(SitePlan plan, double width) {
    List<Tally> tallies = plan.stations().stream().map(station -> new Tally()).toList();
    plan.benches().forEach(bench -> tallies.get(bench.subPark() - 1).add(bench));
    Map<SubParkClass, Merged> classes = new HashMap<>();
    List<Merged> bySubPark = new ArrayList<>();
    for (Station station : plan.stations()) {
      Tally tally = tallies.get(station.subPark() - 1);
      SubParkClass key =
          new SubParkClass(
              Math.round(
                  Math.log(station.dcPowerKwp() / station.acPowerKw()) / (LOADING_WIDTH * width)),
              Math.round(tally.along / tally.benches / (SLOPE_WIDTH * width)),
              Math.round(tally.across / tally.benches / (SLOPE_WIDTH * width)));
      Merged merged = classes.computeIfAbsent(key, unused -> new Merged());
      merged.strings += station.stringCount();
      merged.inverters += station.inverterCount();
      bySubPark.add(merged);
    }
    return bySubPark;
  }

  private static RowGroup rowsOf(SitePlan plan, SubPark built, Tally tally, double weight) {
    return RowGroup.of(
        onSlope(plan, built, tally), (double) tally.withRowInFront / tally.benches, weight);
  }

  /** Each class's own default height would raise the benches on every hillside. */
  private static SubPark withOneHeight(SitePlan plan) {
    return plan.subPark().toBuilder().centerHeightM(plan.centerHeightM()).build();
  }

  /** The plan's rows where the ground is steepest across them, and an edge comes nearest to it. */
  public static SubPark steepestRows(SitePlan plan) {
    Tally steepest = new Tally();
    steepest.add(
        Collections.max(
            plan.benches(), Comparator.comparingDouble(bench -> Math.abs(bench.slopeAcross()))));
    return onSlope(plan, withOneHeight(plan), steepest);
  }

  private static SubPark onSlope(SitePlan plan, SubPark rows, Tally tally) {
    double along = tally.along / tally.benches;
    double across = tally.across / tally.benches;
    double angleDeg = Math.min(STEEPEST_DEG, Math.toDegrees(Math.atan(Math.hypot(along, across))));
    double downhillDeg = plan.frontAzimuthDeg() + Math.toDegrees(Math.atan2(along, across)) + 180;
    return rows.toBuilder().slope(Slope.of(angleDeg, Azimuth.fromNorth(downhillDeg % 360))).build();
  }
}
