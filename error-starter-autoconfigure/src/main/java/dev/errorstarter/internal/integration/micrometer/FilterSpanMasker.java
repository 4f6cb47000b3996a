package dev.errorstarter.internal.integration.micrometer;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Masks a failure in the spans that Spring Security makes for its filters, which the failure passes
 * before the starter answers it. It must be the first handler, since a span keeps what it is told.
 */
record FilterSpanMasker(UnaryOperator<Throwable> mask)
    implements ObservationHandler<Observation.Context> {

  private static final Set<String> NAMES =
      Set.of("spring.security.filterchains", "spring.security.http.secured.requests");

  /** An observation that has a convention gets its name only when it starts. */
  @Override
  public boolean supportsContext(Observation.Context context) {
    return context.getName() == null || NAMES.contains(context.getName());
  }

  @Override
  public void onError(Observation.Context context) {
    Throwable error = context.getError();
    if (error != null && NAMES.contains(String.valueOf(context.getName()))) {
      context.setError(mask.apply(error));
    }
  }
}
