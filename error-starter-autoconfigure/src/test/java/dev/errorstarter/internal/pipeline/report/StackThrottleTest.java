package dev.errorstarter.internal.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StackThrottleTest {
  private final AtomicLong now = new AtomicLong();
  private final StackThrottle throttle = new StackThrottle(Duration.ofNanos(10), now::get);

  @Test
  void stackIsDueAgainAfterTheInterval() {
    assertThat(throttle.admit(1, "first")).isNull();
    now.set(9);
    assertThat(throttle.admit(1, "second")).isEqualTo("first");
    now.set(10);
    assertThat(throttle.admit(1, "third")).isNull();
  }

  @Test
  void oneOffFailuresAreForgottenBeforeAFlood() {
    for (int i = 1; i <= 2 * StackThrottle.CAPACITY; i++) {
      throttle.admit(i, "one-off");
      throttle.admit(0, "flood " + i);
    }
    assertThat(throttle.admit(0, "again")).isEqualTo("flood 1");
    assertThat(throttle.admit(1, "again")).isNull();
  }
}
