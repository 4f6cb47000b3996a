package dev.errorstarter.internal.web.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("server")
class StackTraceKeeperTest {
  @Test
  void failureKeepsItsStackThroughReactorsCheckpoints() {
    Throwable error = new IllegalStateException();
    StackTraceElement[] frames = error.getStackTrace();
    App app = App.shared(Server.NETTY);
    try (Logs logs = new Logs()) {
      app.failWith(error).is(500, "code: UNKNOWN_ERROR");
      assertThat(error.getStackTrace()).hasSizeGreaterThan(1).isEqualTo(frames);
      assertThat(logs.only()).contains(frames[1].getMethodName(), "ExceptionHandlingWebHandler");
    }
  }
}
