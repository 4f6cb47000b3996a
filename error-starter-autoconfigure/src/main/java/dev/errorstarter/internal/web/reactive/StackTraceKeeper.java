package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.chain.Frames;
import org.springframework.web.reactive.DispatchExceptionHandler;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Keeps Reactor from moving a failure's stack frames. At the first checkpoint that an error passes,
 * Reactor decodes its frames to move them into a trace of its own, which costs more than the whole
 * response. It skips that for an error that has such a trace, so this gives the error an empty one.
 *
 * <p>This class adapts no handler. It is a {@link HandlerAdapter} because those are the first that
 * WebFlux tells of a failure.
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
    keepFramesOf(error);
    return Mono.error(error);
  }

  static void keepFramesOf(Throwable error) {
    if (Frames.reactorTraceOf(error) == null) {
      Throwable carrier = new Stackless();
      Mono.error(carrier).checkpoint("Dispatch [DispatcherHandler]").onErrorComplete().subscribe();
      for (Throwable trace : carrier.getSuppressed()) {
        error.addSuppressed(trace);
      }
    }
  }

  private static final class Stackless extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stackless() {
      super(null, null, true, false);
    }
  }
}
