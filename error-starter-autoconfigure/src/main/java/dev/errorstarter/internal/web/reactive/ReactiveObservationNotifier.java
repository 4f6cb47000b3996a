package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.pipeline.report.ObservationNotifier;
import io.micrometer.observation.Observation;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/**
 * Tells a WebFlux request's observation of an error. WebFlux keeps the observation only in
 * Reactor's context, which the reporters cannot read. So this is also an exception handler, which
 * notes the observation and passes the error on.
 */
public final class ReactiveObservationNotifier
    implements ObservationNotifier, WebExceptionHandler, Ordered {

  /** Micrometer declares this key in a class that needs the optional context propagation. */
  private static final String OBSERVATION_KEY = "micrometer.observation";

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable error) {
    return Mono.deferContextual(
        context -> {
          if (context.<Object>getOrDefault(OBSERVATION_KEY, "") instanceof Observation observation
              && !observation.isNoop()) {
            observation.getContext().put(Observation.class, observation);
          }
          return Mono.error(error);
        });
  }

  @Override
  public void notifyOfError(Observation.Context context, Throwable error) {
    Observation observation = context.get(Observation.class);
    if (observation != null) {
      observation.error(error);
    }
  }
}
