package dev.errorstarter.internal.integration.feign;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.client.FailedCallReader;
import dev.errorstarter.internal.client.RemoteResponse;
import feign.FeignException;
import feign.Request;
import feign.codec.DecodeException;
import feign.codec.EncodeException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;

/** Reads the exceptions of OpenFeign clients. */
final class FeignCallReader implements FailedCallReader {
  FeignCallReader() {
    // This fails without OpenFeign, so that the reader is left out.
    requireNonNull(FeignException.class);
  }

  /**
   * A request that cannot be encoded is this app's bug, and its decoders may throw coded errors.
   */
  @Override
  public boolean isFailedCall(Throwable link) {
    return link instanceof FeignException
        && !(link instanceof EncodeException)
        && !(link.getCause() instanceof CodedException);
  }

  @Override
  public @Nullable RemoteResponse responseIn(Throwable link) {
    if (!isFailedCall(link) || link instanceof DecodeException) {
      return null;
    }
    // For a Retry-After, Feign wraps the exception that has the body.
    FeignException failure =
        link.getCause() instanceof FeignException inner ? inner : (FeignException) link;
    if (failure.status() < 300) {
      return null;
    }
    HttpHeaders headers = new HttpHeaders();
    failure
        .responseHeaders()
        .forEach((name, values) -> values.forEach(value -> headers.add(name, value)));
    return new RemoteResponse(
        failure.hasRequest() ? describe(failure.request()) : RemoteResponse.UNKNOWN_REQUEST,
        failure.status(),
        headers,
        failure.responseBody().map(FeignCallReader::bytes).orElse(new byte[0]));
  }

  private static byte[] bytes(ByteBuffer body) {
    byte[] start = new byte[Math.min(body.remaining(), RemoteResponse.MAX_BYTES)];
    body.get(start);
    return start;
  }

  private static String describe(Request request) {
    try {
      return RemoteResponse.describe(
          HttpMethod.valueOf(request.httpMethod().name()), new URI(request.url()));
    } catch (URISyntaxException malformed) {
      return RemoteResponse.UNKNOWN_REQUEST;
    }
  }
}
