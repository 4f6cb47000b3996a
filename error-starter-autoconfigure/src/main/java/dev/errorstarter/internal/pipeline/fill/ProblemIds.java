package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Members;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** The ids that lead from one problem to its log entry and its trace. */
final class ProblemIds {
  private final @Nullable String traceId;
  private final boolean hasClient;
  private @Nullable String errorId;
  private boolean hasOwnErrorId;
  private boolean hasOwnTraceId;

  /** A failure that no client hears of is always logged, so it gets an id whatever its status. */
  ProblemIds(@Nullable String traceId, boolean hasClient) {
    this.hasClient = hasClient;
    this.traceId = traceId;
  }

  @Nullable String traceId() {
    return traceId;
  }

  /**
   * Returns null for a client's 4xx, unless it was a 5xx before a customizer ran or came with an id
   * of its own.
   */
  @Nullable String errorId() {
    return errorId;
  }

  /** Takes the ids that the app's own problem has, so that the log names the one that is sent. */
  void keepThoseOf(ProblemDetail problem) {
    Map<String, ?> members = requireNonNull(problem.getProperties());
    Object own = members.get(Members.ERROR_ID);
    hasOwnErrorId = own != null;
    hasOwnTraceId = members.get(Members.TRACE_ID) != null;
    errorId = own != null ? SafeText.clip(own.toString(), 200) : null;
  }

  void addTo(ProblemDetail problem) {
    if ((problem.getStatus() >= 500 || !hasClient) && !hasOwnErrorId) {
      errorId = errorId != null ? errorId : randomId();
      problem.setProperty(Members.ERROR_ID, errorId);
    }
    if (traceId != null && !hasOwnTraceId) {
      problem.setProperty(Members.TRACE_ID, traceId);
    }
  }

  /** An id only has to be unique, and a secure generator would block under a flood. */
  private static String randomId() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    return new UUID(
            (random.nextLong() & ~0xF000L) | 0x4000L, (random.nextLong() >>> 2) | Long.MIN_VALUE)
        .toString();
  }
}
