package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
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

  /** If true, this is not asked about the causes of bad input, where its answer could not count. */
  default boolean classifiesOnlyBadInput() {
    return false;
  }

  /**
   * Returns the violations in a link that counts as the client's mistake only because the app has
   * mapped it, or null.
   */
  default @Nullable List<RequestViolation> violationsIfMapped(
      Throwable link, FailureContext context) {
    return null;
  }

  /**
   * Tells whether this link means something only if it is the failure itself, with nothing but
   * wrappers and added context around it. Beneath any other exception, this classifier is not asked
   * about it.
   */
  default boolean appliesOnlyBeneathWrappers(Throwable link) {
    return false;
  }

  /** Tells whether a filter further out waits for this link, to answer it in a way of its own. */
  default boolean isAwaitedByFilter(Throwable link) {
    return false;
  }

  /** Tells whether the messages of this link and its causes may quote what the client sent. */
  default boolean quotesInput(Throwable link) {
    return false;
  }
}
