package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.PlainRequest;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import org.springframework.graphql.server.WebGraphQlRequest;
import org.springframework.graphql.server.WebGraphQlResponse;
import org.springframework.web.reactive.function.server.ServerRequest;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Carries the HTTP request to the thread on which a data fetcher fails. */
public final class GraphQlRequestInterceptor implements WebGraphQlInterceptor, Ordered {

  /** The name is spelled out, since WebFlux is optional. */
  private static final String REACTIVE_REQUEST =
      "org.springframework.web.reactive.function.server.RouterFunctions.request";

  private final ObjectProvider<CurrentRequestFinder> finders;

  GraphQlRequestInterceptor(ObjectProvider<CurrentRequestFinder> finders) {
    this.finders = finders;
  }

  static GraphQlFailureContext requestIn(ContextView context) {
    return context
        .<GraphQlFailureContext>getOrEmpty(GraphQlFailureContext.class)
        .orElse(GraphQlFailureContext.NO_REQUEST);
  }

  /** This comes first, since a servlet request is found only on its own thread. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public Mono<WebGraphQlResponse> intercept(
      WebGraphQlRequest request, WebGraphQlInterceptor.Chain chain) {
    FailureContext sent =
        new PlainRequest(null, request.getUri().getPath(), request.getHeaders()::get);
    Object reactiveRequest = request.getAttributes().get(REACTIVE_REQUEST);
    Object exchange = reactiveRequest != null ? WebFlux.exchangeOf(reactiveRequest) : null;
    FailureContext webRequest =
        finders.stream()
            .flatMap(finder -> Stream.ofNullable(finder.find(exchange)))
            .findFirst()
            .orElse(sent);
    GraphQlFailureContext carried = new GraphQlFailureContext(sent, webRequest, Map.of());
    return chain
        .next(request)
        .contextWrite(context -> context.put(GraphQlFailureContext.class, carried));
  }

  /** This class is loaded only with WebFlux. */
  private static final class WebFlux {
    static Object exchangeOf(Object request) {
      return ((ServerRequest) request).exchange();
    }
  }
}
