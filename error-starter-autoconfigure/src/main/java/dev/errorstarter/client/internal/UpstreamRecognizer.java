package dev.errorstarter.client.internal;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.Codes;
import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.Recognizer;
import dev.errorstarter.problem.internal.Verdict;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.client.RestClientException;

/** Makes a failed call to another service a 502, or a 504 if it timed out. */
public final class UpstreamRecognizer implements Recognizer {

  private static final boolean WEB_CLIENT =
      ClassUtils.isPresent(
          "org.springframework.web.reactive.function.client.WebClientException",
          UpstreamRecognizer.class.getClassLoader());

  @Override
  public @Nullable Verdict recognize(Throwable link, Exchange exchange) {
    if (!(link instanceof RestClientException || (WEB_CLIENT && WebClientFailures.isOne(link)))) {
      return null;
    }
    return new Verdict(Codes.UPSTREAM_ERROR, isTimeout(link) ? 504 : 0);
  }

  /** Each HTTP client has a class of its own for it, and all name it alike. */
  public static boolean isTimeout(Throwable error) {
    return Errors.stream(error)
        .anyMatch(link -> link.getClass().getName().endsWith("TimeoutException"));
  }
}
