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
 * Turns info values into strings, numbers, booleans, lists and maps, as the app's JSON library
 * writes them, with secrets masked. It sees single values only, so it cannot change the envelope.
 */
public final class ValueMapper {
  private static final int DEEPEST = 64;

  /** A value takes more bytes than it was allowed. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  /** A converted value, its size in bytes as JSON, and whether anything in it was masked. */
  record Converted(@Nullable Object value, int size, boolean masked) {}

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

  /** Throws {@link TooLarge}, or whatever the library and the value's own methods throw. */
  Converted convert(@Nullable Object value, int maxBytes) throws IOException {
    if (value == null || unchanged.get().contains(value.getClass())) {
      return new Converted(value, value instanceof String text ? text.length() + 2 : 8, false);
    }
    Buffer buffer = new Buffer(maxBytes);
    try {
      json.get().write(value, buffer);
    } catch (IOException | RuntimeException failure) {
      if (buffer.overflowed) {
        throw new TooLarge();
      }
      throw failure;
    }
    MaskedValues masking = new MaskedValues(secrets, DEEPEST, Integer.MAX_VALUE);
    Object plain = masking.convert(JsonParsing.parse(buffer.toByteArray()));
    if (masking.isCut()) {
      throw new TooLarge();
    }
    return new Converted(plain, buffer.size(), masking.hasWithheld());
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
