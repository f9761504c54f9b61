package io.github.sunrow.gis.internal.plan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.sunrow.core.MvCircuit;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.PlanArea;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.Road;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.gis.internal.Json;
import io.github.sunrow.io.internal.Source;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads a plan back from its GeoJSON, one feature at a time. Members may come in any order. */
public final class PlanReader {
  private static final String NO_PLAN =
      "It is not a site plan as Sunrow writes it, since it has no member sunrow_plan. A GIS drops"
          + " that member when it saves the file. For its parcel, use GisFiles.readParcel with"
          + " GisOptions.defaults().withLand(\"boundary\").";

  private @Nullable JsonObject header;
  private @Nullable LocalFrame frame;

  /** Features that came before the header, and wait for its origin. */
  private final List<JsonObject> waiting = new ArrayList<>();

  private final List<PlanArea> boundary = new ArrayList<>();
  private final List<PlanArea> exclusions = new ArrayList<>();
  private final List<PlanArea> corridors = new ArrayList<>();
  private final List<PlanArea> fences = new ArrayList<>();
  private final List<Road> roads = new ArrayList<>();
  private final List<List<PlanPoint>> trenches = new ArrayList<>();
  private final List<PlacedBench> benches = new ArrayList<>();
  private final List<MvCircuit> circuits = new ArrayList<>();
  private final List<Station> stations = new ArrayList<>();
  private final List<PlanPoint> connections = new ArrayList<>();

  private PlanReader() {}

  /** The plan in a source. */
  public static SitePlan read(Source source) {
    return source.read(
        List.of("geojson", "json"),
        lines -> {
          try {
            return Json.read(lines, new PlanReader()::collect).plan();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private PlanReader collect(JsonParser json) throws IOException {
    while (Json.nextMember(json)) {
      if (json.currentName().equals(PlanHeader.NAME)) {
        header = PlanHeader.read(json);
        frame = new LocalFrame(PlanHeader.origin(header));
      } else if (json.currentName().equals("features")) {
        Json.expect(json, JsonToken.START_ARRAY, "The member features");
        while (json.nextToken() != JsonToken.END_ARRAY) {
          JsonObject feature = JsonObject.read(json, "A feature");
          if (header != null) {
            add(feature);
          } else if (feature.anyObject("properties").filter(own -> own.has("kind")).isPresent()) {
            waiting.add(feature);
          } else {
            throw Args.refused(NO_PLAN);
          }
        }
      }
      json.skipChildren();
    }
    if (json.nextToken() != null) {
      throw Args.refused("The plan is damaged: more follows its end.");
    }
    return this;
  }

  private void add(JsonObject feature) {
    JsonObject own = feature.object("properties");
    // A kind that a later release has added is passed over.
    Layer.ofKind(own.text("kind"))
        .ifPresent(
            layer -> add(layer, feature, own, feature.object("geometry").get("coordinates")));
  }

  private void add(Layer layer, JsonObject feature, JsonObject own, Object coordinates) {
    switch (layer) {
      case BOUNDARY -> boundary.add(area(coordinates));
      case EXCLUSION -> exclusions.add(area(coordinates));
      case CORRIDOR -> corridors.add(area(coordinates));
      case FENCE -> fences.add(area(coordinates));
      case ROAD ->
          roads.add(
              Road.builder()
                  .centerLine(line(feature.get("center_line")))
                  .surface(area(coordinates))
                  .build());
      case TRENCH -> trenches.add(line(coordinates));
      case BENCH -> benches.add(bench(own, area(coordinates).outline()));
      case MV_CABLE ->
          circuits.add(
              MvCircuit.builder()
                  .fromSubPark(own.count("from_sub_park"))
                  .toSubPark(own.count("to_sub_park"))
                  .route(line(coordinates))
                  .cable(StoredEquipment.cable(feature.object("cable")))
                  .currentA(own.nonNegative("current_a"))
                  .build());
      case STATION ->
          stations.add(
              Station.builder()
                  .subPark(own.count("sub_park"))
                  .center(point(feature.get("center")))
                  .pad(area(coordinates))
                  .stringCount(own.count("strings"))
                  .inverterCount(own.count("inverters"))
                  .dcPowerKwp(own.number("dc_kwp"))
                  .acPowerKw(own.number("ac_kw"))
                  .build());
      case CONNECTION -> connections.add(point(coordinates));
    }
  }

  private static PlacedBench bench(JsonObject own, List<PlanPoint> corners) {
    if (corners.size() != 4) {
      throw Args.refused("The plan is damaged: a bench has %d corners.", corners.size());
    }
    return PlacedBench.builder()
        .center(
            new PlanPoint(
                corners.stream().mapToDouble(PlanPoint::eastM).sum() / 4,
                corners.stream().mapToDouble(PlanPoint::northM).sum() / 4))
        .slopeAlong(own.number("slope_along"))
        .slopeAcross(own.number("slope_across"))
        .hasRowInFront(own.flag("row_in_front"))
        .hasRowBehind(own.flag("row_behind"))
        .facesBack(own.flag("faces_back"))
        .subPark(own.count("sub_park"))
        .build();
  }

  private PlanArea area(Object coordinates) {
    List<List<PlanPoint>> rings = new ArrayList<>();
    for (Object stored : atLeast(1, coordinates)) {
      List<PlanPoint> ring = line(atLeast(4, stored));
      if (!ring.get(0).equals(ring.get(ring.size() - 1))) {
        throw Args.refused("The plan is damaged: a ring does not end where it starts.");
      }
      rings.add(ring.subList(0, ring.size() - 1));
    }
    return new PlanArea(rings.get(0), rings.subList(1, rings.size()));
  }

  private List<PlanPoint> line(Object coordinates) {
    return atLeast(2, coordinates).stream().map(this::point).toList();
  }

  private PlanPoint point(Object coordinates) {
    List<?> position = atLeast(2, coordinates);
    double longitudeDeg = JsonObject.as(Double.class, "coordinates", position.get(0));
    double latitudeDeg = JsonObject.as(Double.class, "coordinates", position.get(1));
    Coordinate at =
        Objects.requireNonNull(frame)
            .toMetres(
                Args.inRange("A latitude", latitudeDeg, -90, 90),
                Args.inRange("A longitude", longitudeDeg, -360, 360));
    return new PlanPoint(at.x, at.y);
  }

  private static List<?> atLeast(int count, Object coordinates) {
    List<?> values = JsonObject.as(List.class, "coordinates", coordinates);
    if (values.size() < count) {
      throw Args.refused("The plan is damaged: a geometry has too few coordinates.");
    }
    return values;
  }

  private SitePlan plan() {
    if (header == null) {
      throw Args.refused(NO_PLAN);
    }
    waiting.forEach(this::add);
    if (connections.size() != 1) {
      throw Args.refused(
          "The plan is damaged: it has %d points of connection.", connections.size());
    }
    stations.sort(Comparator.comparingInt(Station::subPark));
    SitePlan plan =
        PlanHeader.plan(header)
            .boundary(boundary)
            .exclusions(exclusions)
            .corridors(corridors)
            .fences(fences)
            .roads(roads)
            .trenches(trenches)
            .benches(benches)
            .mvCircuits(circuits)
            .stations(stations)
            .connection(connections.get(0))
            .build();
    PlanAudit.check(plan, header.object("feature_counts"));
    return plan;
  }
}
