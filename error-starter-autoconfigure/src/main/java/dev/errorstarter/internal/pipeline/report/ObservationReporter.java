package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.pipeline.fill.Problem;
import io.micrometer.observation.Observation;
import java.util.List;

/**
 * Tells the request's observation of a 5xx, as Spring would if nobody had handled the exception.
 * That calls each handler's {@code onError}, and sets the tag of {@code http.server.requests}.
 */
public record ObservationReporter(List<ObservationNotifier> notifiers) implements Reporter {

  /** The key under which the observation's context holds the error that its span may show. */
  public static final String MASKED_ERROR = ObservationReporter.class.getName() + ".maskedError";

  @Override
  public void report(Problem problem) {
    if (problem.status() >= 500
        && problem.decision().context().observation() instanceof Observation.Context context) {
      Throwable error = Causes.unwrap(problem.error());
      context.setError(error);
      Throwable masked = context.getOrDefault(MASKED_ERROR, error);
      notifiers.forEach(notifier -> notifier.notifyOfError(context, masked));
    }
  }
}
