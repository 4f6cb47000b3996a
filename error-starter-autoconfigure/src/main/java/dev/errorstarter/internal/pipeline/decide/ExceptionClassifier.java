package dev.errorstarter.internal.pipeline.decide;

import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;

/**
 * Knows what the exceptions of one framework or server mean. Classifiers are beans. They are asked
 * in order about each link of a chain, and the first answer wins.
 */
public interface ExceptionClassifier extends Ordered {

  /** The order of classifiers that know a special case of a failed call or of bad input. */
  int SPECIAL_CASES = -300;

  /** Failed calls come before bad input, since HTTP clients throw the same decoding exceptions. */
  int FAILED_CALLS = -200;

  /** The order of the classifier for the values of this request. */
  int BAD_INPUT = -100;

  /** Returns what this one link means, or null if this classifier does not know it. */
  @Nullable Classification classify(Throwable link, FailureContext context);

  /**
   * By default, a classifier comes after the ones above, and before that of Spring's own errors.
   */
  @Override
  default int getOrder() {
    return 0;
  }
}
