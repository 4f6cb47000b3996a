package dev.errorstarter.internal.pipeline.report;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Lets a stack trace that repeats into the log once per interval. Its memory is bounded. */
final class StackThrottle {

  static final int CAPACITY = 1024;

  private record Printed(long at, String errorId) {}

  private final long intervalNanos;
  private final LongSupplier clock;

  /** In order of use, so that the failures of a flood outlast the one-off ones. */
  private final Map<Long, Printed> printed = new LinkedHashMap<>(16, 0.75f, true);

  StackThrottle(Duration interval, LongSupplier clock) {
    this.intervalNanos = TimeUnit.NANOSECONDS.convert(interval);
    this.clock = clock;
  }

  /** Returns the id of a recent entry that has this stack, or null if it is to be printed now. */
  synchronized @Nullable String admit(long fingerprint, String errorId) {
    long now = clock.getAsLong();
    Printed last = printed.get(fingerprint);
    if (last != null && now - last.at < intervalNanos) {
      return last.errorId;
    }
    printed.put(fingerprint, new Printed(now, errorId));
    if (printed.size() > CAPACITY) {
      printed.remove(printed.keySet().iterator().next());
    }
    return null;
  }
}
