package dev.errorstarter.internal.web.reactive;

import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Decorates a response, to send a problem in its place if it would end with a status alone. */
public abstract class BareStatusResponse extends ServerHttpResponseDecorator {

  /** The exchange attribute that says: the starter has answered, and its answer has no body. */
  static final String MEANT_TO_BE_EMPTY = BareStatusResponse.class.getName() + ".meantToBeEmpty";

  protected final ServerWebExchange exchange;

  protected BareStatusResponse(ServerWebExchange exchange) {
    super(exchange.getResponse());
    this.exchange = exchange;
  }

  /** Tells whether the response would need a problem if it ended now. */
  protected final boolean needsProblem() {
    return hasStatusToAnswer()
        && !isCommitted()
        && exchange.getAttribute(MEANT_TO_BE_EMPTY) == null;
  }

  /**
   * Tells whether the status and the headers are those of a response that this decorator is for.
   */
  protected abstract boolean hasStatusToAnswer();

  protected abstract Mono<Void> sendProblem();

  /** Runs the rest of the filters with this response. */
  public final Mono<Void> filter(WebFilterChain chain) {
    return chain
        .filter(exchange.mutate().response(this).build())
        .then(Mono.defer(() -> needsProblem() ? sendProblem() : Mono.empty()));
  }

  protected final int status() {
    HttpStatusCode status = getStatusCode();
    return status != null ? status.value() : 200;
  }
}
