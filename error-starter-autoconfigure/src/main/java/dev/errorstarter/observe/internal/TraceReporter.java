package dev.errorstarter.observe.internal;

import dev.errorstarter.internal.Causes;
import dev.errorstarter.problem.internal.Failure;
import dev.errorstarter.problem.internal.ProblemSettings;
import dev.errorstarter.problem.internal.Reporter;
import io.micrometer.observation.Observation;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.handler.TracingObservationHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.ProblemDetail;

/** Gives a problem its trace id, and marks the request's span on a 5xx. */
public final class TraceReporter implements Reporter, Ordered {

  private final ProblemSettings settings;

  public TraceReporter(ProblemSettings settings) {
    this.settings = settings;
  }

  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public void prepare(Failure failure) {
    Span span = spanOf(failure);
    if (span != null && !span.context().traceId().isEmpty()) {
      failure.setTraceId(span.context().traceId());
    }
  }

  @Override
  public void report(ProblemDetail problem, Failure failure) {
    Span span = spanOf(failure);
    if (span != null && failure.errorId() != null) {
      span.tag("error.id", failure.errorId())
          .tag("error.code", failure.definition().getCode())
          .error(new PrintableError(Causes.unwrap(failure.getError()), settings).throwable());
    }
  }

  /** The thread's current span may be another, or none: a filter's failure has left its scope. */
  private static @Nullable Span spanOf(Failure failure) {
    if (failure.exchange().observation() instanceof Observation.Context context) {
      TracingObservationHandler.TracingContext tracing =
          context.get(TracingObservationHandler.TracingContext.class);
      return tracing != null ? tracing.getSpan() : null;
    }
    return null;
  }
}
