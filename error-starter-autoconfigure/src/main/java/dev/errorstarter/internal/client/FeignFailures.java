package dev.errorstarter.internal.client;

import dev.errorstarter.CodedException;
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

/** What needs OpenFeign's classes. */
final class FeignFailures {
  private FeignFailures() {}

  /**
   * A request that cannot be encoded is this app's bug, and its decoders may throw coded errors.
   */
  static boolean isOne(Throwable link) {
    return link instanceof FeignException
        && !(link instanceof EncodeException)
        && !(link.getCause() instanceof CodedException);
  }

  static @Nullable ErrorReply replyIn(Throwable link) {
    if (!isOne(link) || link instanceof DecodeException) {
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
    return new ErrorReply(
        failure.hasRequest() ? describe(failure.request()) : ErrorReply.UNKNOWN_REQUEST,
        failure.status(),
        headers,
        failure.responseBody().map(FeignFailures::bytes).orElse(new byte[0]));
  }

  private static byte[] bytes(ByteBuffer body) {
    byte[] start = new byte[Math.min(body.remaining(), ErrorReply.MOST_BYTES)];
    body.get(start);
    return start;
  }

  private static String describe(Request request) {
    try {
      return ErrorReply.describe(
          HttpMethod.valueOf(request.httpMethod().name()), new URI(request.url()));
    } catch (URISyntaxException malformed) {
      return ErrorReply.UNKNOWN_REQUEST;
    }
  }
}
