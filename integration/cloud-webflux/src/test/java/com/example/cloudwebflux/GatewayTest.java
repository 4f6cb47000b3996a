package com.example.cloudwebflux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.example.support.App;
import com.example.support.Reply;
import com.example.support.Upload;
import com.example.support.Upstream;
import dev.errorstarter.CodedException;
import io.github.resilience4j.reactor.timelimiter.TimeLimiterOperator;
import io.github.resilience4j.timelimiter.TimeLimiter;
import io.netty.util.IllegalReferenceCountException;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.cloud.client.circuitbreaker.ReactiveCircuitBreakerFactory;
import org.springframework.cloud.gateway.filter.GlobalFilter;
import org.springframework.cloud.gateway.filter.ratelimit.KeyResolver;
import org.springframework.cloud.gateway.filter.ratelimit.RateLimiter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The gateway's own failures are problems without its texts; what it proxies is untouched. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GatewayTest {
  private static Upstream upstream;
  private static App app;

  @RestController
  static class Own {
    @Autowired ReactiveCircuitBreakerFactory<?, ?> breakers;

    @GetMapping("/own/breaker")
    Mono<String> breaker() {
      return breakers.create("limited").run(Mono.never());
    }

    @GetMapping("/own/limiter")
    Mono<String> limiter() {
      return Mono.<String>never()
          .transformDeferred(TimeLimiterOperator.of(TimeLimiter.of(Duration.ofMillis(10))));
    }

    @GetMapping("/own/stuck")
    Mono<String> stuck() {
      return limiter()
          .onErrorMap(timeout -> new IllegalStateException("the lock was never released", timeout));
    }

    @GetMapping("/own/explained")
    Mono<String> explained() {
      return limiter().onErrorMap(timeout -> new CodedException("loading the cart", timeout));
    }

    @GetMapping("/own/blocking")
    Mono<String> blocking() {
      return Mono.fromCallable(() -> limiter().block()).subscribeOn(Schedulers.boundedElastic());
    }

    @Bean
    GlobalFilter gate() {
      return (exchange, chain) ->
          switch (exchange.getRequest().getPath().value()) {
            case "/up/disk" -> Mono.error(new IOException("no key file"));
            case "/up/footer/ok" ->
                chain.filter(exchange).then(Mono.error(new IOException("no footer file")));
            case "/up/released/ok" ->
                chain.filter(exchange).then(Mono.error(new IllegalReferenceCountException(0)));
            case "/up/closed" ->
                Mono.error(
                    new ResponseStatusException(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "Back at noon",
                        new IOException("Back at noon")));
            default -> chain.filter(exchange);
          };
    }

    @Bean
    @Primary
    KeyResolver everyone() {
      return exchange -> Mono.just("everyone");
    }
  }

  static class Exhausted implements RateLimiter<Object> {
    @Override
    public Mono<RateLimiter.Response> isAllowed(String route, String key) {
      return Mono.just(new RateLimiter.Response(false, Map.of("X-RateLimit-Remaining", "0")));
    }

    @Override
    public Map<String, Object> getConfig() {
      return Map.of();
    }

    @Override
    public Class<Object> getConfigClass() {
      return Object.class;
    }

    @Override
    public Object newConfig() {
      return new Object();
    }
  }

  @BeforeAll
  static void start() throws IOException {
    upstream = new Upstream();
    app =
        new App(
            Own.class, Exhausted.class, "up=" + upstream.url(), "down=" + upstream.refusingUrl());
  }

  @AfterAll
  static void stop() throws IOException {
    app.close();
    upstream.close();
  }

  @ParameterizedTest
  @CsvSource({
    "/up/ok, 200, fine",
    "/up/words, 500, their words",
    "/retried/words, 500, their words",
    "/up/bare, 404, ''",
    "/retried/bare, 404, ''"
  })
  void proxiedResponseIsUntouched(String path, int status, String body) {
    assertThat(app.get(path)).extracting(Reply::status, Reply::body).containsExactly(status, body);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/down/ok", "/up/hangup", "/up/cut", "/picky/words"})
  void failedUpstreamIsA502(String path) {
    app.get(path)
        .is(502, "{code: UPSTREAM_ERROR, detail: A service that this one depends on failed.}");
  }

  @ParameterizedTest
  @CsvSource({
    "/timed/silent, 504, ERROR",
    "/balanced/ok, 503, ERROR",
    "/limited/silent, 504, WARN",
    "/own/breaker, 504, WARN",
    "/own/limiter, 504, WARN",
    "/own/explained, 504, WARN",
    "/own/blocking, 504, WARN"
  })
  void timeOutOrMissingInstanceTellsNoSetting(String path, int status, String level) {
    app.logs().clear();
    app.get(path).is(status, "{detail: null, transient: %s}".formatted(status != 504));
    assertThat(app.logs().of("dev.errorstarter")).singleElement().asString().startsWith(level);
  }

  @Test
  void bodyThatIsTooLargeToCacheIsTheClientsFault() {
    app.post("/cached/ok", "x".repeat(300_000)).is(413, "code: CONTENT_TOO_LARGE");
    assertThat(app.post("/cached/ok", "small").status()).isEqualTo(200);
  }

  @Test
  void timeOutAmongTheCausesOfABugIsNoLimiter() {
    app.get("/own/stuck").is(500, "{code: UNKNOWN_ERROR, transient: null}");
  }

  @Test
  void openCircuitIsAnExpected503() {
    app.get("/tripped/ok").is(502, "code: UPSTREAM_ERROR");
    app.logs().clear();
    app.get("/tripped/ok").is(503, "{detail: null, transient: true}");
    assertThat(app.logs().of("dev.errorstarter")).singleElement().asString().startsWith("WARN");
  }

  @Test
  void failureOfTheAppsFilterIsTheApps() {
    app.get("/up/disk").is(500, "code: UNKNOWN_ERROR");
    app.get("/up/footer/ok").is(500, "code: UNKNOWN_ERROR");
    app.get("/up/released/ok").is(500, "code: UNKNOWN_ERROR");
    app.get("/up/closed").is(503, "{code: SERVICE_UNAVAILABLE, detail: null}");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void brokenUploadIsNoFailureOfTheOtherService(boolean garbled) throws Exception {
    app.logs().clear();
    try (Upload upload = new Upload(app.port(), "/up/upload")) {
      upstream.awaitUpload();
      if (garbled) {
        upload.send("no size\r\n");
        assertThat(upload.status()).isEqualTo(400);
      }
    }
    await()
        .during(Duration.ofMillis(300))
        .untilAsserted(
            () ->
                assertThat(app.logs().of("dev.errorstarter"))
                    .noneMatch(entry -> !garbled || entry.contains("UPSTREAM_ERROR")));
  }

  @Test
  void refusalsOfLimitingFiltersAreFilled() {
    assertThat(
            app.get("/rated/ok").is(429, "code: TOO_MANY_REQUESTS").header("X-RateLimit-Remaining"))
        .isEqualTo("0");
    app.post("/sized/ok", "[1, 2, 3]").is(413, "code: CONTENT_TOO_LARGE");
  }

  /** Last: closing an app stops Netty's global event loops. */
  @Test
  @Order(Integer.MAX_VALUE)
  void mappingOverridesTheGatewaysStatuses() {
    try (App mapped =
        new App(
            Own.class,
            Exhausted.class,
            "up=" + upstream.url(),
            "down=" + upstream.refusingUrl(),
            "errors.definitions.AWAY.status=503",
            "errors.definitions.AWAY.exceptions=java.net.ConnectException,java.util.concurrent.TimeoutException")) {
      mapped.get("/down/ok").is(503, "code: AWAY");
      mapped.get("/limited/silent").is(503, "code: AWAY");
    }
  }
}
