package io.github.sunrow.gis.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.io.internal.Limits;
import io.github.sunrow.io.internal.Lines;
import java.io.IOException;
import java.util.regex.Pattern;

/** Opens JSON as a stream of tokens, within the limits, and names the line of any fault. */
public final class Json {
  /** How a JSON object begins. */
  public static final Pattern START = Pattern.compile("\\s*+\\{");

  /** Reads from a parser that stands at the first token. */
  public interface Reader<T> {
    T read(JsonParser json) throws IOException;
  }

  private Json() {}

  /** Runs a reader over a text. */
  public static <T> T read(Lines lines, Reader<T> reader) throws IOException {
    if (!lines.matchesStart(START)) {
      throw lines.error(0, "It is not GeoJSON.");
    }
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(GisLimits.DEPTH)
            .maxStringLength(Limits.LINE_LENGTH)
            .build();
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN for an empty field.
            .streamReadConstraints(limits)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();
    try (JsonParser json = factory.createParser(lines.characters())) {
      try {
        json.nextToken();
        return reader.read(json);
      } catch (JsonProcessingException e) {
        String reason = e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for ).*", "");
        throw lines.error(json.currentLocation().getLineNr(), "It is not valid JSON: " + reason);
      } catch (IllegalArgumentException e) {
        throw lines.error(json.currentLocation().getLineNr(), String.valueOf(e.getMessage()));
      }
    }
  }

  /** Moves to the value of an object's next member, and returns false at the object's end. */
  public static boolean nextMember(JsonParser json) throws IOException {
    return json.nextToken() == JsonToken.FIELD_NAME && json.nextToken() != null;
  }

  /** Refuses a token other than the one expected. */
  public static void expect(JsonParser json, JsonToken token, String what) {
    if (json.currentToken() != token) {
      throw Args.refused(
          "%s must be %s.", what, token == JsonToken.START_ARRAY ? "an array" : "an object");
    }
  }
}
