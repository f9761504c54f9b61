package io.github.sunrow.gis.internal.plan;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.gis.internal.Json;
import io.github.sunrow.io.internal.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The members of a JSON object, in order. A getter refuses one that is absent or of another type.
 */
final class JsonObject {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Reads the object at which the parser stands. A null counts as absent. */
  static JsonObject read(JsonParser json, String what) throws IOException {
    Json.expect(json, JsonToken.START_OBJECT, what);
    JsonObject object = new JsonObject();
    while (Json.nextMember(json)) {
      if (json.currentToken() != JsonToken.VALUE_NULL) {
        object.members.put(json.currentName(), value(json));
      }
    }
    return object;
  }

  private static Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> read(json, "");
      case START_ARRAY -> {
        List<Object> values = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          values.add(value(json));
        }
        yield values;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Args.finite("A number", json.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_STRING -> json.getText();
      default -> JsonToken.VALUE_NULL;
    };
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Object> member : members.entrySet()) {
      json.writeFieldName(member.getKey());
      writeValue(json, member.getValue());
    }
    json.writeEndObject();
  }

  private static void writeValue(JsonGenerator json, Object value) throws IOException {
    if (value instanceof JsonObject object) {
      object.write(json);
    } else if (value instanceof List<?> values) {
      json.writeStartArray();
      for (Object each : values) {
        writeValue(json, each);
      }
      json.writeEndArray();
    } else if (value instanceof BigDecimal number) {
      json.writeNumber(number.toPlainString());
    } else {
      json.writeObject(value);
    }
  }

  /** Adds a text, a number, a flag, an object or a list of them. */
  JsonObject with(String name, Object value) {
    members.put(name, value);
    return this;
  }

  JsonObject withAny(String name, Optional<?> value) {
    return value.isPresent() ? with(name, value.get()) : this;
  }

  JsonObject withAny(String name, OptionalDouble value) {
    return value.isPresent() ? with(name, value.getAsDouble()) : this;
  }

  /** Adds a value only if a condition holds. */
  JsonObject withIf(boolean holds, String name, Object value) {
    return holds ? with(name, value) : this;
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  String text(String name) {
    return as(String.class, name, get(name));
  }

  boolean flag(String name) {
    return as(Boolean.class, name, get(name));
  }

  double number(String name) {
    return as(Double.class, name, get(name));
  }

  double nonNegative(String name) {
    return Args.nonNegative(name, number(name));
  }

  int count(String name) {
    double number = nonNegative(name);
    if (number != (int) number) {
      throw Args.refused("%s must be a whole number, but is %s.", name, number);
    }
    return (int) number;
  }

  OptionalDouble anyNumber(String name) {
    return has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
  }

  double[] numbers(String name) {
    return list(name, Double.class).stream().mapToDouble(Double::doubleValue).toArray();
  }

  JsonObject object(String name) {
    return as(JsonObject.class, name, get(name));
  }

  Optional<JsonObject> anyObject(String name) {
    return has(name) ? Optional.of(object(name)) : Optional.empty();
  }

  <T> List<T> list(String name, Class<T> type) {
    List<?> values = as(List.class, name, get(name));
    return values.stream().map(value -> as(type, name, value)).toList();
  }

  Object get(String name) {
    Object value = members.get(name);
    if (value == null) {
      throw Args.refused("The plan is damaged: the member %s is missing.", name);
    }
    return value;
  }

  /** A value of the member with this name, or one within it. */
  static <T> T as(Class<T> type, String name, Object value) {
    if (!type.isInstance(value)) {
      throw Args.refused(
          "The plan is damaged: the member %s holds a value of the wrong type.", name);
    }
    return type.cast(value);
  }

  /** The refusal of a text that is none of those that the member may have. */
  IllegalArgumentException unknown(String name) {
    return Args.refused("The plan is damaged: no %s is named %s.", name, Row.quote(text(name)));
  }
}
