package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.pipeline.fill.Problem;
import io.micrometer.observation.Observation;

/** Shows a handled 5xx on the request's observation, and so on {@code http.server.requests}. */
public final class ObservationReporter implements Reporter {
  @Override
  public void report(Problem problem) {
    if (problem.status() >= 500
        && problem.decision().context().observation() instanceof Observation.Context context) {
      context.setError(Causes.unwrap(problem.error()));
    }
  }
}
