package io.github.sunrow.gis.internal.plan;

import io.github.sunrow.core.MvCircuit;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.PlanArea;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One thing in a plan, as every format writes it.
 *
 * @param rings an area's outline and holes, none of which repeats its first point; or one line, or
 *     one point
 * @param properties numbers and flags, under the names that GeoJSON stores
 */
record Feature(boolean isArea, List<List<PlanPoint>> rings, Map<String, Object> properties) {
  /** The things of one kind. They are made as they are asked for, since benches are many. */
  static Iterable<Feature> of(SitePlan plan, Layer layer) {
    return () -> stream(plan, layer).iterator();
  }

  /**
   * The same for a drawing, where every ring is a line. The holes of a fenced area have no fence.
   */
  static Iterable<Feature> drawn(SitePlan plan, Layer layer) {
    return layer == Layer.FENCE
        ? plan.fences().stream()
            .map(fenced -> area(new PlanArea(fenced.outline(), List.of())))
            .toList()
        : of(plan, layer);
  }

  private static Stream<Feature> stream(SitePlan plan, Layer layer) {
    return switch (layer) {
      case BOUNDARY -> plan.boundary().stream().map(Feature::area);
      case EXCLUSION -> plan.exclusions().stream().map(Feature::area);
      case CORRIDOR -> plan.corridors().stream().map(Feature::area);
      case FENCE -> plan.fences().stream().map(Feature::area);
      case ROAD ->
          plan.roads().stream()
              .map(r -> area(r.surface()).with("length_m", lengthM(r.centerLine())));
      case TRENCH -> plan.trenches().stream().map(t -> line(t).with("length_m", lengthM(t)));
      case BENCH -> plan.benches().stream().map(bench -> bench(plan, bench));
      case MV_CABLE -> plan.mvCircuits().stream().map(Feature::circuit);
      case STATION -> plan.stations().stream().map(Feature::station);
      case CONNECTION -> Stream.of(line(List.of(plan.connection())));
    };
  }

  boolean isPoint() {
    return !isArea && rings.get(0).size() == 1;
  }

  /** A ring with its first point again at its end, if this is an area. */
  List<PlanPoint> closed(List<PlanPoint> ring) {
    return isArea ? Stream.concat(ring.stream(), ring.stream().limit(1)).toList() : ring;
  }

  private static Feature bench(SitePlan plan, PlacedBench bench) {
    return area(plan.footprint(bench))
        .with("sub_park", bench.subPark())
        .with("modules", plan.subPark().bench().moduleCount())
        .with("slope_along", bench.slopeAlong())
        .with("slope_across", bench.slopeAcross())
        .with("row_in_front", bench.hasRowInFront())
        .with("row_behind", bench.hasRowBehind())
        .with("faces_back", bench.facesBack());
  }

  private static Feature station(Station station) {
    return area(station.pad())
        .with("sub_park", station.subPark())
        .with("ac_kw", station.acPowerKw())
        .with("dc_kwp", station.dcPowerKwp())
        .with("inverters", station.inverterCount())
        .with("strings", station.stringCount());
  }

  private static Feature circuit(MvCircuit circuit) {
    return line(circuit.route())
        .with("from_sub_park", circuit.fromSubPark())
        .with("to_sub_park", circuit.toSubPark())
        .with("section_mm2", circuit.cable().sectionMm2())
        .with("current_a", circuit.currentA())
        .with("length_m", lengthM(circuit.route()));
  }

  private static Feature area(PlanArea area) {
    List<List<PlanPoint>> rings = new ArrayList<>(List.of(area.outline()));
    rings.addAll(area.holes());
    return new Feature(true, rings, new LinkedHashMap<>());
  }

  private static Feature line(List<PlanPoint> points) {
    return new Feature(false, List.of(points), new LinkedHashMap<>());
  }

  private Feature with(String name, Object value) {
    properties.put(name, value);
    return this;
  }

  private static BigDecimal lengthM(List<PlanPoint> line) {
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      length += line.get(i).distanceM(line.get(i - 1));
    }
    return Decimals.rounded(length, 3);
  }
}
