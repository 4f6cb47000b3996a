package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.language.Languages;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRequest;

/** What the steps know of the request that failed, whichever web stack or transport it came by. */
public interface FailureContext {
  /** For a failure outside any request. */
  FailureContext NONE =
      new FailureContext() {
        @Override
        public Languages languages() {
          LocaleContext held = LocaleContextHolder.getLocaleContext();
          return Languages.of(held != null ? held.getLocale() : null);
        }
      };

  /** Names what failed, for the log, if that is not a request as a whole. */
  default @Nullable String workName() {
    return null;
  }

  /** Tells whether anybody but the log will hear of the failure. */
  default boolean hasClient() {
    return true;
  }

  default @Nullable String method() {
    return null;
  }

  /** Returns the path as it was sent, without the query. */
  default @Nullable String path() {
    return null;
  }

  /** Returns a request header; several values are joined by commas. */
  default @Nullable String header(String name) {
    return null;
  }

  /** Returns the query and form values. Ask only once Spring has read them. */
  default Map<String, List<String>> parameters() {
    return Map.of();
  }

  /** Returns the text that the route's template captured under this name. */
  default @Nullable String pathVariable(String name) {
    return null;
  }

  /** Returns WebFlux's parts of this name. Ask only once Spring has read them. */
  default List<?> parts(String name) {
    return List.of();
  }

  /** Returns the client's languages. It is slow, so ask once. */
  default Languages languages() {
    return Languages.parse(header(HttpHeaders.ACCEPT_LANGUAGE));
  }

  /** Tells whether this request's own connection has failed, and not some other. */
  default boolean isDisconnected() {
    return false;
  }

  /** Returns the media types that the app's content negotiation finds, in the form of Accept. */
  default @Nullable String acceptedTypes() {
    return header(HttpHeaders.ACCEPT);
  }

  /** Returns the request as Spring's web stack has it, or null if it never reached one. */
  default @Nullable HttpRequest httpRequest() {
    return null;
  }

  /** Returns an attribute of the servlet request or the exchange. */
  default @Nullable Object attribute(String name) {
    return null;
  }

  /** Returns the handler that the request was routed to. */
  default @Nullable Object handler() {
    return null;
  }

  /** Returns the context of the request's Micrometer observation. */
  default @Nullable Object observation() {
    return null;
  }

  /** Returns the size of the headers that the response has so far, where the server limits that. */
  default int bytesOfResponseHeaders() {
    return 0;
  }

  /** Tells whether the response has begun to leave the server. */
  default boolean isCommitted() {
    return false;
  }

  /** Tells whether the response is a stream of server-sent events that can take one more. */
  default boolean isEventStream() {
    return false;
  }
}
