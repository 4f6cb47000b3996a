package dev.errorstarter.internal.integration.micrometer;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.TraceIds;
import dev.errorstarter.internal.pipeline.report.ObservationReporter;
import dev.errorstarter.internal.pipeline.report.PrintableError;
import dev.errorstarter.internal.pipeline.report.Reporter;
import io.micrometer.observation.Observation;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.Tracer;
import io.micrometer.tracing.handler.TracingObservationHandler;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;

/** Gives a problem its trace id, and marks the request's span on a 5xx. */
public record TraceReporter(
    ProblemSettings settings, InputQuotingExceptions inputQuoting, Supplier<Tracer> tracer)
    implements Reporter, TraceIds, Ordered {
  @Override
  public @Nullable String find(FailureContext context) {
    Span span = context.observation() != null ? spanOf(context) : tracer.get().currentSpan();
    return span != null && !span.context().traceId().isEmpty() ? span.context().traceId() : null;
  }

  /** This runs before {@link ObservationReporter}, which passes the masked error on. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public void report(Problem problem) {
    FailureContext failure = problem.decision().context();
    Span span = spanOf(failure);
    if (span != null
        && problem.errorId() != null
        && failure.observation() instanceof Observation.Context context) {
      span.tag("error.id", problem.errorId()).tag("error.code", problem.code());
      Throwable masked = PrintableError.of(problem.error(), settings, inputQuoting);
      context.put(ObservationReporter.MASKED_ERROR, masked);
      context.put(
          SpanErrorHandler.SpanError.class,
          new SpanErrorHandler.SpanError(span, masked, Causes.unwrap(problem.error())));
    }
  }

  /** The thread's current span will not do, since a filter's failure has left the span's scope. */
  private static @Nullable Span spanOf(FailureContext failure) {
    if (failure.observation() instanceof Observation.Context context) {
      TracingObservationHandler.TracingContext tracing =
          context.get(TracingObservationHandler.TracingContext.class);
      return tracing != null ? tracing.getSpan() : null;
    }
    return null;
  }
}
