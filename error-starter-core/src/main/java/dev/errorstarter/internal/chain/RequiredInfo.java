package dev.errorstarter.internal.chain;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One info key that a definition asks for. */
public record RequiredInfo(String key, Class<?> type) implements Serializable {
  public boolean accepts(@Nullable Object value) {
    return value != null
        && (acceptsA(value.getClass())
            || (value instanceof List<?> && StreamValues.isStreamType(type)));
  }

  public boolean acceptsA(Class<?> given) {
    return type.isAssignableFrom(given) || (type == Long.class && given == Integer.class);
  }
}
