package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.pipeline.StatusErrors;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.web.BareStatus;
import dev.errorstarter.internal.web.BareStatusPolicies;
import dev.errorstarter.internal.web.BareStatusPolicy;
import org.reactivestreams.Publisher;
import org.springframework.core.Ordered;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Gives a problem to each 4xx or 5xx that would end with no body, unless a policy objects. */
public final class EmptyErrorFilter implements WebFilter, Ordered {

  private final ProblemWebExceptionHandler problems;
  private final BareStatusPolicies policies;

  public EmptyErrorFilter(ProblemWebExceptionHandler problems, BareStatusPolicies policies) {
    this.problems = problems;
    this.policies = policies;
  }

  @Override
  public int getOrder() {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    boolean zeroCopy = exchange.getResponse() instanceof ZeroCopyHttpOutputMessage;
    return (zeroCopy ? new ZeroCopyDecorator(exchange) : new Decorator(exchange)).filter(chain);
  }

  private class Decorator extends BareStatusResponse {
    Decorator(ServerWebExchange exchange) {
      super(exchange);
    }

    @Override
    public Mono<Void> setComplete() {
      return needsProblem() ? Mono.defer(this::sendProblem) : super.setComplete();
    }

    @Override
    public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
      return needsProblem()
          ? Flux.from(body)
              .switchOnFirst(
                  (first, all) ->
                      first.isOnComplete() ? sendProblem() : getDelegate().writeWith(all))
              .then()
          : super.writeWith(body);
    }

    /** The answer to a HEAD has the length of a body, but not the body. */
    @Override
    protected boolean hasStatusToAnswer() {
      return Statuses.isError(status())
          && getHeaders().getContentLength() <= 0
          && policies.actionFor(
                  new BareStatus(
                      status(),
                      new ReactiveFailureContext(exchange, null),
                      getHeaders()::containsHeader,
                      null))
              != BareStatusPolicy.Action.LEAVE_EMPTY;
    }

    @Override
    protected Mono<Void> sendProblem() {
      return problems.handle(
          exchange, StatusErrors.ofEmptyResponse(status(), getHeaders().headerSet()));
    }
  }

  /** WebFlux sends a file without copying it only to a response of this type. */
  private final class ZeroCopyDecorator extends Decorator implements ZeroCopyHttpOutputMessage {
    ZeroCopyDecorator(ServerWebExchange exchange) {
      super(exchange);
    }

    @Override
    public Mono<Void> writeWith(java.nio.file.Path file, long position, long count) {
      return ((ZeroCopyHttpOutputMessage) getDelegate()).writeWith(file, position, count);
    }
  }
}
