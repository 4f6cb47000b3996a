package dev.errorstarter.observe.internal;

import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.Failure;
import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.problem.internal.ProblemSettings;
import dev.errorstarter.problem.internal.Reporter;
import dev.errorstarter.problem.internal.RequestSource;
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
import org.springframework.http.ProblemDetail;

/**
 * Lets Sentry see each unexpected failure once, and no expected one. Its own hooks go on seeing
 * what they saw without the starter; this drops what is expected, and adds what they cannot see.
 */
public final class SentryReporter implements Reporter, EventProcessor {

  private final Supplier<ProblemPipeline> pipeline;
  private final Iterable<RequestSource> requests;
  private final ProblemSettings settings;

  /** What Sentry's hooks have sent already. */
  private final Set<Throwable> seen =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  public SentryReporter(
      Supplier<ProblemPipeline> pipeline,
      Iterable<RequestSource> requests,
      ProblemSettings settings) {
    this.pipeline = pipeline;
    this.requests = requests;
    this.settings = settings;
  }

  @Override
  public @Nullable SentryEvent process(SentryEvent event, Hint hint) {
    if (LogReporter.NAME.equals(event.getLogger())) {
      // The Logback appender's twin of an event that is reported here.
      return null;
    }
    Throwable error = event.getThrowable();
    Object exchange = hint.get(TypeCheckHint.WEBFLUX_EXCEPTION_HANDLER_EXCHANGE);
    if (error == null
        || (exchange == null && hint.get(TypeCheckHint.SPRING_RESOLVER_REQUEST) == null)) {
      return event;
    }
    for (RequestSource source : requests) {
      Exchange request = source.find(exchange);
      if (request != null && pipeline.get().decide(error, request).isExpected()) {
        return null;
      }
    }
    seen.add(error);
    return event;
  }

  @Override
  public void report(ProblemDetail problem, Failure failure) {
    if (!failure.isExpected() && !seen.remove(failure.getError())) {
      Sentry.captureException(
          new PrintableError(failure.getError(), settings).withoutSecrets(),
          scope -> {
            scope.setTag("error.code", failure.definition().getCode());
            scope.setTag("error.id", failure.errorId());
          });
    }
  }
}
