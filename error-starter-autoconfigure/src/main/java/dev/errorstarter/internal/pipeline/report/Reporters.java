package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.pipeline.fill.FailedRequestView;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.ErrorListener;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells everyone of a problem, once. The log comes last, so that it can tell of the others' faults.
 *
 * @param log null if the app has excluded it
 */
public record Reporters(
    List<ErrorListener> listeners, List<Reporter> reporters, @Nullable FailureLog log) {
  private static final Logger LOG = LoggerFactory.getLogger(Reporters.class);

  public void report(Problem problem) {
    SecondaryFailures secondaryFailures = new SecondaryFailures(problem.secondaryFailures());
    if (problem.decision().role() != Classification.Role.CLIENT_DISCONNECTED) {
      // Each listener gets copies, so that its changes go nowhere.
      secondaryFailures.callEach(
          "listener",
          listeners,
          listener ->
              listener.onError(
                  Members.toProblemDetail(problem.members()),
                  new FailedRequestView(problem, secondaryFailures)));
      secondaryFailures.callEach("reporter", reporters, reporter -> reporter.report(problem));
    }
    try {
      if (log != null) {
        log.write(problem, new FailedRequestView(problem, secondaryFailures));
      }
    } catch (Throwable failure) {
      LOG.error(
          "Logging a {} failed with a {} (errorId={})",
          problem.error().getClass().getName(),
          failure.getClass().getName(),
          problem.errorId());
    }
  }
}
