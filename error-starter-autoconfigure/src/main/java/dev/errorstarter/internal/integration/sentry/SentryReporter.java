package dev.errorstarter.internal.integration.sentry;

import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.report.FailureLog;
import dev.errorstarter.internal.pipeline.report.PrintableError;
import dev.errorstarter.internal.pipeline.report.Reporter;
import io.sentry.EventProcessor;
import io.sentry.Hint;
import io.sentry.Sentry;
import io.sentry.SentryEvent;
import io.sentry.TypeCheckHint;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets Sentry see each unexpected failure once, and no expected one. Its own hooks go on seeing
 * what they saw without the starter; this drops what is expected, and adds what they cannot see.
 */
public final class SentryReporter implements Reporter, EventProcessor {

  private final Supplier<Decider> decider;
  private final Iterable<CurrentRequestFinder> requests;
  private final ProblemSettings settings;
  private final InputQuotingExceptions inputQuoting;

  /** What Sentry's hooks have sent already. */
  private final Set<Throwable> seen =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  public SentryReporter(
      Supplier<Decider> decider,
      Iterable<CurrentRequestFinder> requests,
      ProblemSettings settings,
      InputQuotingExceptions inputQuoting) {
    this.decider = decider;
    this.requests = requests;
    this.settings = settings;
    this.inputQuoting = inputQuoting;
  }

  @Override
  public @Nullable SentryEvent process(SentryEvent event, Hint hint) {
    if (FailureLog.NAME.equals(event.getLogger())) {
      // The Logback appender's twin of an event that is reported here.
      return null;
    }
    Throwable error = event.getThrowable();
    Object exchange = hint.get(TypeCheckHint.WEBFLUX_EXCEPTION_HANDLER_EXCHANGE);
    if (error == null
        || (exchange == null && hint.get(TypeCheckHint.SPRING_RESOLVER_REQUEST) == null)) {
      return event;
    }
    for (CurrentRequestFinder source : requests) {
      FailureContext request = source.find(exchange);
      if (request != null && decider.get().decide(error, request).isExpected()) {
        return null;
      }
    }
    seen.add(error);
    return event;
  }

  @Override
  public void report(Problem problem) {
    if (!problem.decision().isExpected() && !seen.remove(problem.error())) {
      Sentry.captureException(
          new PrintableError(problem.error(), settings, inputQuoting).withoutSecrets(),
          scope -> {
            scope.setTag("error.code", problem.code());
            scope.setTag("error.id", problem.errorId());
          });
    }
  }
}
