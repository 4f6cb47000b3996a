package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import org.jspecify.annotations.Nullable;

/** Finds the trace that a failure belongs to. */
@FunctionalInterface
public interface TraceIds {
  TraceIds NONE = context -> null;

  @Nullable String find(FailureContext context);
}
