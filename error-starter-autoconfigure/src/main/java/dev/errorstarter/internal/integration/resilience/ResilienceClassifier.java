package dev.errorstarter.internal.integration.resilience;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.SpringClassifier;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Knows the rejections of Resilience4j, Spring Cloud CircuitBreaker and Spring's own limiter and
 * executors.
 */
final class ResilienceClassifier implements ExceptionClassifier {
  private static final String R4J = "io.github.resilience4j.";

  private static final ByClassName<Integer> STATUSES =
      new ByClassName<>(
          Map.of(
              R4J + "ratelimiter.RequestNotPermitted",
              429,
              R4J + "circuitbreaker.CallNotPermittedException",
              503,
              R4J + "bulkhead.BulkheadFullException",
              503,
              "org.springframework.resilience.InvocationRejectedException",
              503,
              "org.springframework.core.task.TaskRejectedException",
              503));

  /** These only carry the failure of the call that they guard or wait for. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "org.springframework.cloud.client.circuitbreaker.NoFallbackAvailableException",
          "org.springframework.core.retry.RetryException",
          "reactor.core.Exceptions$ReactiveException",
          "reactor.core.Exceptions$RetryExhaustedException");

  private static final boolean HAS_REACTIVE_TIME_LIMITER =
      ClassPath.has(R4J + "reactor.timelimiter.TimeLimiterOperator");

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (WRAPPERS.contains(link.getClass().getName()) || repeatsRejection(link)) {
      return Classification.WRAPPER;
    }
    Integer status = statusOf(link);
    if (status == null) {
      return null;
    }
    Classification rejected = Classification.of(status, Classification.Role.REJECTED_BY_LIMITER);
    // Connection pools and the app's own code use timeout() too, and wrap what it throws.
    return isOfReactiveTimeLimiter(link) ? rejected.ifOutermost() : rejected;
  }

  private static @Nullable Integer statusOf(Throwable link) {
    return isOfNamedTimeLimiter(link) || isOfReactiveTimeLimiter(link)
        ? Integer.valueOf(504)
        : STATUSES.find(link);
  }

  /** A gateway wraps a rejection in an exception that says nothing but the same. */
  private static boolean repeatsRejection(Throwable link) {
    int status = SpringClassifier.statusIfItRepeatsItsCause(link);
    return status >= 500 && Objects.equals(statusOf(requireNonNull(link.getCause())), status);
  }

  private static boolean isOfNamedTimeLimiter(Throwable link) {
    return isTimeoutThatBegins(link, "TimeLimiter '");
  }

  /** A reactive time limiter is Reactor's {@code timeout()}, and adds no mark of its own. */
  private static boolean isOfReactiveTimeLimiter(Throwable link) {
    return HAS_REACTIVE_TIME_LIMITER && isTimeoutThatBegins(link, "Did not observe any item");
  }

  /** A time limiter has no exception class. If its message changes, it becomes an unknown error. */
  private static boolean isTimeoutThatBegins(Throwable link, String text) {
    return link.getClass() == TimeoutException.class
        && String.valueOf(link.getMessage()).startsWith(text);
  }
}
