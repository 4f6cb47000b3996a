package dev.errorstarter.internal.decide;

import org.jspecify.annotations.Nullable;

/** Knows what the exceptions of one framework or server mean. */
@FunctionalInterface
public interface Recognizer {

  /** Returns what this one link means, or null if it is not known here. */
  @Nullable Meaning recognize(Throwable link, FailureContext context);
}
