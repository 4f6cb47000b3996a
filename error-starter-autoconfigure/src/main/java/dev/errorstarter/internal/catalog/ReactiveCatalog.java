package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNull;

import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.reactive.function.server.RequestPredicates;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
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
