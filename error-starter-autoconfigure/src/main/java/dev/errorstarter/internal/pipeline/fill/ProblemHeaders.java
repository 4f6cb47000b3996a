package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.pipeline.decide.Decision;
import java.time.Duration;
import org.springframework.http.HttpHeaders;

/** The headers that go out with a problem. */
public final class ProblemHeaders {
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
}
