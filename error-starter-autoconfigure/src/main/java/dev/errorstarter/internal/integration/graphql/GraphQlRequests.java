package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.PlainRequest;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import org.springframework.graphql.server.WebGraphQlRequest;
import org.springframework.graphql.server.WebGraphQlResponse;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Carries the HTTP request to the thread on which a data fetcher fails. */
public final class GraphQlRequests implements WebGraphQlInterceptor {

  static FailureContext in(ContextView context) {
    return context.<FailureContext>getOrEmpty(GraphQlRequests.class).orElse(FailureContext.NONE);
  }

  @Override
  public Mono<WebGraphQlResponse> intercept(
      WebGraphQlRequest request, WebGraphQlInterceptor.Chain chain) {
    FailureContext sent =
        new PlainRequest(null, request.getUri().getPath(), request.getHeaders()::get);
    return chain.next(request).contextWrite(context -> context.put(GraphQlRequests.class, sent));
  }
}
