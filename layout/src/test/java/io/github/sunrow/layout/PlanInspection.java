package io.github.sunrow.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.MvCircuit;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.PlanArea;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.TakeOff;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Checks with JTS, from a plan's own shapes alone, that it could be built. */
final class PlanInspection {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final double TOLERANCE_M = 0.02;

  private PlanInspection() {}

  static void assertBuildable(SitePlan plan, SitingRules rules) {
    Geometry exclusions = union(plan.exclusions().stream().map(PlanInspection::polygon));
    Geometry land =
        union(plan.boundary().stream().map(PlanInspection::polygon)).difference(exclusions);
    Geometry roads = union(plan.roads().stream().map(road -> polygon(road.surface())));
    BufferParameters exact = new BufferParameters(32);
    exact.setSimplifyFactor(0);
    assertNothingCollides(
        plan, BufferOp.bufferOp(land, TOLERANCE_M - rules.setbackM(), exact), roads);
    if (rules.roadWidthM() > 0) {
      assertThat(roads.getNumGeometries()).as("separate roads").isEqualTo(1);
      assertThat(roads.distance(JTS.createPoint(coordinate(plan.connection())))).isZero();
      assertThat(plan.stations()).allMatch(s -> polygon(s.pad()).distance(roads) < 1.1);
      Geometry surface = roads.buffer(-TOLERANCE_M);
      assertThat(plan.stations())
          .as("on a road")
          .noneMatch(s -> polygon(s.pad()).intersects(surface));
    }
    Geometry trenches = JTS.buildGeometry(plan.trenches().stream().map(t -> line(t)).toList());
    if (plan.warnings().stream().noneMatch(warning -> warning.contains("crosses an exclusion"))) {
      boolean overDitches = plan.warnings().stream().anyMatch(w -> w.contains("ditches"));
      Geometry ponds = exclusions.buffer(overDitches ? -rules.maxCrossingM() / 2 : -TOLERANCE_M);
      assertThat(ponds.intersects(roads) || ponds.intersects(trenches)).as("in a pond").isFalse();
    }
    assertFeedersAddUp(plan, trenches);
    TakeOff takeOff = plan.takeOff();
    assertThat(takeOff.roadM())
        .isCloseTo(sum(plan.roads().stream().map(r -> line(r.centerLine()))), within(0.01));
    assertThat(takeOff.trenchM()).isCloseTo(trenches.getLength(), within(0.01));
    assertThat(takeOff.benchCount()).isEqualTo(plan.benches().size());
    for (Station station : plan.stations()) {
      long benches = plan.benches().stream().filter(b -> b.subPark() == station.subPark()).count();
      assertThat(benches * plan.subPark().bench().moduleCount())
          .isEqualTo((long) station.stringCount() * plan.subPark().block().modulesInSeries());
    }
    assertThat(plan.stations().stream().mapToInt(Station::stringCount).sum())
        .isEqualTo(takeOff.stringCount());
    assertThat(plan.landUseM2().values().stream().mapToDouble(m2 -> m2).sum())
        .isCloseTo(
            plan.boundary().stream().mapToDouble(a -> polygon(a).getArea()).sum(), within(1.0));
  }

