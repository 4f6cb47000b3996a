package dev.errorstarter.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/**
 * Writes strings, numbers, booleans, lists and maps as JSON, with none of the app's settings. It
 * needs jackson-core alone.
 */
public final class JsonEncoder {

  /** What is written here was limited when it was read, by whatever limit the app has set. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private static final Pattern HALF_A_PAIR = Pattern.compile("\\p{Cs}");

  private static final ObjectWriteContext INDENTED =
      new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
          DefaultIndenter lines = new DefaultIndenter("  ", "\n");
          Separators separators =
              Separators.createDefaultInstance()
                  .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                  .withObjectEmptySeparator("")
                  .withArrayEmptySeparator("");
          return new DefaultPrettyPrinter(separators)
              .withObjectIndenter(lines)
              .withArrayIndenter(lines);
        }
      };

  private JsonEncoder() {}

  public static byte[] encode(@Nullable Object value) {
    return encode(value, ObjectWriteContext.empty());
  }

  /** Returns JSON for people to read, with the same line breaks on every system. */
  public static String indented(Object value) {
    return new String(encode(value, INDENTED), UTF_8);
  }

  private static byte[] encode(@Nullable Object value, ObjectWriteContext style) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(style, out)) {
      write(value, json);
    }
    return out.toByteArray();
  }

  private static void write(@Nullable Object value, JsonGenerator json) {
    if (value instanceof String text) {
      json.writeString(wellFormed(text));
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeRawValue(String.valueOf(value));
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getValue(), json.writeName(wellFormed(String.valueOf(entry.getKey()))));
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      list.forEach(item -> write(item, json));
      json.writeEndArray();
    } else {
      json.writeString(wellFormed(value.toString()));
    }
  }

  /** Strict parsers refuse half a surrogate pair. It is spelled out, so that two names stay two. */
  private static String wellFormed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return HALF_A_PAIR
            .matcher(text)
            .replaceAll(half -> "U+%04X".formatted((int) half.group().charAt(0)));
      }
    }
    return text;
  }
}
