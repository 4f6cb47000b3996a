package dev.errorstarter.observe.internal;

import dev.errorstarter.internal.Causes;
import dev.errorstarter.problem.internal.Failure;
import dev.errorstarter.problem.internal.Reporter;
import io.micrometer.observation.Observation;
import org.springframework.core.Ordered;
import org.springframework.http.ProblemDetail;

/** Shows a handled 5xx on the request's observation, and so on {@code http.server.requests}. */
public final class ObservationReporter implements Reporter, Ordered {

  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public void report(ProblemDetail problem, Failure failure) {
    if (problem.getStatus() >= 500
        && failure.exchange().observation() instanceof Observation.Context context) {
      context.setError(Causes.unwrap(failure.getError()));
    }
  }
}
