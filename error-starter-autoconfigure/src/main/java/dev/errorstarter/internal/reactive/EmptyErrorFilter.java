package dev.errorstarter.internal.reactive;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.text.Statuses;
import org.reactivestreams.Publisher;
import org.springframework.core.Ordered;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Gives a problem to each 4xx or 5xx that would end with no body, unless it is proxied. */
public final class EmptyErrorFilter implements WebFilter, Ordered {
  private final WebExceptionHandler problems;

  public EmptyErrorFilter(WebExceptionHandler problems) {
    this.problems = problems;
  }

  @Override
  public int getOrder() {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    Watched watched =
        exchange.getResponse() instanceof ZeroCopyHttpOutputMessage
            ? new WatchedZeroCopy(exchange)
            : new Watched(exchange);
    return chain
        .filter(exchange.mutate().response(watched).build())
        .then(Mono.defer(() -> watched.mayBeFilled() ? watched.fill() : Mono.empty()));
  }

  private class Watched extends ServerHttpResponseDecorator {
    private final ServerWebExchange exchange;

    Watched(ServerWebExchange exchange) {
      super(exchange.getResponse());
      this.exchange = exchange;
    }

    @Override
    public Mono<Void> setComplete() {
      return mayBeFilled() ? Mono.defer(this::fill) : super.setComplete();
    }

    @Override
    public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
      return mayBeFilled()
          ? Flux.from(body)
              .switchOnFirst(
                  (first, all) -> first.isOnComplete() ? fill() : getDelegate().writeWith(all))
              .then()
          : super.writeWith(body);
    }

    /** The answer to a HEAD has the length of a body, but not the body. */
    boolean mayBeFilled() {
      return Statuses.isError(status())
          && !isCommitted()
          && getHeaders().getContentLength() <= 0
          && !new ReactiveFailureContext(exchange, null).isProxied();
    }

    Mono<Void> fill() {
      return problems.handle(
          exchange, ProblemPipeline.errorForEmpty(status(), getHeaders().headerSet()));
    }

    private int status() {
      HttpStatusCode status = getStatusCode();
      return status != null ? status.value() : 200;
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
