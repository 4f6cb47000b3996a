package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.text.SafeText;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** The headers that go out with a problem. */
public final class ProblemHeaders {
  /** These headers describe the bytes of the body, so only the code that writes it may set them. */
  public static final Set<String> FRAMING =
      Set.of("content-type", "content-length", "content-encoding", "transfer-encoding");

  /** Servers refuse a response with more than 8 KB of headers, and others add theirs. */
  private static final int MOST_BYTES = 6 * 1024;

  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern NOT_IN_VALUE = Pattern.compile("[^\\x20-\\x7E\\xA0-\\xFF]");

  private ProblemHeaders() {}

  /** Returns a delay as Retry-After has it: in seconds, rounded up. */
  public static long seconds(Duration delay) {
    return Math.max(
        0,
        delay.getSeconds() + (delay.getNano() > 0 && delay.getSeconds() < Long.MAX_VALUE ? 1 : 0));
  }

  /**
   * Adds the headers that the error asks for. Those of a mapper win over those of what it mapped.
   */
  static void collect(Decision decision, HttpHeaders headers) {
    Link link = decision.link();
    if (link != null) {
      link.facts()
          .headers()
          .forEach(header -> headers.add(String.valueOf(header.getKey()), header.getValue()));
    }
    decision
        .classification()
        .errorResponse()
        .headers()
        .forEach(
            (name, values) -> {
              if (!headers.containsHeader(name)) {
                headers.addAll(name, values);
              }
            });
    Duration delay = decision.retryAfter();
    if (delay != null && !headers.containsHeader(HttpHeaders.RETRY_AFTER)) {
      headers.set(HttpHeaders.RETRY_AFTER, Long.toString(seconds(delay)));
    }
  }

  /**
   * Returns the headers in a form that can neither split the response nor make a server refuse it.
   */
  public static HttpHeaders checked(HttpHeaders wanted, SecondaryFailures secondaryFailures) {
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
          secondaryFailures.add(
              "The header '" + SafeText.clip(name, 100) + "' is left out",
              new IllegalArgumentException(
                  "It has an invalid name, no value, or too long a value"));
        } else {
          left -= name.length() + value.length() + 4;
          headers.add(name, NOT_IN_VALUE.matcher(value).replaceAll(" "));
        }
      }
    }
    return HttpHeaders.readOnlyHttpHeaders(headers);
  }
}
