package dev.errorstarter.internal.integration.sentry;

import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.report.FailureLog;
import dev.errorstarter.internal.web.servlet.ProblemFilter;
import io.sentry.EventProcessor;
import io.sentry.Hint;
import io.sentry.Sentry;
import io.sentry.SentryEvent;
import io.sentry.TypeCheckHint;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Holds back the events of Sentry's own exception handlers, which see a failure before it has a
 * code and an id. {@link SentryReporter} sends them. If a handler of the app's answers the failure
 * instead, its event is sent at the end of the request.
 */
record SentryEventInterceptor(Supplier<Decider> decider, Iterable<CurrentRequestFinder> requests)
    implements EventProcessor {

  @Override
  public @Nullable SentryEvent process(SentryEvent event, Hint hint) {
    if (FailureLog.NAME.equals(event.getLogger())) {
      // Sentry's appender made this event from the log entry of a failure that is reported already.
      return null;
    }
    Throwable error = event.getThrowable();
    Object exchange = hint.get(TypeCheckHint.WEBFLUX_EXCEPTION_HANDLER_EXCHANGE);
    if (error == null
        || PendingEvent.isSentByStarter(hint)
        || (exchange == null && hint.get(TypeCheckHint.SPRING_RESOLVER_REQUEST) == null)) {
      return event;
    }
    for (CurrentRequestFinder finder : requests) {
      FailureContext request = finder.find(exchange);
      if (request != null) {
        PendingEvent held = new PendingEvent(event, hint, Sentry.getCurrentScopes());
        hold(held, exchange, () -> sendIfUnreported(held, error, request));
        return null;
      }
    }
    return event;
  }

  private void sendIfUnreported(PendingEvent held, Throwable error, FailureContext request) {
    if (held.claim() && !decider.get().decide(error, request).isExpected()) {
      held.send(error, Map.of());
    }
  }

  private static void hold(PendingEvent held, @Nullable Object exchange, Runnable atTheEnd) {
    if (exchange != null) {
      WebFlux.hold(held, (ServerWebExchange) exchange, atTheEnd);
    } else {
      Servlet.hold(held, atTheEnd);
    }
  }

  /** Loaded only with the Servlet API. */
  private static final class Servlet {

    static void hold(PendingEvent held, Runnable atTheEnd) {
      ServletRequestAttributes scope =
          (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
      scope.getRequest().setAttribute(PendingEvent.ATTRIBUTE, held);
      if (ProblemFilter.isAround(scope.getRequest())) {
        ProblemFilter.runAtExit(scope.getRequest(), atTheEnd);
      } else {
        scope.registerDestructionCallback(
            PendingEvent.ATTRIBUTE, atTheEnd, RequestAttributes.SCOPE_REQUEST);
      }
    }
  }

  /** Loaded only with Reactor. */
  private static final class WebFlux {
    static void hold(PendingEvent held, ServerWebExchange exchange, Runnable atTheEnd) {
      exchange.getAttributes().put(PendingEvent.ATTRIBUTE, held);
      exchange.getResponse().beforeCommit(() -> Mono.fromRunnable(atTheEnd));
    }
  }
}
