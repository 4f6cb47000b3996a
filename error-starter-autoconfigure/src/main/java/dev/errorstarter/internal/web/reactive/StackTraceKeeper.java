package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.chain.Frames;
import org.springframework.web.reactive.DispatchExceptionHandler;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Keeps a failure's stack where it is. The first checkpoint that an error passes decodes its frames
 * to move them into Reactor's trace, which costs more than the whole response; an error that has a
 * trace already is left alone. It is an adapter only because WebFlux tells those of a failure
 * first.
 */
public final class StackTraceKeeper implements HandlerAdapter, DispatchExceptionHandler {
  @Override
  public boolean supports(Object handler) {
    return false;
  }

  @Override
  public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
    return Mono.error(new IllegalArgumentException("No handler is supported"));
  }

  @Override
  public Mono<HandlerResult> handleError(ServerWebExchange exchange, Throwable error) {
    if (Frames.reactorTraceOf(error) == null) {
      Throwable carrier = new Stackless();
      Mono.error(carrier).checkpoint("Dispatch [DispatcherHandler]").onErrorComplete().subscribe();
      for (Throwable trace : carrier.getSuppressed()) {
        error.addSuppressed(trace);
      }
    }
    return Mono.error(error);
  }

  private static final class Stackless extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stackless() {
      super(null, null, true, false);
    }
  }
}
