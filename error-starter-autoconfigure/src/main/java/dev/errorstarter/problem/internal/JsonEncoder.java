package dev.errorstarter.problem.internal;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.json.JsonMapper;

/** Writes plain values as JSON, with none of the app's settings. */
public final class JsonEncoder {

  private static final JsonFactory JSON =
      JsonFactory.builder().disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8).build();

  private static final Pattern HALF_A_PAIR = Pattern.compile("\\p{Cs}");

  private JsonEncoder() {}

  public static byte[] encode(Map<String, @Nullable Object> members) {
    Sink sink = new Sink();
    try (JsonGenerator generator = JSON.createGenerator(ObjectWriteContext.empty(), sink)) {
      write(members, generator);
    }
    return sink.bytes();
  }

  /** Returns JSON for people to read, with the same line breaks on every system. */
  public static String indented(Map<String, @Nullable Object> members) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return JsonMapper.shared()
        .writer()
        .with(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter))
        .writeValueAsString(members);
  }

  private static void write(@Nullable Object value, JsonGenerator generator) {
    if (value instanceof String text) {
      generator.writeString(wellFormed(text));
    } else if (value instanceof Integer number) {
      generator.writeNumber(number.intValue());
    } else if (value instanceof Map<?, ?> map) {
      generator.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        generator.writeName(wellFormed(String.valueOf(entry.getKey())));
        write(entry.getValue(), generator);
      }
      generator.writeEndObject();
    } else if (value instanceof List<?> list) {
      generator.writeStartArray();
      list.forEach(item -> write(item, generator));
      generator.writeEndArray();
    } else if (value instanceof Boolean flag) {
      generator.writeBoolean(flag);
    } else if (value instanceof Number number) {
      generator.writeNumber(number.toString());
    } else {
      generator.writeNull();
    }
  }

  /**
   * Strict parsers refuse half of a surrogate pair. It is spelled out, so that two names stay two.
   */
  private static String wellFormed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return HALF_A_PAIR
            .matcher(text)
            .replaceAll(
                half -> "U+" + HexFormat.of().withUpperCase().toHexDigits(half.group().charAt(0)));
      }
    }
    return text;
  }

  /** The generator hands over a small body in one piece, which then needs no second copy. */
  private static final class Sink extends ByteArrayOutputStream {

    Sink() {
      super(0);
    }

    byte[] bytes() {
      return count == buf.length ? buf : toByteArray();
    }
  }
}
