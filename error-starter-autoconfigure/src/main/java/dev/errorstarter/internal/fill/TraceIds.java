package dev.errorstarter.internal.fill;

import dev.errorstarter.internal.decide.FailureContext;
import org.jspecify.annotations.Nullable;

/** Finds the trace that a failure belongs to. */
@FunctionalInterface
public interface TraceIds {
  TraceIds NONE = context -> null;

  @Nullable String find(FailureContext context);
}
