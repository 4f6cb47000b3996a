package dev.errorstarter.internal.decide;

import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows what the exceptions of one framework or server mean. */
public interface Recognizer {

  /** Returns what this one link means, or null if it is not known here. */
  @Nullable Meaning recognize(Throwable link, FailureContext context);

  /** One that knows nothing else is not asked beneath bad input, where its answer cannot count. */
  default boolean knowsOnlyBadInput() {
    return false;
  }

  /**
   * Returns the violations in a link that is no client's mistake unless the app maps it; or null.
   */
  default @Nullable List<RequestViolation> violationsIfMapped(
      Throwable link, FailureContext context) {
    return null;
  }
}
