package io.github.sunrow.gis.internal.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;

/**
 * Writes a plan as GeoJSON, with one feature on each line. Users keep it, so no member may change.
 */
public final class GeoJsonPlan {
  private final JsonGenerator json;
  private final LocalFrame frame;

  private GeoJsonPlan(JsonGenerator json, LocalFrame frame) {
    this.json = json;
    this.frame = frame;
  }

  /** The file's content. */
  public static byte[] bytes(SitePlan plan) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(
          new MinimalPrettyPrinter() {
            @Override
            public void beforeArrayValues(JsonGenerator generator) throws IOException {
              breakLineAtFeature(generator);
            }

            @Override
            public void writeArrayValueSeparator(JsonGenerator generator) throws IOException {
              generator.writeRaw(',');
              breakLineAtFeature(generator);
            }
          });
      new GeoJsonPlan(json, new LocalFrame(plan.origin())).write(plan);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static void breakLineAtFeature(JsonGenerator json) throws IOException {
    if (json.getOutputContext().getParent().getParent().inRoot()) {
      json.writeRaw('\n');
    }
  }

  private void write(SitePlan plan) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeFieldName(PlanHeader.NAME);
    PlanHeader.of(plan).write(json);
    json.writeArrayFieldStart("features");
    for (Layer layer : Layer.values()) {
      int index = 0;
      for (Feature feature : Feature.of(plan, layer)) {
        JsonObject properties = new JsonObject().with("kind", layer.kind());
        feature.properties().forEach(properties::with);
        JsonObject stored =
            new JsonObject()
                .with("type", "Feature")
                .with("properties", properties)
                .with("geometry", geometry(feature));
        // What has no place in a table of attributes stands beside it, where a GIS passes it over.
        switch (layer) {
          case ROAD -> stored.with("center_line", positions(plan.roads().get(index).centerLine()));
          case STATION -> stored.with("center", position(plan.stations().get(index).center()));
          case MV_CABLE ->
              stored.with("cable", StoredEquipment.of(plan.mvCircuits().get(index).cable()));
          default -> {}
        }
        stored.write(json);
        index++;
      }
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private JsonObject geometry(Feature feature) {
    JsonObject geometry = new JsonObject();
    if (feature.isArea()) {
      return geometry
          .with("type", "Polygon")
          .with(
              "coordinates",
              feature.rings().stream().map(feature::closed).map(this::positions).toList());
    }
    List<PlanPoint> line = feature.rings().get(0);
    return feature.isPoint()
        ? geometry.with("type", "Point").with("coordinates", position(line.get(0)))
        : geometry.with("type", "LineString").with("coordinates", positions(line));
  }

  private List<List<BigDecimal>> positions(List<PlanPoint> points) {
    return points.stream().map(this::position).toList();
  }

  private List<BigDecimal> position(PlanPoint point) {
    return Decimals.position(frame, point);
  }
}
