package dev.errorstarter.problem.internal;

import org.jspecify.annotations.Nullable;

/** Knows what the exceptions of one framework or server mean. */
@FunctionalInterface
public interface Recognizer {

  /** Returns what this one link means, or null if it is not known here. */
  @Nullable Verdict recognize(Throwable link, Exchange exchange);
}
