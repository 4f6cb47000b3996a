package dev.errorstarter.problem.internal;

import org.jspecify.annotations.Nullable;

/** Finds the request of a web stack, for code that was not handed it. */
public interface RequestSource {
  /** Returns the request that this object of the stack, or else this thread, belongs to. */
  @Nullable Exchange find(@Nullable Object exchange);
}
