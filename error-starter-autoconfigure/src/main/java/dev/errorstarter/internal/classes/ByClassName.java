package dev.errorstarter.internal.classes;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table of exceptions that may be absent from the class path. A row holds for subclasses too. */
public final class ByClassName<T> extends ClassValue<Optional<T>> {
  private final Map<String, T> rows;

  public ByClassName(Map<String, T> rows) {
    this.rows = rows;
  }

  public @Nullable T find(Throwable link) {
    return get(link.getClass()).orElse(null);
  }

  @Override
  protected Optional<T> computeValue(Class<?> type) {
    T row = rows.get(type.getName());
    return row != null || type.getSuperclass() == null
        ? Optional.ofNullable(row)
        : get(type.getSuperclass());
  }
}
