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
 * Tells the listeners, the reporters and the log of a problem, and never throws. The log comes
 * last, so that it can also tell which of the others failed.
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
                  Members.copyOf(problem.body()),
                  new FailedRequestView(problem, secondaryFailures)));
      secondaryFailures.callEach("reporter", reporters, reporter -> reporter.report(problem));
    }
    try {
      if (log != null) {
        log.write(
            problem,
            new FailedRequestView(
                problem.decision(), problem.headers(), secondaryFailures, problem.body()));
      }
    } catch (Throwable failure) {
      tellOfFailedLog(problem, failure);
    }
  }

  /** The client must get its problem even if no entry at all can be written. */
  @SuppressWarnings("SystemOut") // nothing else is left when the log fails
  private static void tellOfFailedLog(Problem problem, Throwable failure) {
    String line =
        "Logging a %s failed with a %s (errorId=%s)"
            .formatted(
                problem.error().getClass().getName(),
                failure.getClass().getName(),
                problem.errorId());
    try {
      LOG.error(line);
    } catch (Throwable failedAgain) {
      System.err.println(line);
    }
  }
}
