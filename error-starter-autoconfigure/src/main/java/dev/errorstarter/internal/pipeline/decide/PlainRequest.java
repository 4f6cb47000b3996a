package dev.errorstarter.internal.pipeline.decide;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A request of which no more is known than its first line and its headers. */
public record PlainRequest(
    @Nullable String method,
    @Nullable String path,
    Function<String, @Nullable Iterable<String>> headers)
    implements FailureContext {
  @Override
  public @Nullable String header(String name) {
    Iterable<String> values = headers.apply(name);
    return values != null && values.iterator().hasNext() ? String.join(",", values) : null;
  }
}
