package dev.errorstarter.internal.integration.micrometer;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.TraceIds;
import dev.errorstarter.internal.pipeline.report.PrintableError;
import dev.errorstarter.internal.pipeline.report.Reporter;
import io.micrometer.observation.Observation;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.Tracer;
import io.micrometer.tracing.handler.TracingObservationHandler;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a problem its trace id, and marks the request's span on a 5xx. */
public record TraceReporter(
    ProblemSettings settings, InputQuotingExceptions inputQuoting, Supplier<Tracer> tracer)
    implements Reporter, TraceIds {
  @Override
  public @Nullable String find(FailureContext context) {
    Span span = context.observation() != null ? spanOf(context) : tracer.get().currentSpan();
    return span != null && !span.context().traceId().isEmpty() ? span.context().traceId() : null;
  }

  @Override
  public void report(Problem problem) {
    Span span = spanOf(problem.decision().context());
    if (span != null && problem.errorId() != null) {
      span.tag("error.id", problem.errorId())
          .tag("error.code", problem.code())
          .error(
              new PrintableError(Causes.unwrap(problem.error()), settings, inputQuoting)
                  .throwable());
    }
  }

  /** The thread's current span may be another, or none: a filter's failure has left its scope. */
  private static @Nullable Span spanOf(FailureContext failure) {
    if (failure.observation() instanceof Observation.Context context) {
      TracingObservationHandler.TracingContext tracing =
          context.get(TracingObservationHandler.TracingContext.class);
      return tracing != null ? tracing.getSpan() : null;
    }
    return null;
  }
}
