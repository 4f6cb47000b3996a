package dev.errorstarter.internal.input;

import org.springframework.core.Ordered;
import org.springframework.http.server.reactive.AbstractServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Gives a request that a filter has mutated the attributes of its exchange, as the original request
 * had them. Spring leaves them empty, and {@link BoundBodyReader} sees only the request.
 */
public final class RequestAttributesFilter implements WebFilter, Ordered {

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    ServerHttpRequest request = exchange.getRequest();
    while (request instanceof ServerHttpRequestDecorator decorator) {
      request = decorator.getDelegate();
    }
    if (request instanceof AbstractServerHttpRequest mutated && mutated.getAttributes().isEmpty()) {
      mutated.setAttributesSupplier(exchange::getAttributes);
    }
    return chain.filter(exchange);
  }
}
