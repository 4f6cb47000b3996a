package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.function.server.RequestPredicates;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.reactive.function.server.support.RouterFunctionMapping;
import reactor.core.publisher.Mono;

/** Routes WebFlux's requests to the catalog. */
public final class ReactiveCatalog {
  private ReactiveCatalog() {}

  public static RouterFunction<ServerResponse> routes(CatalogPages pages) {
    return RouterFunctions.route(
        RequestPredicates.path(pages.pattern())
            .and(RequestPredicates.methods(HttpMethod.GET, HttpMethod.HEAD)),
        request -> answer(pages, request));
  }

  /** See {@link MvcCatalog#withoutApiVersion}. */
  public static @Nullable HandlerMapping withoutApiVersion(
      RouterFunction<?> routes, @Nullable RouterFunctionMapping usual) {
    if (usual == null || usual.getApiVersionStrategy() == null) {
      return null;
    }
    RouterFunctionMapping mapping = new RouterFunctionMapping(routes);
    mapping.setOrder(usual.getOrder() - 1);
    return mapping;
  }

  private static Mono<ServerResponse> answer(CatalogPages pages, ServerRequest request) {
    HttpEntity<byte[]> page =
        pages.answer(
            request.pathVariable(CatalogPages.CODE),
            request.queryParam(CatalogPages.QUERY).orElse(""),
            request.headers().header(HttpHeaders.ACCEPT));
    request.exchange().getResponse().getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT);
    return ServerResponse.ok()
        .headers(headers -> headers.addAll(page.getHeaders()))
        .bodyValue(requireNonNull(page.getBody()));
  }
}
