package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNull;

import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Routes Spring MVC's requests to the catalog. */
public final class MvcCatalog {
  private MvcCatalog() {}

  public static RouterFunction<ServerResponse> routes(CatalogPages pages) {
    return RouterFunctions.route(
        RequestPredicates.path(pages.pattern())
            .and(RequestPredicates.methods(HttpMethod.GET, HttpMethod.HEAD)),
        request -> answer(pages, request));
  }

  /** Writes the bytes itself, so that the app's message converters cannot change them. */
  private static ServerResponse answer(CatalogPages pages, ServerRequest request) {
    HttpEntity<byte[]> page =
        pages.answer(
            request.pathVariable(CatalogPages.CODE),
            request.param(CatalogPages.QUERY).orElse(""),
            request.headers().header(HttpHeaders.ACCEPT));
    return ServerResponse.ok()
        .headers(headers -> headers.addAll(page.getHeaders()))
        .build(
            (servletRequest, response) -> {
              response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
              response.getOutputStream().write(requireNonNull(page.getBody()));
              return null;
            });
  }
}
