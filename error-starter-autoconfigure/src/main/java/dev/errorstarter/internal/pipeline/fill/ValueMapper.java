package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.JsonParsing;
import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.Secrets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * Gives the data form of a value: strings, numbers, booleans, lists and maps, as the app's JSON
 * library writes them, with secrets masked. The library sees single values only, so its settings
 * cannot change the problem around them.
 */
public final class ValueMapper {
  private static final int SAMPLE_BYTES = 4096;

  /** A value takes more bytes than it was allowed. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  /** A value's data form, its size in bytes as JSON, and the values that were masked in it. */
  record Converted(@Nullable Object value, int size, List<Object> masked) {}

  private final Supplier<JsonLibrary> json;
  private final Secrets secrets;

  /** The classes that the app's library writes as any would, so that they can skip it. */
  private final Supplier<Set<Class<?>>> unchanged =
      SingletonSupplier.of(this::findUnchanged)::obtain;

  public ValueMapper(Supplier<JsonLibrary> json, Secrets secrets) {
    this.json = SingletonSupplier.of(json)::obtain;
    this.secrets = secrets;
  }

  Secrets secrets() {
    return secrets;
  }

  /** Returns the data form of a small value, or null if the app's library cannot write it. */
  public @Nullable Object dataOfSample(Object sample) {
    try {
      return convert(sample, SAMPLE_BYTES, secrets).value();
    } catch (IOException | RuntimeException unwritable) {
      return null;
    }
  }

  /** Tells whether a value is its own data form. */
  boolean isPlain(Object value) {
    return unchanged.get().contains(value.getClass());
  }

  /** Throws {@link TooLarge}, or whatever the library and the value's own methods throw. */
  Converted convert(Object value, int maxBytes, Secrets masking) throws IOException {
    Buffer buffer = new Buffer(maxBytes);
    try {
      json.get().write(value, buffer);
    } catch (IOException | RuntimeException failure) {
      if (buffer.overflowed) {
        throw new TooLarge();
      }
      throw failure;
    }
    MaskedValues.Data data = MaskedValues.ofJson(JsonParsing.parse(buffer.toByteArray()), masking);
    if (data.isCut()) {
      throw new TooLarge();
    }
    return new Converted(data.value(), buffer.size(), data.secrets());
  }

  private Set<Class<?>> findUnchanged() {
    Set<Class<?>> types = new HashSet<>();
    for (Object sample : List.of("text", 1, Long.MAX_VALUE, true)) {
      if (json.get().isUncustomized(sample.getClass())
          && sample.equals(json.get().toPlain(sample))) {
        types.add(sample.getClass());
      }
    }
    return types;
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
