package dev.errorstarter.problem.internal;

import dev.errorstarter.internal.Secrets;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * Turns info values into strings, numbers, booleans, lists and maps, as the app's mapper writes
 * them, with secrets masked. The mapper sees single values only, so it cannot change the envelope.
 */
public final class ValueMapper {

  private static final int DEEPEST = 64;
  private static final JsonFactory JSON = new JsonFactory();

  /** A value takes more bytes than it was allowed. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  /** A converted value, its size in bytes as JSON, and whether anything in it was masked. */
  record Converted(@Nullable Object value, int size, boolean masked) {}

  private final ObjectWriter writer;
  private final Secrets secrets;

  /** The classes that this mapper writes as any mapper would, so that they can skip it. */
  private final Set<Class<?>> unchanged = new HashSet<>();

  public ValueMapper(JsonMapper appMapper, Secrets secrets) {
    JsonMapper mapper =
        appMapper
            .rebuild()
            .addModule(
                new SimpleModule("error-starter")
                    .addSerializer(Throwable.class, new NoThrowables()))
            .build();
    this.writer =
        mapper
            .writer()
            .without(
                SerializationFeature.WRAP_ROOT_VALUE,
                SerializationFeature.INDENT_OUTPUT,
                SerializationFeature.CLOSE_CLOSEABLE);
    this.secrets = secrets;
    for (Object sample : List.of("text", 1, Long.MAX_VALUE, true)) {
      if (isWrittenPlainly(mapper, sample)) {
        unchanged.add(sample.getClass());
      }
    }
  }

  Secrets secrets() {
    return secrets;
  }

  /** Throws {@link TooLarge}, or whatever the mapper and the value's own methods throw. */
  Converted convert(@Nullable Object value, int maxBytes) {
    if (value == null || unchanged.contains(value.getClass())) {
      return new Converted(value, value instanceof String text ? text.length() + 2 : 8, false);
    }
    Buffer buffer = new Buffer(maxBytes);
    try {
      writer.writeValue(buffer, value);
    } catch (RuntimeException failure) {
      throw buffer.overflowed ? new TooLarge() : failure;
    }
    try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), buffer.toByteArray())) {
      parser.nextToken();
      boolean[] masked = {false};
      return new Converted(read(parser, 0, masked), buffer.size(), masked[0]);
    }
  }

  private @Nullable Object read(JsonParser parser, int depth, boolean[] masked) {
    if (depth > DEEPEST) {
      throw new TooLarge();
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
          parser.nextToken();
          if (secrets.hides(key)) {
            masked[0] = true;
            parser.skipChildren();
            map.put(key, Secrets.MASK);
          } else {
            map.put(key, read(parser, depth + 1, masked));
          }
        }
        return map;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(parser, depth + 1, masked));
        }
        return list;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        return parser.getNumberValueExact();
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return parser.getBooleanValue();
      }
      case VALUE_NULL -> {
        return null;
      }
      default -> {
        return parser.getString();
      }
    }
  }

  private boolean isWrittenPlainly(JsonMapper mapper, Object sample) {
    try {
      Class<?> serializer =
          mapper._serializationContext().findValueSerializer(sample.getClass()).getClass();
      String plain = sample instanceof String ? "\"" + sample + "\"" : sample.toString();
      return serializer.getName().startsWith("tools.jackson.")
          && writer.writeValueAsString(sample).equals(plain);
    } catch (RuntimeException unusual) {
      return false;
    }
  }

  /** A mapper would write a throwable's stack trace and the messages of its causes. */
  private static final class NoThrowables extends ValueSerializer<Throwable> {
    @Override
    public void serialize(Throwable value, JsonGenerator generator, SerializationContext context) {
      throw new IllegalArgumentException("An exception is never sent as info. Make it a cause.");
    }
  }

  private static final class Buffer extends ByteArrayOutputStream {

    private final int limit;
    private boolean overflowed;

    Buffer(int limit) {
      this.limit = limit;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      if (count + length > limit) {
        overflowed = true;
        throw new TooLarge();
      }
      super.write(bytes, offset, length);
    }
  }
}
