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
  /** Why no library may write a throwable: it would show the stack and the messages of causes. */
  String NO_THROWABLES = "An exception is never sent as info. Make it a cause.";

  /** Writes one value as the app would, and throws if it holds a throwable. */
  void write(Object value, OutputStream out) throws IOException;

  /** Tells whether the app has left the way to write this class of the JDK as it is. */
  boolean isUncustomized(Class<?> type);

  /** Returns the names under which the properties of a class are read. */
  JsonShape shapeOf(Class<?> type);

  /** Explains this library's exception in a chain; null if the chain has none. */
  @Nullable ReadFailure explain(Throwable error);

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
