package dev.errorstarter.observe.internal;

import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.problem.internal.Failure;
import dev.errorstarter.problem.internal.Reporter;
import org.springframework.http.ProblemDetail;

/** Tells one of the app's listeners. */
public record ListenerReporter(ErrorListener listener) implements Reporter {

  @Override
  public void report(ProblemDetail problem, Failure failure) {
    try {
      listener.onError(problem, failure);
    } catch (Throwable fault) {
      failure.addFault("The listener " + listener.getClass().getName() + " failed", fault);
    }
  }
}
