package dev.errorstarter.internal.integration.resilience;

import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Knows the rejections of Resilience4j, Spring Cloud CircuitBreaker and Spring's own limiter. */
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
              503));

  private static final boolean REACTIVE_LIMITS =
      ClassPath.has(R4J + "reactor.timelimiter.TimeLimiterOperator");

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    Integer status = statusOf(link);
    return status != null
        ? Classification.of(status, Classification.Role.REJECTED_BY_LIMITER)
        : null;
  }

  private static @Nullable Integer statusOf(Throwable link) {
    if (link.getClass() != TimeoutException.class) {
      return STATUSES.find(link);
    }
    // A time limiter has no exception class, and a reactive one is Reactor's timeout().
    String message = String.valueOf(link.getMessage());
    return message.startsWith("TimeLimiter '")
            || (REACTIVE_LIMITS && message.startsWith("Did not observe any item"))
        ? 504
        : null;
  }
}
