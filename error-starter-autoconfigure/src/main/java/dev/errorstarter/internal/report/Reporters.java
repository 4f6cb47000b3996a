package dev.errorstarter.internal.report;

import dev.errorstarter.internal.decide.Faults;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.fill.Problem;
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
    Faults faults = new Faults(problem.faults());
    if (problem.decision().role() != Meaning.Role.CLIENT_LEFT) {
      tellOthers(problem, faults);
    }
    try {
      if (log != null) {
        log.write(problem, faults.toList());
      }
    } catch (Throwable fault) {
      LOG.error(
          "Logging a {} failed with a {} (errorId={})",
          problem.error().getClass().getName(),
          fault.getClass().getName(),
          problem.errorId());
    }
  }

  private void tellOthers(Problem problem, Faults faults) {
    for (ErrorListener listener : listeners) {
      try {
        listener.onError(Members.toProblemDetail(problem.members()), problem.request(faults));
      } catch (Throwable fault) {
        faults.add("The listener " + listener.getClass().getName() + " failed", fault);
      }
    }
    for (Reporter reporter : reporters) {
      try {
        reporter.report(problem);
      } catch (Throwable fault) {
        faults.add("Reporting the failure failed", fault);
      }
    }
  }
}
