package dev.errorstarter.internal.pipeline.write;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** Gives the headers of a response a form that can neither split it nor make a server refuse it. */
public final class HeaderCheck {

  /** These headers describe the bytes of the body, so only the code that writes it may set them. */
  static final Set<String> FRAMING =
      Set.of("content-type", "content-length", "content-encoding", "transfer-encoding");

  /**
   * Servers refuse a response with more than 8 KB of headers. The rest is for those that come
   * later.
   */
  private static final int MOST_BYTES_IN_ALL = 7 * 1024;

  private static final int MOST_BYTES = 6 * 1024;

  /**
   * A response that is full already may be one whose server allows more, so short headers still go.
   */
  private static final int LEAST_BYTES = 384;

  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern NOT_IN_VALUE = Pattern.compile("[^\\x20-\\x7E\\xA0-\\xFF]");

  private HeaderCheck() {}

  /**
   * Returns the response with the headers that may be sent. Each other one is noted as a failure.
   */
  public static ProblemResponse apply(
      ProblemResponse response, FailureContext request, SecondaryFailures failures) {
    HttpHeaders headers = new HttpHeaders();
    if (!response.headers().isEmpty()) {
      copy(response.headers(), headers, request, failures);
    }
    if (Statuses.isError(response.problemStatus())) {
      // Another Accept may get a page, XML or the app's own body, and a cache has to know that.
      headers.add(HttpHeaders.VARY, HttpHeaders.ACCEPT);
    }
    return response.with(headers);
  }

  /**
   * The shortest get their room first, so that a long one does not cost a client its Retry-After.
   */
  private static void copy(
      HttpHeaders wanted, HttpHeaders sent, FailureContext request, SecondaryFailures failures) {
    List<Map.Entry<String, List<String>>> headers = new ArrayList<>();
    int bytes = 0;
    for (Map.Entry<String, List<String>> header : wanted.headerSet()) {
      if (!FRAMING.contains(header.getKey().toLowerCase(Locale.ROOT))) {
        headers.add(header);
        bytes += bytesOf(header.getKey(), header.getValue());
      }
    }
    int left = LEAST_BYTES;
    if (bytes > left) {
      headers.sort(Comparator.comparingInt(header -> bytesOf(header.getKey(), header.getValue())));
      left =
          Math.max(
              left, Math.min(MOST_BYTES, MOST_BYTES_IN_ALL - request.bytesOfResponseHeaders()));
    }
    for (Map.Entry<String, List<String>> header : headers) {
      String name = header.getKey();
      for (String value : header.getValue()) {
        if (value == null
            || !NAME.matcher(name).matches()
            || name.length() + value.length() > left) {
          failures.add(
              "The header '" + SafeText.clip(name, 100) + "' is left out",
              new IllegalArgumentException(
                  "It has an invalid name, no value, or too long a value"));
        } else {
          left -= bytesOf(name, List.of(value));
          // Netty refuses a value that begins with a space.
          sent.add(name, NOT_IN_VALUE.matcher(value).replaceAll(" ").strip());
        }
      }
    }
  }

  /** Returns what the lines of a header take, with their colons and line breaks. */
  public static int bytesOf(String name, Collection<String> values) {
    int bytes = 0;
    for (String value : values) {
      bytes += name.length() + String.valueOf(value).length() + 4;
    }
    return bytes;
  }
}
