package dev.errorstarter.client.internal;

import org.springframework.web.reactive.function.client.WebClientException;

/** WebClient's exceptions, which cannot be loaded without WebFlux. */
final class WebClientFailures {

  private WebClientFailures() {}

  static boolean isOne(Throwable link) {
    return link instanceof WebClientException;
  }
}
