package dev.errorstarter.internal.web.reactive;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.reactivestreams.Publisher;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Does the work of {@link StackTraceKeeper} for an error that a returned {@code Mono} or {@code
 * Flux} signals. WebFlux puts a checkpoint directly around the result handler, so only a result
 * handler sees such an error before it. This one leaves the result to the one that WebFlux would
 * have chosen.
 */
public final class StackTraceKeepingResultHandler implements HandlerResultHandler, Ordered {
  private final ApplicationContext ownContext;

  /**
   * A child context, such as Actuator's on a port of its own, inherits this bean but has its own
   * handlers.
   */
  private final Map<ApplicationContext, List<HandlerResultHandler>> handlersByContext =
      new ConcurrentHashMap<>();

  public StackTraceKeepingResultHandler(ApplicationContext ownContext) {
    this.ownContext = ownContext;
  }

  /** These are the calls with which the {@code DispatcherHandler} finds its result handlers. */
  private static List<HandlerResultHandler> otherHandlers(ApplicationContext context) {
    return BeanFactoryUtils.beansOfTypeIncludingAncestors(
            context, HandlerResultHandler.class, true, false)
        .values()
        .stream()
        .filter(handler -> !(handler instanceof StackTraceKeepingResultHandler))
        .sorted(AnnotationAwareOrderComparator.INSTANCE)
        .toList();
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public boolean supports(HandlerResult result) {
    return result.getReturnValue() instanceof Publisher<?>;
  }

  @Override
  public Mono<Void> handleResult(ServerWebExchange exchange, HandlerResult result) {
    ApplicationContext context = requireNonNullElse(exchange.getApplicationContext(), ownContext);
    for (HandlerResultHandler handler :
        handlersByContext.computeIfAbsent(context, StackTraceKeepingResultHandler::otherHandlers)) {
      if (handler.supports(result)) {
        return handler.handleResult(exchange, result).doOnError(StackTraceKeeper::keepFramesOf);
      }
    }
    return Mono.error(
        new IllegalStateException("No HandlerResultHandler for " + result.getReturnValue()));
  }
}
