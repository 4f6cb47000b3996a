package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;

/** Routes Spring MVC's requests to the catalog. */
public final class MvcCatalog {
  private MvcCatalog() {}

  public static RouterFunction<ServerResponse> routes(CatalogPages pages) {
    return RouterFunctions.route(
        RequestPredicates.path(pages.pattern())
            .and(RequestPredicates.methods(HttpMethod.GET, HttpMethod.HEAD)),
        request -> answer(pages, request));
  }

  /**
   * Returns a mapping that serves the pages without an API version, or null if the app asks for
   * none. A problem's type is a link, which a browser follows without one.
   */
  public static @Nullable HandlerMapping withoutApiVersion(
      RouterFunction<?> routes, @Nullable RouterFunctionMapping usual) {
    if (usual == null || usual.getApiVersionStrategy() == null) {
      return null;
    }
    RouterFunctionMapping mapping =
        new RouterFunctionMapping(routes) {
          @Override
          protected void detectMappedInterceptors(List<HandlerInterceptor> found) {
            // These include the interceptors that are beans.
            Collections.addAll(
                found,
                requireNonNullElse(usual.getAdaptedInterceptors(), new HandlerInterceptor[0]));
          }
        };
    if (usual.getCorsConfigurationSource() != null) {
      mapping.setCorsConfigurationSource(usual.getCorsConfigurationSource());
    }
    mapping.setOrder(usual.getOrder() - 1);
    return mapping;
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
