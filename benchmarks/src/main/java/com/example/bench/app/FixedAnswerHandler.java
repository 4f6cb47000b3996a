package com.example.bench.app;

import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.reactive.DispatchExceptionHandler;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/**
 * Sends the prepared bytes on WebFlux. It is a {@link HandlerAdapter} because those learn of a
 * failure before Reactor decodes its stack. Only an error that a returned {@code Mono} signals
 * passes them by, and reaches the {@link WebExceptionHandler}.
 */
@Order(Ordered.HIGHEST_PRECEDENCE)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
class FixedAnswerHandler implements HandlerAdapter, DispatchExceptionHandler, WebExceptionHandler {

  @Override
  public boolean supports(Object handler) {
    return false;
  }

  @Override
  public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
    return Mono.error(new IllegalArgumentException("No handler is supported"));
  }

  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable error) {
    return answer(exchange.getResponse(), error);
  }

  @Override
  public Mono<HandlerResult> handleError(ServerWebExchange exchange, Throwable error) {
    return answer(exchange.getResponse(), error).then(Mono.empty());
  }

  private static Mono<Void> answer(ServerHttpResponse response, Throwable error) {
    response.setRawStatusCode(FixedAnswerRoutes.statusOf(error));
    response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    response.getHeaders().setContentLength(Shop.BODY.length);
    return response.writeWith(Mono.just(response.bufferFactory().wrap(Shop.BODY)));
  }
}
