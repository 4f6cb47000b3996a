package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.OpenApps;
import dev.errorstarter.rig.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reactor moves a failure's frames into a trace of its own, and the log still has them. */
@Tag("server")
class ReactiveStacksTest {

  @RestController
  static class Signalling {
    final Throwable error = new IllegalStateException();

    @GetMapping("/thrown")
    void thrown() throws Throwable {
      throw error;
    }

    @GetMapping("/mono")
    Mono<String> mono() {
      return Mono.error(error);
    }

    @GetMapping("/flux")
    Flux<Integer> flux() {
      return Flux.error(error);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/thrown", "/mono", "/flux"})
  void entryHasTheFramesOfTheFailure(String path) {
    try (App app = OpenApps.start(Server.NETTY, Signalling.class);
        Logs logs = new Logs()) {
      StackTraceElement[] frames = app.bean(Signalling.class).error.getStackTrace();

      app.get(path).is(500, "code: UNKNOWN_ERROR");
      assertThat(logs.only()).contains(frames[0].toString(), frames[1].getMethodName());
    }
  }
}
