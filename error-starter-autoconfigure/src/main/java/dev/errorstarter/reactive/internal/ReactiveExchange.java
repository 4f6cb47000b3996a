package dev.errorstarter.reactive.internal;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.problem.internal.Exchange;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;

/** A WebFlux request. */
record ReactiveExchange(ServerWebExchange exchange) implements Exchange {

  @Override
  public String method() {
    return exchange.getRequest().getMethod().name();
  }

  @Override
  public String path() {
    return exchange.getRequest().getPath().value();
  }

  @Override
  public @Nullable String header(String name) {
    List<String> values = exchange.getRequest().getHeaders().get(name);
    return values != null ? String.join(",", values) : null;
  }

  @Override
  public Locale locale() {
    return requireNonNullElse(exchange.getLocaleContext().getLocale(), Locale.ROOT);
  }

  @Override
  public @Nullable Object handler() {
    return exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
  }

  @Override
  public @Nullable Object observation() {
    return exchange.getAttribute(
        org.springframework.http.server.reactive.observation.ServerRequestObservationContext
            .CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE);
  }

  @Override
  public boolean isCommitted() {
    return exchange.getResponse().isCommitted();
  }
}
