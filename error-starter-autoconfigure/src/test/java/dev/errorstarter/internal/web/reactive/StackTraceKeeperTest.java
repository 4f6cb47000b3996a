package dev.errorstarter.internal.web.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.OpenApps;
import dev.errorstarter.rig.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.ResponseEntity;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.config.WebFluxConfigurationSupport;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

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

  @RestController
  static class Signalling {
    final Throwable error = new IllegalStateException();

    @GetMapping("/mono")
    Mono<String> mono() {
      return Mono.error(error);
    }

    @GetMapping("/flux")
    Flux<Integer> flux() {
      return Flux.error(error);
    }

    @GetMapping("/entity")
    Mono<ResponseEntity<String>> entity() {
      return Mono.error(error);
    }

    @GetMapping("/own")
    Mono<String> own() {
      return Mono.just("for the app's result handler");
    }
  }

  static class OwnResultHandler implements HandlerResultHandler, Ordered {
    @Override
    public int getOrder() {
      return -1;
    }

    @Override
    public boolean supports(HandlerResult result) {
      return result.getReturnTypeSource().getMethod().getName().equals("own");
    }

    @Override
    public Mono<Void> handleResult(ServerWebExchange exchange, HandlerResult result) {
      exchange.getResponse().setRawStatusCode(202);
      return exchange.getResponse().setComplete();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/mono", "/flux", "/entity"})
  void signalledFailureKeepsItsStackToo(String path) {
    try (App app = OpenApps.start(Server.NETTY, Signalling.class);
        Logs logs = new Logs()) {
      Throwable error = app.bean(Signalling.class).error;
      StackTraceElement[] frames = error.getStackTrace();
      app.get(path).is(500, "code: UNKNOWN_ERROR");
      assertThat(error.getStackTrace()).hasSizeGreaterThan(1).isEqualTo(frames);
      assertThat(logs.only()).contains(frames[1].getMethodName(), "Signalling#");
    }
  }

  @Test
  void resultHandlerOfTheAppStillGetsItsResults() {
    try (App app = OpenApps.start(Server.NETTY, Signalling.class, OwnResultHandler.class)) {
      assertThat(app.get("/own").status()).isEqualTo(202);
    }
  }

  @Test
  void childContextKeepsItsOwnResultHandlers() {
    try (var parent = new AnnotationConfigApplicationContext(StackTraceKeepingResultHandler.class);
        var child = new AnnotationConfigApplicationContext()) {
      child.setParent(parent);
      child.register(WebFluxConfigurationSupport.class, Signalling.class, OwnResultHandler.class);
      child.refresh();
      WebTestClient client = WebTestClient.bindToApplicationContext(child).build();
      client.get().uri("/own").exchange().expectStatus().isAccepted();
    }
  }
}
