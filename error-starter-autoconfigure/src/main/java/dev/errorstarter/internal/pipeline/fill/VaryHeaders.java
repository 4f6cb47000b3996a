package dev.errorstarter.internal.pipeline.fill;

import org.springframework.http.HttpHeaders;

/**
 * Adds to the {@code Vary} header of a problem. Most problems have no other header, so those
 * results are made once.
 */
public final class VaryHeaders {
  private static final HttpHeaders BY_ACCEPT = adding(HttpHeaders.ACCEPT, HttpHeaders.EMPTY);
  private static final HttpHeaders BY_LANGUAGE =
      adding(HttpHeaders.ACCEPT_LANGUAGE, HttpHeaders.EMPTY);
  private static final HttpHeaders BY_BOTH = adding(HttpHeaders.ACCEPT, BY_LANGUAGE);

  private VaryHeaders() {}

  static HttpHeaders withAcceptLanguage(HttpHeaders headers) {
    return headers.isEmpty() ? BY_LANGUAGE : adding(HttpHeaders.ACCEPT_LANGUAGE, headers);
  }

  /** Another Accept may get a page, XML or the app's own body, and a cache has to know that. */
  @SuppressWarnings("ReferenceEquality") // An equal value merely takes the longer way.
  public static HttpHeaders withAccept(HttpHeaders headers) {
    if (headers == BY_LANGUAGE) {
      return BY_BOTH;
    }
    return headers.isEmpty() ? BY_ACCEPT : adding(HttpHeaders.ACCEPT, headers);
  }

  private static HttpHeaders adding(String requestHeader, HttpHeaders headers) {
    HttpHeaders all = HttpHeaders.copyOf(headers);
    all.add(HttpHeaders.VARY, requestHeader);
    return HttpHeaders.readOnlyHttpHeaders(all);
  }
}
