package dev.errorstarter.internal.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MimeType;

/** What the starter needs from the library with which the app reads and writes JSON. */
public interface JsonLibrary {
  /** No library may write a throwable, since that would show its stack and its causes. */
  String NO_THROWABLES = "An exception is never sent as info. Make it a cause.";

  /** Writes one value as the app would, and throws if it holds a throwable. */
  void write(Object value, OutputStream out) throws IOException;

  /** Tells whether the library writes this class of the JDK with a serializer of its own. */
  boolean isUncustomized(Class<?> type);

  /** Returns the names under which the properties of a class are read. */
  JsonShape shapeOf(Class<?> type);

  /**
   * Explains this library's exception in a chain, or returns null if the chain has none.
   *
   * @param bodyType the class that the body was to become, if that is known
   */
  @Nullable ReadFailure explain(Throwable error, @Nullable Class<?> bodyType);

  /** Reads a string, a number or a boolean as the app would. Returns null if it is refused. */
  @Nullable Object readScalar(Object value, Class<?> type);

  /** Returns the name of the member in which the mapper expects a whole body, or null for none. */
  default @Nullable String rootNameOf(Class<?> bodyType) {
    return null;
  }

  /** Tells whether a class only holds a value and does not show in JSON, as an Optional does. */
  default boolean isValueHolder(Class<?> type) {
    return false;
  }

  /** Returns the library for one type of body: a converter may hold several mappers. */
  default JsonLibrary forBody(Class<?> type, Supplier<MimeType> media) {
    return this;
  }

  /** Returns a value as strings, numbers, booleans, lists and maps. */
  default @Nullable Object toPlain(Object value) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      write(value, json);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
    return JsonParsing.parse(json.toByteArray());
  }
}