  private static void assertNothingCollides(SitePlan plan, Geometry inSetback, Geometry roads) {
    PreparedGeometry inside = prepared(inSetback);
    PreparedGeometry fenced =
        prepared(union(plan.fences().stream().map(a -> polygon(a).buffer(TOLERANCE_M))));
    Geometry corridors = union(plan.corridors().stream().map(PlanInspection::polygon));
    PreparedGeometry taken = prepared(roads.union(corridors).buffer(-TOLERANCE_M));
    List<Geometry> things = new ArrayList<>();
    plan.stations().forEach(station -> things.add(polygon(station.pad())));
    assertThat(things).as("pads").allMatch(inside::covers);
    int pads = things.size();
    for (PlacedBench bench : plan.benches()) {
      things.add(polygon(plan.footprint(bench)));
    }
    assertThat(things.subList(pads, things.size()).stream().filter(taken::intersects))
        .as("benches on roads")
        .isEmpty();
    assertThat(things.stream().filter(t -> !inside.covers(t))).as("in the setback").isEmpty();
    assertThat(things.stream().filter(t -> !fenced.covers(t))).as("unfenced").isEmpty();
    STRtree index = new STRtree();
    List<Geometry> cores = things.stream().map(PlanInspection::shrunk).toList();
    cores.forEach(core -> index.insert(core.getEnvelopeInternal(), core));
    for (Geometry core : cores) {
      index.query(
          core.getEnvelopeInternal(),
          other -> assertThat(core.equals(other) || !core.intersects((Geometry) other)).isTrue());
    }
  }

  /** Each circuit lies in a trench, and carries its own station's current and all that feed it. */
  private static void assertFeedersAddUp(SitePlan plan, Geometry trenches) {
    PreparedGeometry dug = prepared(trenches.buffer(TOLERANCE_M, 1));
    for (MvCircuit circuit : plan.mvCircuits()) {
      Station from = plan.stations().get(circuit.fromSubPark() - 1);
      int to = circuit.toSubPark();
      PlanPoint end = to == 0 ? plan.connection() : plan.stations().get(to - 1).center();
      List<PlanPoint> route = circuit.route();
      assertThat(route.get(0).distanceM(from.center())).isLessThan(1e-6);
      assertThat(route.get(route.size() - 1).distanceM(end)).isLessThan(1e-6);
      assertThat(dug.covers(line(route))).as("in a trench").isTrue();
      double fedA =
          plan.mvCircuits().stream()
              .filter(other -> other.toSubPark() == from.subPark())
              .mapToDouble(MvCircuit::currentA)
              .sum();
      assertThat(circuit.currentA())
          .isCloseTo(fedA + from.acPowerKw() / (Math.sqrt(3) * 20), within(1e-6))
          .isLessThanOrEqualTo(circuit.cable().threePhaseAmpacityA());
    }
    double routeM = sum(plan.mvCircuits().stream().map(circuit -> line(circuit.route())));
    assertThat(plan.takeOff().mvCableM())
        .isCloseTo(3 * (routeM + 2 * plan.mvCircuits().size()), within(0.01));
  }

  private static Geometry shrunk(Geometry rectangle) {
    Coordinate middle = rectangle.getEnvelopeInternal().centre();
    Geometry copy = rectangle.copy();
    for (Coordinate corner : copy.getCoordinates()) {
      corner.setCoordinate(
          new Coordinate(
              middle.x + 0.999 * (corner.x - middle.x), middle.y + 0.999 * (corner.y - middle.y)));
    }
    copy.geometryChanged();
    return copy;
  }

  private static double sum(Stream<Geometry> lines) {
    return lines.mapToDouble(Geometry::getLength).sum();
  }

  private static PreparedGeometry prepared(Geometry geometry) {
    return PreparedGeometryFactory.prepare(geometry);
  }

  private static Geometry union(Stream<Geometry> parts) {
    List<Geometry> list = parts.toList();
    return list.isEmpty() ? JTS.createPolygon() : OverlayNGRobust.union(list);
  }

  private static Geometry polygon(PlanArea area) {
    return JTS.createPolygon(
        ring(area.outline()),
        area.holes().stream().map(PlanInspection::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<PlanPoint> points) {
    return JTS.createLinearRing(
        Stream.concat(points.stream(), Stream.of(points.get(0)))
            .map(PlanInspection::coordinate)
            .toArray(Coordinate[]::new));
  }

  private static Geometry line(List<PlanPoint> points) {
    return JTS.createLineString(
        points.stream().map(PlanInspection::coordinate).toArray(Coordinate[]::new));
  }

  private static Coordinate coordinate(PlanPoint point) {
    return new Coordinate(point.eastM(), point.northM());
  }
}
