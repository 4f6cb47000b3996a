package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.write.HeaderCheck;
import dev.errorstarter.internal.text.Statuses;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleLocaleContext;
import org.springframework.http.HttpRequest;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.context.request.async.AsyncWebRequest;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** A servlet request, as it first arrived: forwards and error dispatches change its path. */
record ServletFailureContext(
    HttpServletRequest request, HttpServletResponse response, AppErrorHandling app)
    implements FailureContext {

  /** The name is spelled out, since Spring MVC may be absent. */
  static final String HANDLER =
      "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler";

  @Override
  public @Nullable String method() {
    return request.getAttribute(RequestDispatcher.ERROR_METHOD) instanceof String method
        ? method
        : request.getMethod();
  }

  @Override
  public @Nullable String path() {
    RequestErrorState state = RequestErrorState.find(request);
    return state != null && state.path != null ? state.path : pathOf(request);
  }

  static @Nullable String pathOf(HttpServletRequest request) {
    if (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String path) {
      return path;
    }
    return request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) instanceof String path
        ? path
        : request.getRequestURI();
  }

  @Override
  public @Nullable String header(String name) {
    Enumeration<String> values = request.getHeaders(name);
    String first = values != null && values.hasMoreElements() ? values.nextElement() : null;
    return first != null && values.hasMoreElements()
        ? first + "," + String.join(",", Collections.list(values))
        : first;
  }

  @Override
  public Map<String, List<String>> parameters() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    request.getParameterMap().forEach((name, values) -> all.put(name, Arrays.asList(values)));
    return all;
  }

  @Override
  public @Nullable String pathVariable(String name) {
    return request.getAttribute(
                "org.springframework.web.servlet.HandlerMapping.uriTemplateVariables")
            instanceof Map<?, ?> variables
        ? (String) variables.get(name)
        : null;
  }

  @Override
  public Languages languages() {
    // While a handler runs, Spring's own context asks the resolver, so a simple one is the app's.
    // At other times Spring holds the container's locale, which may be the server's.
    if (LocaleContextHolder.getLocaleContext() instanceof SimpleLocaleContext held
        && ((handler() != null && request.getDispatcherType() != DispatcherType.ERROR)
            || !request.getLocale().equals(held.getLocale()))) {
      return Languages.of(held.getLocale());
    }
    return app.languagesOf(request, FailureContext.super.languages());
  }

  /**
   * The container records a failure to read the request. A failure to write shows when the response
   * is flushed again.
   */
  @Override
  public boolean isDisconnected() {
    try {
      if (response.isCommitted()) {
        asHandlerHadIt().flushBuffer();
      }
      return request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof IOException;
    } catch (IOException gone) {
      return true;
    }
  }

  /** Jetty may forget that a write has failed. Spring's wrapper of the response does not. */
  private HttpServletResponse asHandlerHadIt() {
    AsyncWebRequest handled = WebAsyncUtils.getAsyncManager(request).getAsyncWebRequest();
    HttpServletResponse wrapper =
        handled != null ? handled.getNativeResponse(HttpServletResponse.class) : null;
    return wrapper != null ? wrapper : response;
  }

  @Override
  public @Nullable String acceptedTypes() {
    String negotiated = app.acceptedTypesOf(request);
    return negotiated != null ? negotiated : FailureContext.super.acceptedTypes();
  }

  @Override
  public int bytesOfResponseHeaders() {
    return response.getHeaderNames().stream()
        .distinct()
        .mapToInt(name -> HeaderCheck.bytesOf(name, response.getHeaders(name)))
        .sum();
  }

  @Override
  public HttpRequest httpRequest() {
    return new ServletServerHttpRequest(request);
  }

  @Override
  public @Nullable Object attribute(String name) {
    return request.getAttribute(name);
  }

  @Override
  public @Nullable Object handler() {
    return request.getAttribute(HANDLER);
  }

  @Override
  public @Nullable Object observation() {
    return request.getAttribute(ServerHttpObservationFilter.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE);
  }

  /** A container calls a response committed after sendError too, though nothing was sent. */
  @Override
  public boolean isCommitted() {
    return response.isCommitted() && !Statuses.isError(response.getStatus());
  }

  @Override
  public boolean isEventStream() {
    return ServletResponses.isEventStream(response);
  }
}
