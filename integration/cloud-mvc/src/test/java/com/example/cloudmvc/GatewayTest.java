package com.example.cloudmvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.springframework.cloud.gateway.server.mvc.filter.BeforeFilterFunctions.stripPrefix;
import static org.springframework.cloud.gateway.server.mvc.filter.BeforeFilterFunctions.uri;
import static org.springframework.cloud.gateway.server.mvc.filter.CircuitBreakerFilterFunctions.circuitBreaker;
import static org.springframework.cloud.gateway.server.mvc.filter.FilterFunctions.requestSize;
import static org.springframework.cloud.gateway.server.mvc.filter.LoadBalancerFilterFunctions.lb;
import static org.springframework.cloud.gateway.server.mvc.filter.RetryFilterFunctions.retry;
import static org.springframework.cloud.gateway.server.mvc.handler.HandlerFunctions.http;

import com.example.support.App;
import com.example.support.Reply;
import com.example.support.Upload;
import com.example.support.Upstream;
import dev.errorstarter.ErrorWithStatusCode;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.function.HandlerFilterFunction;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The gateway's own failures are problems without its texts; what it proxies is untouched. */
class GatewayTest {
  private static Upstream upstream;
  private static App app;

  static class Routes {
    @Bean
    RouterFunction<ServerResponse> proxied() {
      String up = upstream.url();
      String down = upstream.refusingUrl();
      return route("up", up, (request, next) -> next.handle(request))
          .and(route("down", down, (request, next) -> next.handle(request)))
          .and(route("balanced", up, lb("till")))
          .and(route("retried", up, retry(1)))
          .and(route("limited", up, circuitBreaker("limited")))
          .and(route("tripped", down, circuitBreaker("tripped")))
          .and(
              route(
                  "picky",
                  up,
                  circuitBreaker(config -> config.setId("picky").setStatusCodes("500"))))
          .and(route("guarded", up, circuitBreaker("guarded")))
          .and(
              route(
                  "footer",
                  up,
                  (request, next) -> {
                    next.handle(request);
                    throw new IOException("no footer file");
                  }))
          .and(
              route(
                  "frameless",
                  up,
                  (request, next) -> {
                    // This is what the breaker throws, as it looks in a JVM that records no frames.
                    RuntimeException wrapper =
                        new ResponseStatusException(
                            HttpStatus.INTERNAL_SERVER_ERROR,
                            "no key file",
                            new IllegalStateException("no key file"));
                    wrapper.setStackTrace(new StackTraceElement[0]);
                    throw wrapper;
                  }))
          .and(route("sized", up, requestSize("5B")))
          .and(
              route(
                  "refused",
                  up,
                  (request, next) ->
                      ServerResponse.status(429).header("X-RateLimit-Remaining", "0").build()))
          .and(
              route(
                  "bug",
                  up,
                  circuitBreaker("bug")
                      .andThen(
                          (request, next) -> {
                            throw new IllegalStateException("no key file");
                          })))
          .and(
              route(
                  "coded",
                  up,
                  circuitBreaker("coded")
                      .andThen(
                          (request, next) -> {
                            throw new ErrorWithStatusCode(409, "Paid already");
                          })));
    }

    private static RouterFunction<ServerResponse> route(
        String name, String url, HandlerFilterFunction<ServerResponse, ServerResponse> filter) {
      return RouterFunctions.route()
          .route(request -> request.path().startsWith("/" + name + "/"), http())
          .before(stripPrefix(1))
          .before(uri(url))
          .filter(filter)
          .build();
    }
  }

  @BeforeAll
  static void start() throws IOException {
    upstream = new Upstream();
    app =
        new App(
            Routes.class,
            "errors.response.fill-empty=true",
            "logging.level.dev.errorstarter.requests=debug");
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
    "/up/bare, 404, ''",
    "/picky/bare, 404, ''"
  })
  void proxiedResponseIsUntouched(String path, int status, String body) {
    assertThat(app.get(path)).extracting(Reply::status, Reply::body).containsExactly(status, body);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/down/ok", "/up/hangup", "/up/cut", "/picky/words", "/retried/words"})
  void failedUpstreamIsA502(String path) {
    app.get(path)
        .is(502, "{code: UPSTREAM_ERROR, detail: A service that this one depends on failed.}");
  }

  @ParameterizedTest
  @CsvSource({"/balanced/ok, 503", "/limited/silent, 504"})
  void timeOutOrMissingInstanceTellsNoSetting(String path, int status) {
    app.get(path).is(status, "{detail: null, transient: %s}".formatted(status != 504));
  }

  @Test
  void openCircuitIsAnExpected503() {
    app.get("/tripped/ok").is(502, "code: UPSTREAM_ERROR");
    app.logs().clear();
    app.get("/tripped/ok").is(503, "{detail: null, transient: true}");
    assertThat(app.logs().of("dev.errorstarter")).singleElement().asString().startsWith("WARN");
  }

  @Test
  void failureInsideABreakerDecidesForItself() {
    app.get("/bug/ok").is(500, "{code: UNKNOWN_ERROR, detail: An unexpected error occurred.}");
    app.get("/coded/ok").is(409, "detail: Paid already");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/footer/ok", "/frameless/ok"})
  void bugInAFilterIsUnknown(String path) {
    app.get(path).is(500, "{code: UNKNOWN_ERROR, detail: An unexpected error occurred.}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/up/upload", "/guarded/upload"})
  void garbledUploadIsTheClientsMistake(String path) throws Exception {
    app.logs().clear();
    try (Upload upload = new Upload(app.port(), path)) {
      // This is enough to pass every buffer on the way to the other service.
      upload.send("10000\r\n" + "x".repeat(0x10000) + "\r\n");
      upstream.awaitUpload();
      upload.send("no size\r\n");
      assertThat(upload.status()).isEqualTo(400);
    }
    assertThat(app.logs().of("dev.errorstarter")).singleElement().asString().startsWith("DEBUG");
  }

  @Test
  void abandonedUploadIsNoFailureOfTheOtherService() throws Exception {
    app.logs().clear();
    try (Upload upload = new Upload(app.port(), "/up/upload")) {
      upload.send("10000\r\n" + "x".repeat(0x10000) + "\r\n");
      upstream.awaitUpload();
    }
    await()
        .untilAsserted(
            () ->
                assertThat(app.logs().of("dev.errorstarter"))
                    .singleElement()
                    .asString()
                    .startsWith("DEBUG"));
  }

  @Test
  void refusalsOfFiltersAreProblems() {
    assertThat(
            app.get("/refused/ok")
                .is(429, "code: TOO_MANY_REQUESTS")
                .header("X-RateLimit-Remaining"))
        .isEqualTo("0");
    app.post("/sized/ok", "[1, 2, 3]").is(413, "code: CONTENT_TOO_LARGE");
  }
}
