package dev.errorstarter.internal.reactive;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.text.Statuses;
import org.reactivestreams.Publisher;
import org.springframework.core.Ordered;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Gives a problem to each 4xx or 5xx that would end with no body, unless it is proxied. */
public final class EmptyErrorFilter implements WebFilter, Ordered {

  private final ProblemWebExceptionHandler problems;

  public EmptyErrorFilter(ProblemWebExceptionHandler problems) {
    this.problems = problems;
  }

  @Override
  public int getOrder() {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    boolean zeroCopy = exchange.getResponse() instanceof ZeroCopyHttpOutputMessage;
    return (zeroCopy ? new WatchedZeroCopy(exchange) : new Watched(exchange)).watch(chain);
  }

  private class Watched extends WatchedResponse {
    Watched(ServerWebExchange exchange) {
      super(exchange);
    }

    @Override
    public Mono<Void> setComplete() {
      return isDue() ? Mono.defer(this::answer) : super.setComplete();
    }

    @Override
    public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
      return isDue()
          ? Flux.from(body)
              .switchOnFirst(
                  (first, all) -> first.isOnComplete() ? answer() : getDelegate().writeWith(all))
              .then()
          : super.writeWith(body);
    }

    /** The answer to a HEAD has the length of a body, but not the body. */
    @Override
    boolean isDue() {
      return Statuses.isError(status())
          && !isCommitted()
          && getHeaders().getContentLength() <= 0
          && !new ReactiveFailureContext(exchange, null).isProxied();
    }

    @Override
    Mono<Void> answer() {
      return problems.handle(
          exchange, ProblemPipeline.errorForEmpty(status(), getHeaders().headerSet()));
    }
  }

  /** WebFlux sends a file without copying it only to a response of this type. */
  private final class WatchedZeroCopy extends Watched implements ZeroCopyHttpOutputMessage {
    WatchedZeroCopy(ServerWebExchange exchange) {
      super(exchange);
    }

    @Override
    public Mono<Void> writeWith(java.nio.file.Path file, long position, long count) {
      return ((ZeroCopyHttpOutputMessage) getDelegate()).writeWith(file, position, count);
    }
  }
}
