package dev.errorstarter.problem.internal;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What the pipeline may ask about a request, whichever stack or server received it. */
public interface Exchange {

  @Nullable String method();

  /** Returns the path as it was sent, without the query. */
  @Nullable String path();

  /** Returns a request header; several values are joined by commas. */
  @Nullable String header(String name);

  /** Returns the client's languages. It is slow, so ask once. */
  default Languages languages() {
    return Languages.parse(header(HttpHeaders.ACCEPT_LANGUAGE));
  }

  /** Tells whether this request's own connection has failed, and not some other. */
  default boolean isDisconnected() {
    return false;
  }

  /** Returns the handler that the request was routed to. */
  default @Nullable Object handler() {
    return null;
  }

  /** Returns the context of the request's Micrometer observation. */
  default @Nullable Object observation() {
    return null;
  }

  /** Tells whether the response has begun to leave the server. */
  default boolean isCommitted() {
    return false;
  }
}
