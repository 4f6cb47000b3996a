package dev.errorstarter.internal.web.reactive;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRequest;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.accept.RequestedContentTypeResolver;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.i18n.AcceptHeaderLocaleContextResolver;
import org.springframework.web.server.i18n.LocaleContextResolver;
import reactor.core.publisher.Mono;

/** A WebFlux request. */
record ReactiveFailureContext(ServerWebExchange exchange, @Nullable LocaleContextResolver locales)
    implements FailureContext {

  private static final String NEGOTIATION = "webFluxContentTypeResolver";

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
  public Map<String, List<String>> parameters() {
    MultiValueMap<String, String> all = new LinkedMultiValueMap<>();
    all.addAll(exchange.getRequest().getQueryParams());
    all.addAll(cached(exchange.getFormData()));
    return all;
  }

  @Override
  public @Nullable String pathVariable(String name) {
    return exchange
        .getAttributeOrDefault(
            HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, Map.<String, String>of())
        .get(name);
  }

  @Override
  public List<?> parts(String name) {
    return cached(exchange.getMultipartData()).getOrDefault(name, List.of());
  }

  private static <T> MultiValueMap<String, T> cached(Mono<MultiValueMap<String, T>> values) {
    MultiValueMap<String, T> none = new LinkedMultiValueMap<>();
    return requireNonNullElse(values.onErrorComplete().toFuture().getNow(none), none);
  }

  /**
   * Spring's resolver parses the whole header at each call, and throws on some values. So it is
   * skipped where that changes nothing, and otherwise given the header as it was understood here.
   */
  @Override
  public Languages languages() {
    Languages accepted = FailureContext.super.languages();
    if (locales == null) {
      return accepted;
    } else if (locales instanceof AcceptHeaderLocaleContextResolver spring
        && spring.getClass() == AcceptHeaderLocaleContextResolver.class
        && spring.getSupportedLocales().isEmpty()) {
      return accepted.preferred().isEmpty() ? Languages.of(spring.getDefaultLocale()) : accepted;
    }
    ServerWebExchange shortened =
        exchange
            .mutate()
            .request(
                request ->
                    request.headers(
                        headers -> {
                          headers.remove(HttpHeaders.ACCEPT_LANGUAGE);
                          if (!accepted.preferred().isEmpty()) {
                            headers.setAcceptLanguageAsLocales(accepted.preferred());
                          }
                        }))
            .build();
    return Languages.of(locales.resolveLocaleContext(shortened).getLocale());
  }

  @Override
  public boolean isDisconnected() {
    return NettyConnections.isClosed(exchange.getResponse());
  }

  @Override
  public @Nullable String acceptedTypes() {
    ApplicationContext beans = exchange.getApplicationContext();
    try {
      return beans != null && beans.containsBean(NEGOTIATION)
          ? MediaType.toString(
              beans
                  .getBean(NEGOTIATION, RequestedContentTypeResolver.class)
                  .resolveMediaTypes(exchange))
          : FailureContext.super.acceptedTypes();
    } catch (RuntimeException unreadable) {
      return FailureContext.super.acceptedTypes();
    }
  }

  @Override
  public HttpRequest httpRequest() {
    return exchange.getRequest();
  }

  @Override
  public @Nullable Object attribute(String name) {
    return exchange.getAttribute(name);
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

  /** Only on Netty can anything be written once the body has failed. */
  @Override
  public boolean isEventStream() {
    ServerHttpResponse response = exchange.getResponse();
    return NettyConnections.isOpen(response)
        && String.valueOf(response.getHeaders().getFirst(HttpHeaders.CONTENT_TYPE))
            .startsWith(MediaType.TEXT_EVENT_STREAM_VALUE);
  }
}
