package dev.errorstarter.internal.client;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.client.RestClientException;
import org.springframework.web.client.RestClientResponseException;

/** Reads the exceptions of {@code RestClient} and {@code RestTemplate}. */
final class RestClientCallReader implements FailedCallReader {

  @Override
  public boolean isFailedCall(Throwable link) {
    // On Reactor Netty, the blocking clients let these out unwrapped once the body has begun.
    String name = link.getClass().getName();
    return link instanceof RestClientException
        || name.startsWith("reactor.netty.http.client.")
        || name.equals("io.netty.handler.timeout.ReadTimeoutException");
  }

  @Override
  public @Nullable RemoteResponse responseIn(Throwable link) {
    return link instanceof RestClientResponseException failure
        ? new RemoteResponse(
            RemoteResponse.UNKNOWN_REQUEST,
            failure.getStatusCode().value(),
            requireNonNullElse(failure.getResponseHeaders(), HttpHeaders.EMPTY),
            failure.getResponseBodyAsByteArray())
        : null;
  }
}
