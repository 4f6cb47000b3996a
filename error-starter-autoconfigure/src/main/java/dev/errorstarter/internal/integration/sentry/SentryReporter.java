package dev.errorstarter.internal.integration.sentry;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.report.Reporter;
import io.sentry.Hint;
import io.sentry.IScopes;
import io.sentry.Sentry;
import io.sentry.SentryEvent;
import java.util.Map;

/** Sends each unexpected failure to Sentry once, with its code and id, and no expected one. */
final class SentryReporter implements Reporter {

  /** On WebFlux, Sentry's filter keeps the request's scopes under this attribute. */
  private static final String SCOPES_ATTRIBUTE = "sentry-scopes";

  @Override
  public void report(Problem problem) {
    FailureContext request = problem.decision().context();
    PendingEvent event =
        request.attribute(PendingEvent.ATTRIBUTE) instanceof PendingEvent held && held.claim()
            ? held
            : null;
    if (problem.decision().isExpected()) {
      return;
    }
    if (event == null) {
      IScopes scopes =
          request.attribute(SCOPES_ATTRIBUTE) instanceof IScopes own
              ? own
              : Sentry.getCurrentScopes();
      event = new PendingEvent(new SentryEvent(), new Hint(), scopes);
    }
    String errorId = problem.errorId();
    event.send(
        problem.error(),
        errorId != null
            ? Map.of("error.code", problem.code(), "error.id", errorId)
            : Map.of("error.code", problem.code()));
  }
}
