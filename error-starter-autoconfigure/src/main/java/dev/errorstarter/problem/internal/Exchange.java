package dev.errorstarter.problem.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What the pipeline may ask about a request, whichever stack or server received it. */
public interface Exchange {

  @Nullable String method();

  /** Returns the path as it was sent, without the query. */
  @Nullable String path();

  /** Returns a request header; several values are joined by commas. */
  @Nullable String header(String name);

  /** Returns the request's locale, or {@link Locale#ROOT}; never the server's own. */
  default Locale locale() {
    String header = header(HttpHeaders.ACCEPT_LANGUAGE);
    try {
      if (header != null) {
        // The first few are enough, and parsing takes quadratic time.
        String start =
            header.length() > 200
                ? header.substring(0, Math.max(0, header.lastIndexOf(',', 200)))
                : header;
        for (Locale.LanguageRange range : Locale.LanguageRange.parse(start)) {
          if (range.getWeight() > 0) {
            return KnownLocales.nearest(range.getRange());
          }
        }
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return Locale.ROOT;
    }
    return Locale.ROOT;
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
