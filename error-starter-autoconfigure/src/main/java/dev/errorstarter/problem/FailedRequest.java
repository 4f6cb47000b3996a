package dev.errorstarter.problem;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Violation;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A request that failed, on any web stack. It is valid only during the call that receives it, and
 * only the library implements it: later releases may add methods.
 */
public interface FailedRequest {

  /** Returns what was thrown, or an {@link ErrorWithStatusCode} if only a status was set. */
  Throwable getError();

  /**
   * Returns the link of the cause chain that decided the status and the code. It is the object that
   * was thrown, with nothing masked, also where a mapper or a definition took it over. If no link
   * is known, this is {@link #getError()}.
   *
   * @since 1.2.0
   */
  default Throwable getDecidingError() {
    return getError();
  }

  /**
   * Returns the violations as the problem lists them: translated, masked and within the limits.
   *
   * @since 1.2.0
   */
  default List<Violation> getViolations() {
    return List.of();
  }

  /**
   * Tells whether the app's own error or mapping decided. It is false for the failures of Spring,
   * Spring Security and the server, for a bare status, and for an unknown exception.
   *
   * @since 2.0.0
   */
  default boolean isDeclared() {
    return false;
  }

  /** Tells whether the failure is part of normal operation. By default, a 4xx is. */
  boolean isExpected();

  /** Returns the HTTP method, or an empty string if the server could not read it. */
  String getMethod();

  /** Returns the encoded path without the query, or an empty string if it could not be read. */
  String getPath();

  /** Returns the request's locale, or {@link Locale#ROOT} if it has none. */
  Locale getLocale();

  /** Returns the value of a request header, or null. */
  @Nullable String getHeader(String name);

  /** Returns the headers that go out with the problem. A customizer may change them. */
  HttpHeaders getResponseHeaders();
}
