package dev.errorstarter.internal.graphql;

import dev.errorstarter.internal.decide.FailureContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import org.springframework.graphql.server.WebGraphQlRequest;
import org.springframework.graphql.server.WebGraphQlResponse;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Carries the HTTP request to the thread on which a data fetcher fails. */
public final class GraphQlRequests implements WebGraphQlInterceptor {

  static FailureContext in(ContextView context) {
    return context.<FailureContext>getOrEmpty(Sent.class).orElse(FailureContext.NONE);
  }

  @Override
  public Mono<WebGraphQlResponse> intercept(
      WebGraphQlRequest request, WebGraphQlInterceptor.Chain chain) {
    return chain.next(request).contextWrite(context -> context.put(Sent.class, new Sent(request)));
  }

  private record Sent(WebGraphQlRequest request) implements FailureContext {

    @Override
    public @Nullable String path() {
      return request.getUri().getPath();
    }

    @Override
    public @Nullable String header(String name) {
      List<String> values = request.getHeaders().get(name);
      return values != null ? String.join(",", values) : null;
    }
  }
}
