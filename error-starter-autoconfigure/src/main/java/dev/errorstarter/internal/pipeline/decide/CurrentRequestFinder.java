package dev.errorstarter.internal.pipeline.decide;

import org.jspecify.annotations.Nullable;

/** Finds the request of a web stack, for code that was not handed it. */
public interface CurrentRequestFinder {
  /** Returns the request that this object of the stack, or else this thread, belongs to. */
  @Nullable FailureContext find(@Nullable Object exchange);
}
