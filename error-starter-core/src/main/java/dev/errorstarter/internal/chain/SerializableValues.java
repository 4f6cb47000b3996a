package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.Secrets;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a value that is not serializable from making the whole error fail to serialize. */
public final class SerializableValues {

  /** Set during a trial: a value may lead back to the error that holds it. */
  private static final ThreadLocal<Boolean> TRYING = new ThreadLocal<>();

  private SerializableValues() {}

  /** Returns a copy in which each value that cannot be serialized is replaced by its plain form. */
  public static Map<String, @Nullable Object> copy(Map<String, @Nullable Object> values) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    values.forEach((key, value) -> copy.put(key, of(value)));
    return copy;
  }

  static @Nullable Object of(@Nullable Object value) {
    if (value == null || TRYING.get() != null) {
      return value;
    }
    TRYING.set(true);
    try (ObjectOutputStream trial = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      trial.writeObject(value);
      return value;
    } catch (IOException | RuntimeException | StackOverflowError notSerializable) {
      return MaskedValues.of(value, Secrets.DEFAULT);
    } finally {
      TRYING.remove();
    }
  }
}
