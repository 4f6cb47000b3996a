package dev.errorstarter.internal.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StackFingerprintTest {
  static Throwable failure() {
    return new IllegalStateException();
  }

  /** Spring calls handlers by reflection, whose frames JDK 17 changes after 15 calls. */
  @Test
  void staysTheSameWhenAReflectiveCallBecomesHot() throws ReflectiveOperationException {
    Method handler = StackFingerprintTest.class.getDeclaredMethod("failure");
    Set<Long> fingerprints = new HashSet<>();
    for (int i = 0; i < 200; i++) {
      fingerprints.add(StackFingerprint.of("CODE", (Throwable) handler.invoke(null), 100));
    }
    assertThat(fingerprints).hasSize(1);
  }
}
