package io.github.sunrow.gis.internal.parcel;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.gis.internal.Json;
import io.github.sunrow.gis.internal.Part;
import io.github.sunrow.gis.internal.plan.PlanHeader;
import io.github.sunrow.io.internal.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** GeoJSON by RFC 7946, with the {@code crs} member of the 2008 specification. */
final class GeoJsonFormat {
  private static final List<String> PARCEL_KINDS = List.of("boundary", "exclusion", "connection");

  private final JsonParser json;
  private final Drawing drawing;
  private final String layer;
  private @Nullable String crs;
  private boolean isPlan;

  /** Rings or paths that wait for their feature's properties, which may follow them. */
  private record Pending(boolean isArea, List<Coordinate[]> rings) {}

  private GeoJsonFormat(JsonParser json, Drawing drawing, String layer) {
    this.json = json;
    this.drawing = drawing;
    this.layer = layer;
  }

  /** Reads the shapes, and returns the name of the CRS; empty if the file has none. */
  static String read(Part part, String layer, Drawing drawing) {
    return part.text(
        lines -> Json.read(lines, json -> new GeoJsonFormat(json, drawing, layer).all()));
  }

  /** Some tools write one feature after another, with no collection around them. */
  private String all() throws IOException {
    do {
      add(object(), new Attributes());
    } while (json.nextToken() != null);
    return crs == null ? "" : crs;
  }

  /** Reads any object. Returns its shapes if it is a geometry; a feature's are added at once. */
  private List<Pending> object() throws IOException {
    Json.expect(json, JsonToken.START_OBJECT, "A feature or a geometry");
    String type = "";
    List<List<Coordinate[]>> coordinates = List.of();
    List<Pending> shapes = new ArrayList<>();
    Attributes attributes = new Attributes();
    while (Json.nextMember(json)) {
      switch (json.currentToken() == JsonToken.VALUE_NULL ? "" : json.currentName()) {
        case "type" -> type = json.getText();
        case "crs" -> crs();
        case PlanHeader.NAME -> {
          PlanHeader.skip(json);
          isPlan = true;
        }
        case "properties" -> properties(attributes);
        case "coordinates" -> coordinates = coordinates();
        case "geometry" -> {
          // A plan's benches and works are no part of its parcel.
          String kind = attributes.layers("").get(0);
          if (!isPlan || kind.isEmpty() || PARCEL_KINDS.contains(kind)) {
            shapes.addAll(object());
          } else {
            drawing.passOver(kind);
          }
        }
        case "features", "geometries" -> {
          Json.expect(json, JsonToken.START_ARRAY, json.currentName());
          while (json.nextToken() != JsonToken.END_ARRAY) {
            shapes.addAll(object());
          }
        }
        default -> {}
      }
      json.skipChildren();
    }
    switch (type) {
      case "Feature" -> {
        add(shapes, attributes);
        return List.of();
      }
      case "FeatureCollection", "GeometryCollection" -> {}
      case "Polygon", "MultiPolygon" -> coordinates.forEach(r -> shapes.add(new Pending(true, r)));
      case "LineString", "MultiLineString", "Point" ->
          coordinates.forEach(paths -> shapes.add(new Pending(false, paths)));
      case "MultiPoint" -> drawing.passOver(type);
      default -> throw Args.refused("The type %s is not one of GeoJSON's.", Row.quote(type));
    }
    return shapes;
  }

  private void add(List<Pending> shapes, Attributes attributes) {
    List<String> layers = attributes.layers(layer);
    for (Pending shape : shapes) {
      if (shape.isArea()) {
        drawing.addArea(attributes.name(), layers, shape.rings());
      } else {
        shape.rings().forEach(path -> drawing.addPath(attributes.name(), layers, path));
      }
    }
  }

  private void properties(Attributes attributes) throws IOException {
    boolean isObject = json.currentToken() == JsonToken.START_OBJECT; // PHP writes [] for none.
    while (isObject && Json.nextMember(json)) {
      if (json.currentToken().isScalarValue()
          && json.currentToken() != JsonToken.VALUE_NULL
          && Attributes.isWanted(json.currentName())) {
        attributes.put(json.currentName(), json.getText());
      }
      json.skipChildren();
    }
  }

  private void crs() throws IOException {
    if (json.currentToken() == JsonToken.VALUE_STRING) {
      crs = json.getText();
      return;
    }
    Json.expect(json, JsonToken.START_OBJECT, "The crs");
    while (Json.nextMember(json)) {
      switch (json.currentName()) {
        case "properties" -> crs();
        case "name", "code", "href" -> crs = json.getText();
        default -> {}
      }
      json.skipChildren();
    }
  }

  /** Coordinates at any depth, as groups of rings. */
  private List<List<Coordinate[]>> coordinates() throws IOException {
    List<Coordinate> points = new ArrayList<>();
    List<Coordinate[]> rings = new ArrayList<>();
    List<List<Coordinate[]>> groups = new ArrayList<>();
    level(points, rings, groups);
    if (!points.isEmpty()) {
      rings.add(drawing.ring(points));
    }
    if (!rings.isEmpty()) {
      groups.add(rings);
    }
    return groups;
  }

  /** Reads an array, and returns its height: 1 for a position, 2 for a ring, 0 if it is empty. */
  private int level(
      List<Coordinate> points, List<Coordinate[]> rings, List<List<Coordinate[]>> groups)
      throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw Args.refused(
          "Coordinates must be arrays of numbers without quotes, but hold %s.",
          Row.quote(json.getText()));
    }
    if (json.nextToken().isNumeric()) {
      double x = json.getDoubleValue();
      if (!json.nextToken().isNumeric()) {
        throw Args.refused("A position must have two numbers.");
      }
      points.add(drawing.vertex(x, json.getDoubleValue()));
      while (json.nextToken() != JsonToken.END_ARRAY) {
        json.skipChildren();
      }
      return 1;
    }
    int below = 0;
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      int height = level(points, rings, groups);
      if (height > 0 && below > 0 && height != below) {
        throw Args.refused("The coordinates are not nested evenly.");
      }
      below = Math.max(below, height);
    }
    if (below == 1) {
      rings.add(drawing.ring(points));
      points.clear();
    } else if (below == 2) {
      groups.add(List.copyOf(rings));
      rings.clear();
    }
    return below == 0 ? 0 : below + 1;
  }
}
