package dev.errorstarter.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads JSON as strings, numbers, booleans, lists and maps. It needs jackson-core alone. */
public final class JsonParsing {
  private static final JsonFactory JSON = new JsonFactory();

  private JsonParsing() {}

  /** Throws an {@link IllegalArgumentException} that says where the bytes are not JSON. */
  public static @Nullable Object parse(byte[] json) {
    try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), json)) {
      Object value = parser.nextToken() != null ? read(parser) : null;
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException("more follows the first value");
      }
      return value;
    } catch (JacksonException broken) {
      throw new IllegalArgumentException(broken.getOriginalMessage(), broken);
    }
  }

  /** Returns the members of a JSON object. If the text breaks off, returns the complete ones. */
  public static Map<String, @Nullable Object> wholeMembers(String json) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), json)) {
      String name = parser.nextToken() == JsonToken.START_OBJECT ? parser.nextName() : null;
      for (; name != null; name = parser.nextName()) {
        parser.nextToken();
        Object value = read(parser);
        // A number at the very end may have lost digits.
        if (!(value instanceof Number)
            || parser.currentLocation().getCharOffset() < json.length()) {
          members.put(name, value);
        }
      }
      return members;
    } catch (JacksonException | NumberFormatException broken) {
      return members;
    }
  }

  /** The recursion is safe, since the parser limits the depth of a document. */
  private static @Nullable Object read(JsonParser parser) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
          parser.nextToken();
          map.put(key, read(parser));
        }
        yield map;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(parser));
        }
        yield list;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValueExact();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getString();
    };
  }
}
