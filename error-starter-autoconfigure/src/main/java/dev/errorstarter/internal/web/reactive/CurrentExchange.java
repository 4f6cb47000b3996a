package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.ObservationView;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.server.i18n.LocaleContextResolver;
import reactor.core.publisher.Mono;

/**
 * Finds the request that a thread works for. WebFlux binds none to a thread, but Reactor's context
 * propagation binds its observation, so the exchange travels with that.
 */
public final class CurrentExchange implements WebFilter, Ordered, CurrentRequestFinder {

  private final Supplier<ObservationRegistry> observations;
  private final @Nullable LocaleContextResolver locales;

  public CurrentExchange(
      Supplier<ObservationRegistry> observations, @Nullable LocaleContextResolver locales) {
    this.observations = observations;
    this.locales = locales;
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    ServerRequestObservationContext.findCurrent(exchange.getAttributes())
        .ifPresent(
            context ->
                context.put(CurrentExchange.class, new ReactiveFailureContext(exchange, locales)));
    return chain.filter(exchange);
  }

  @Override
  public @Nullable FailureContext find(@Nullable Object exchange) {
    ObservationView current = observations.get().getCurrentObservation();
    for (; current != null; current = current.getContextView().getParentObservation()) {
      FailureContext request = current.getContextView().get(CurrentExchange.class);
      if (request != null) {
        return request;
      }
    }
    return null;
  }
}
