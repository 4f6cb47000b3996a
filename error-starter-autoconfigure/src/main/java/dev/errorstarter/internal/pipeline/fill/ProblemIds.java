package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.wire.Members;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The ids that lead from one problem to its log entry and its trace. */
final class ProblemIds {
  private final @Nullable String traceId;
  private @Nullable String errorId;

  ProblemIds(@Nullable String traceId) {
    this.traceId = traceId;
  }

  @Nullable String traceId() {
    return traceId;
  }

  /** Returns null unless the problem has a 5xx status, or had one before a customizer ran. */
  @Nullable String errorId() {
    return errorId;
  }

  void addTo(Map<String, @Nullable Object> members) {
    if (Members.statusOf(members) >= 500) {
      errorId = errorId != null ? errorId : randomId();
      members.put(Members.ERROR_ID, errorId);
    }
    if (traceId != null) {
      members.put(Members.TRACE_ID, traceId);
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
