package dev.errorstarter.internal.report;

import dev.errorstarter.internal.decide.Faults;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.fill.FailedRequestView;
import dev.errorstarter.internal.fill.Problem;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.ErrorListener;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;

/**
 * Tells everyone of a problem, once. The log comes last, so that it can tell of the others' faults.
 *
 * @param log null if the app has excluded it
 */
public record Reporters(
    List<ErrorListener> listeners, List<Reporter> reporters, @Nullable FailureLog log) {
  private static final Logger LOG = LoggerFactory.getLogger(Reporters.class);

  public void report(Problem problem) {
    Faults faults = new Faults(problem.faults());
    if (problem.decision().role() != Meaning.Role.CLIENT_LEFT) {
      // Each listener gets copies, so that its changes go nowhere.
      faults.tell(
          "listener",
          listeners,
          listener ->
              listener.onError(
                  Members.toProblemDetail(problem.members()),
                  new FailedRequestView(
                      problem.decision(), HttpHeaders.copyOf(problem.headers()), faults)));
      faults.tell("reporter", reporters, reporter -> reporter.report(problem));
    }
    try {
      if (log != null) {
        log.write(problem, new FailedRequestView(problem.decision(), problem.headers(), faults));
      }
    } catch (Throwable fault) {
      LOG.error(
          "Logging a {} failed with a {} (errorId={})",
          problem.error().getClass().getName(),
          fault.getClass().getName(),
          problem.errorId());
    }
  }
}
