package dev.errorstarter.internal.pipeline.write;

import dev.errorstarter.internal.text.Statuses;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** What becomes of the headers that a response had before it failed. */
public final class ResponseHeaders {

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
   * The value has all lines of the header, joined by commas. A redirect or a 304 that was thrown
   * keeps its Location and validators.
   */
  public static @Nullable String keptValue(String name, String value, int status) {
    String header = name.toLowerCase(Locale.ROOT);
    if (!Statuses.isError(status)) {
      return HeaderCheck.FRAMING.contains(header) ? null : value;
    }
    return switch (header) {
      case "cache-control" -> restrictions(value);
      case "expires" -> value.equals("0") ? value : null;
      // This form is how a 416 tells the length.
      case "content-range" -> value.startsWith("bytes */") ? value : null;
      default -> OF_THE_BODY.contains(header) ? null : value;
    };
  }

  /**
   * Tells whether a problem would drop or replace this header, although it does not describe the
   * bytes of a body.
   */
  public static boolean isDroppedByProblem(String name) {
    String header = name.toLowerCase(Locale.ROOT);
    return header.equals("retry-after")
        || (keptValue(header, "", 400) == null
            && !header.startsWith("content-")
            && !header.endsWith("digest"));
  }

  /**
   * Keeps the directives that forbid caching. Those that allow it were meant for the successful
   * response.
   */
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
}
