package dev.errorstarter.internal.reactive;

import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** A response in whose place a problem is sent, if it would end as a bare status. */
abstract class WatchedResponse extends ServerHttpResponseDecorator {
  final ServerWebExchange exchange;

  WatchedResponse(ServerWebExchange exchange) {
    super(exchange.getResponse());
    this.exchange = exchange;
  }

  /** Tells whether the response, as it stands, calls for a problem. */
  abstract boolean isDue();

  abstract Mono<Void> answer();

  final Mono<Void> watch(WebFilterChain chain) {
    return chain
        .filter(exchange.mutate().response(this).build())
        .then(Mono.defer(() -> isDue() ? answer() : Mono.empty()));
  }

  final int status() {
    HttpStatusCode status = getStatusCode();
    return status != null ? status.value() : 200;
  }
}
