package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.core.PlanArea;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.optimizer.internal.space.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The azimuths that a search scans on a parcel. Rows that run along or square to an edge leave no
 * wedges of land unused, which makes a peak too narrow for even steps to find.
 */
final class Azimuths {
  private static final double SPACING_DEG = 3;

  /** The longest edges of the boundary that rows are turned to. */
  private static final int EDGES = 8;

  private Azimuths() {}

  /** Values of the study's azimuth within its range; none if it is not free. */
  static DoubleStream worthTrying(PlacedCandidate placed) {
    Interval range = placed.design().range().orElseThrow().azimuthsDeg();
    if (range.isPoint()) {
      return DoubleStream.empty();
    }
    SitePlan plan = placed.plant().sitePlan().orElseThrow();
    // An azimuth from the equator turns clockwise north of it, and the other way south of it.
    double sense = plan.origin().latitudeDeg() >= 0 ? 1 : -1;
    DoubleStream alongEdges =
        plan.boundary().stream()
            .flatMap(Azimuths::edges)
            .sorted(Comparator.comparingDouble(Edge::lengthM).reversed())
            .limit(EDGES)
            .flatMapToDouble(
                edge ->
                    IntStream.rangeClosed(-4, 4)
                        .mapToDouble(quarters -> sense * edge.bearingDeg() + 90 * quarters))
            .map(azimuthDeg -> Math.rint(100 * azimuthDeg) / 100 + 0.0)
            .filter(range::contains);
    return DoubleStream.concat(
        DoubleStream.concat(
            range.parts(SPACING_DEG).stream().mapToDouble(Interval::min),
            DoubleStream.of(range.max())),
        alongEdges);
  }

  private record Edge(double lengthM, double bearingDeg) {}

  private static Stream<Edge> edges(PlanArea area) {
    List<PlanPoint> ring = area.outline();
    return IntStream.range(0, ring.size())
        .mapToObj(
            i -> {
              PlanPoint from = ring.get(i);
              PlanPoint to = ring.get((i + 1) % ring.size());
              return new Edge(
                  from.distanceM(to),
                  Math.toDegrees(
                      Math.atan2(to.eastM() - from.eastM(), to.northM() - from.northM())));
            });
  }
}
