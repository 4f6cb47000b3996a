package dev.errorstarter.problem.internal;

import dev.errorstarter.internal.Link;
import dev.errorstarter.internal.Safe;
import dev.errorstarter.internal.Statuses;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** The rules for the headers of an error response. */
public final class ResponseHeaders {

  /** Servers refuse a response with more than 8 KB of headers, and others add theirs. */
  private static final int MOST_BYTES = 6 * 1024;

  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern NOT_IN_VALUE = Pattern.compile("[^\\x20-\\x7E\\xA0-\\xFF]");
  private static final Set<String> FRAMING =
      Set.of("content-type", "content-length", "content-encoding", "transfer-encoding");
  private static final Set<String> RESTRICTIONS =
      Set.of(
          "private",
          "no-cache",
          "no-store",
          "no-transform",
          "max-age=0",
          "s-maxage=0",
          "must-revalidate",
          "proxy-revalidate");
  private static final Set<String> OF_THE_BODY =
      Set.of(
          "content-type",
          "content-length",
          "content-encoding",
          "content-disposition",
          "content-language",
          "content-location",
          "content-digest",
          "repr-digest",
          "content-md5",
          "digest",
          "etag",
          "last-modified",
          "accept-ranges",
          "age",
          "surrogate-control",
          "cdn-cache-control",
          "location");

  private ResponseHeaders() {}

  /**
   * Returns what stays of a header that was set for a body that will not be sent; null for nothing.
   * A redirect or a 304 that was thrown keeps its Location and validators.
   */
  public static @Nullable String remainder(String name, String value, int status) {
    String header = name.toLowerCase(Locale.ROOT);
    if (!Statuses.isError(status)) {
      return FRAMING.contains(header) ? null : value;
    }
    return switch (header) {
      case "cache-control" -> restrictions(value);
      case "expires" -> value.equals("0") ? value : null;
      // This form is how a 416 tells the length.
      case "content-range" -> value.startsWith("bytes */") ? value : null;
      default -> OF_THE_BODY.contains(header) ? null : value;
    };
  }

  /** What forbids caching stays; what allows it was meant for the success. */
  private static @Nullable String restrictions(String cacheControl) {
    String kept =
        Arrays.stream(StringUtils.tokenizeToStringArray(cacheControl, ","))
            .filter(directive -> RESTRICTIONS.contains(directive.toLowerCase(Locale.ROOT)))
            .collect(Collectors.joining(", "));
    return kept.isEmpty() ? null : kept;
  }

  /** Tells whether a header's values add to those that are set already, or replace them. */
  public static boolean isAdditive(String name) {
    return name.equalsIgnoreCase(HttpHeaders.VARY) || name.equalsIgnoreCase(HttpHeaders.SET_COOKIE);
  }

  /** Adds the headers that the error itself asks for. */
  static void collect(Failure failure) {
    Decision decision = failure.decision();
    Link link = decision.link();
    if (link != null) {
      link.facts
          .headers()
          .forEach(
              header ->
                  failure
                      .getResponseHeaders()
                      .add(String.valueOf(header.getKey()), header.getValue()));
    }
    if (decision.verdict() != null && !decision.verdict().headers.isEmpty()) {
      decision
          .verdict()
          .headers
          .forEach(
              (name, values) ->
                  values.forEach(value -> failure.getResponseHeaders().add(name, value)));
    }
    Duration delay = decision.retryAfter();
    if (delay != null && !failure.getResponseHeaders().containsHeader(HttpHeaders.RETRY_AFTER)) {
      failure.getResponseHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(seconds(delay)));
    }
  }

  /** Returns a delay as Retry-After has it: in seconds, rounded up. */
  public static long seconds(Duration delay) {
    return Math.max(
        0,
        delay.getSeconds() + (delay.getNano() > 0 && delay.getSeconds() < Long.MAX_VALUE ? 1 : 0));
  }

  /**
   * Returns the headers in a form that can neither split the response nor make a server refuse it.
   */
  static HttpHeaders checked(Failure failure) {
    HttpHeaders wanted = failure.headersIfAny();
    if (wanted.isEmpty()) {
      return HttpHeaders.EMPTY;
    }
    HttpHeaders headers = new HttpHeaders();
    int left = MOST_BYTES;
    for (Map.Entry<String, List<String>> header : wanted.headerSet()) {
      String name = header.getKey();
      for (String value :
          FRAMING.contains(name.toLowerCase(Locale.ROOT)) ? List.<String>of() : header.getValue()) {
        if (value == null
            || !NAME.matcher(name).matches()
            || name.length() + value.length() > left) {
          failure.addFault(
              "The header '" + Safe.clip(name, 100) + "' is left out",
              new IllegalArgumentException(
                  "It has an invalid name, no value, or too long a value"));
        } else {
          left -= name.length() + value.length() + 4;
          headers.add(name, NOT_IN_VALUE.matcher(value).replaceAll(" "));
        }
      }
    }
    return headers;
  }
}
