package dev.errorstarter.internal.client;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.classes.Packages;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClientException;
import org.springframework.web.client.RestClientResponseException;

/** Reads the exceptions of {@code RestClient} and {@code RestTemplate}. */
final class RestClientCallReader implements FailedCallReader {

  @Override
  public boolean isFailedCall(Throwable link) {
    // On Reactor Netty, the blocking clients let these out unwrapped once the body has begun.
    String name = link.getClass().getName();
    return (link instanceof RestClientException && !isUnencodable(link))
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

  /**
   * A request that cannot be encoded is this app's bug. Spring has no class for a missing
   * converter; if its message changes, that becomes a 502.
   */
  private static boolean isUnencodable(Throwable link) {
    if (link.getClass() == RestClientException.class) {
      return String.valueOf(link.getMessage()).startsWith("No HttpMessageConverter for");
    } else if (!(link instanceof ResourceAccessException)) {
      return false;
    }
    // Some HTTP clients report a serializer's failure as one of I/O, and serializers do the
    // reverse.
    Throwable root = Errors.getRoot(link);
    return Causes.anyVisible(link, RestClientCallReader::isOfSerializer)
        && (isOfSerializer(root) || !(root instanceof IOException));
  }

  private static boolean isOfSerializer(Throwable link) {
    return link instanceof HttpMessageConversionException
        || Packages.contain(
            link.getClass().getName(),
            "tools.jackson.",
            "com.fasterxml.jackson.",
            "com.google.gson.");
  }
}
