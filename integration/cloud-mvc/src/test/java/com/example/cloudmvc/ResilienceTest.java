package com.example.cloudmvc;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import dev.errorstarter.ErrorWithStatusCode;
import io.github.resilience4j.bulkhead.Bulkhead;
import io.github.resilience4j.bulkhead.BulkheadConfig;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
import io.github.resilience4j.ratelimiter.RateLimiter;
import io.github.resilience4j.ratelimiter.RateLimiterConfig;
import io.github.resilience4j.timelimiter.TimeLimiter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.cloud.client.circuitbreaker.CircuitBreakerFactory;
import org.springframework.resilience.annotation.ConcurrencyLimit;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** A call that a limiter or a breaker turns away is expected, and worth a retry. */
class ResilienceTest {
  private static App app;

  static class Till {
    @ConcurrencyLimit(limit = 1, policy = ConcurrencyLimit.ThrottlePolicy.REJECT)
    public String serve(Supplier<String> customer) {
      return customer.get();
    }
  }

  @RestController
  @EnableResilientMethods
  static class Routes {
    @Autowired CircuitBreakerFactory<?, ?> breakers;
    @Autowired CircuitBreakerRegistry registry;
    @Autowired Till till;

    @GetMapping("/{name}")
    String call(@PathVariable String name) throws Exception {
      CompletableFuture<String> never = new CompletableFuture<>();
      try {
        return switch (name) {
          case "rate" -> exhausted().executeSupplier(() -> "served");
          case "circuit" -> open().executeSupplier(() -> "served");
          case "bulkhead" ->
              Bulkhead.of("till", BulkheadConfig.custom().maxConcurrentCalls(0).build())
                  .executeSupplier(() -> "served");
          case "time" -> TimeLimiter.of(Duration.ofMillis(10)).executeFutureSupplier(() -> never);
          case "cloud-circuit" -> breakers.create(open().getName()).run(() -> "served");
          case "cloud-time" -> breakers.create("limited").run(never::join);
          case "cloud-coded" ->
              breakers
                  .create("coded")
                  .run(
                      () -> {
                        throw new ErrorWithStatusCode(409, "Paid already");
                      });
          case "concurrency" -> till.serve(() -> till.serve(() -> "served"));
          default -> never.get(1, TimeUnit.MILLISECONDS);
        };
      } finally {
        never.complete("late");
      }
    }

    private CircuitBreaker open() {
      CircuitBreaker breaker = registry.circuitBreaker("open");
      breaker.transitionToForcedOpenState();
      return breaker;
    }

    private static RateLimiter exhausted() {
      RateLimiter limiter =
          RateLimiter.of(
              "till",
              RateLimiterConfig.custom()
                  .limitForPeriod(1)
                  .limitRefreshPeriod(Duration.ofDays(1))
                  .timeoutDuration(Duration.ZERO)
                  .build());
      limiter.acquirePermission();
      return limiter;
    }
  }

  @BeforeAll
  static void start() {
    app = new App(Routes.class, Till.class);
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @ParameterizedTest
  @CsvSource({
    "/rate, 429, DEBUG",
    "/circuit, 503, WARN",
    "/bulkhead, 503, WARN",
    "/time, 504, WARN",
    "/cloud-circuit, 503, WARN",
    "/cloud-time, 504, WARN",
    "/concurrency, 503, WARN"
  })
  void rejectionIsExpectedAndTransientUnlessItIsATimeOut(String path, int status, String level) {
    // Another test's app may have reset the levels, which all apps of a JVM share.
    app.bean(LoggingSystem.class).setLogLevel("dev.errorstarter.requests", LogLevel.DEBUG);
    app.logs().clear();
    app.get(path).is(status, "{transient: %s, detail: null}".formatted(status != 504));
    assertThat(app.logs().of("dev.errorstarter"))
        .singleElement()
        .asString()
        .startsWith(level)
        .doesNotContain("\tat ");
  }

  @Test
  void otherFailuresKeepTheirMeaning() {
    app.get("/cloud-coded").is(409, "detail: Paid already");
    app.get("/own-wait").is(500, "code: UNKNOWN_ERROR");
  }

  @Test
  void mappingOverridesUnlessItCatchesAll() {
    try (App mapped =
        new App(
            Routes.class,
            Till.class,
            "errors.definitions.BUSY.status=429",
            "errors.definitions.BUSY.exceptions=io.github.resilience4j.circuitbreaker.CallNotPermittedException,java.util.concurrent.TimeoutException",
            "errors.definitions.BUG.exceptions=java.lang.RuntimeException")) {
      mapped.get("/circuit").is(429, "code: BUSY");
      mapped.get("/time").is(429, "code: BUSY");

      mapped.get("/bulkhead").is(503, "code: SERVICE_UNAVAILABLE");
    }
  }
}
