package dev.errorstarter.internal.integration.micrometer;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.transport.RequestReplyReceiverContext;
import io.micrometer.tracing.Span;
import org.springframework.core.Ordered;

/**
 * Sees to it that the span gets the masked error, and everyone else the app's own exception. The
 * observation is told of the masked one. Boot calls its tracing handlers first, this one next, and
 * then those of the app.
 */
final class SpanErrorHandler implements ObservationHandler<Observation.Context>, Ordered {

  /** An error that the span has not recorded yet. */
  record SpanError(Span span, Throwable masked, Throwable original) {}

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public boolean supportsContext(Observation.Context context) {
    return context instanceof RequestReplyReceiverContext<?, ?>;
  }

  @Override
  public void onError(Observation.Context context) {
    if (context.remove(SpanError.class) instanceof SpanError error) {
      context.setError(error.original());
    }
  }

  /**
   * No handler is told of a 5xx that WebFlux ends without an exception, but its span has failed.
   */
  @Override
  public void onStop(Observation.Context context) {
    if (context.remove(SpanError.class) instanceof SpanError error) {
      error.span().error(error.masked());
    }
  }
}
