package com.example.sentry;

import io.sentry.spring7.webflux.SentryWebExceptionHandler;
import java.util.ConcurrentModificationException;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

/** A filter that fails, and an exception handler of the app's beside Sentry's. */
class ReactiveParts {
  @Bean
  WebFilter gate(Shop shop) {
    return (exchange, chain) -> {
      shop.check(exchange.getRequest().getPath().value());
      return chain.filter(exchange);
    };
  }

  /** It has the order of Sentry's handler, and lets that one see the failure first. */
  @Bean
  @Order(-2)
  WebExceptionHandler ownHandler(SentryWebExceptionHandler sentry) {
    return (exchange, error) -> {
      if (!(error instanceof ConcurrentModificationException)) {
        return Mono.error(error);
      }
      exchange.getResponse().setRawStatusCode(202);
      return sentry.handle(exchange, error).onErrorComplete();
    };
  }
}
