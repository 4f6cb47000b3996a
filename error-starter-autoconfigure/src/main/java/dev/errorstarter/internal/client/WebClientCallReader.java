package dev.errorstarter.internal.client;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.text.SafeText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.codec.CodecException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRequest;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.web.reactive.function.BodyExtractors;
import org.springframework.web.reactive.function.UnsupportedMediaTypeException;
import org.springframework.web.reactive.function.client.ClientResponse;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientException;
import org.springframework.web.reactive.function.client.WebClientRequestException;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import reactor.core.publisher.Mono;

/** Reads the exceptions and the error responses of {@code WebClient}. */
public final class WebClientCallReader implements FailedCallReader {
  WebClientCallReader() {
    // This fails without WebFlux, so that the reader is left out.
    requireNonNull(WebClientException.class);
  }

  /** Makes a client signal, for each error response, the exception that the function returns. */
  public static void install(WebClient.Builder client, Function<RemoteResponse, Throwable> error) {
    client.filter(
        (request, next) ->
            next.exchange(request).map(WebClientCallReader::withoutMalformedContentType));
    client.defaultStatusHandler(HttpStatusCode::isError, response -> read(response).map(error));
  }

  @Override
  public boolean isFailedCall(Throwable link) {
    if (link instanceof WebClientRequestException
        && link.getCause() instanceof UnsupportedMediaTypeException) {
      // No encoder writes the request's body, which is this app's bug.
      return false;
    }
    // What a body's decoder throws comes out unwrapped, marked only by WebClient's checkpoint.
    return link instanceof WebClientException
        || ((link instanceof DataBufferLimitException
                || link instanceof CodecException
                || link.getClass().getName().startsWith("com.google.gson.")
                || link instanceof UnsupportedMediaTypeException
                || link instanceof IOException)
            && Arrays.stream(link.getSuppressed())
                .anyMatch(
                    trace ->
                        String.valueOf(SafeText.message(trace))
                            .contains("[DefaultClientResponse]")));
  }

  @Override
  public @Nullable RemoteResponse responseIn(Throwable link) {
    // WebClient uses the same exception for a 200 whose body it could not read.
    return link instanceof WebClientResponseException failure
            && !failure.getStatusCode().is2xxSuccessful()
        ? new RemoteResponse(
            describe(failure.getRequest()),
            failure.getStatusCode().value(),
            failure.getHeaders(),
            failure.getResponseBodyAsByteArray())
        : null;
  }

  /** WebClient would fail on a malformed Content-Type before it looks at the status. */
  private static ClientResponse withoutMalformedContentType(ClientResponse response) {
    try {
      if (response.statusCode().isError()) {
        var unused = response.headers().contentType();
      }
      return response;
    } catch (InvalidMediaTypeException malformed) {
      return response.mutate().headers(headers -> headers.remove(HttpHeaders.CONTENT_TYPE)).build();
    }
  }

  private static Mono<RemoteResponse> read(ClientResponse response) {
    return DataBufferUtils.takeUntilByteCount(
            response.body(BodyExtractors.toDataBuffers()), RemoteResponse.MAX_BYTES)
        .onErrorComplete()
        .collect(ByteArrayOutputStream::new, WebClientCallReader::append)
        .map(
            body ->
                new RemoteResponse(
                    describe(response.request()),
                    response.statusCode().value(),
                    response.headers().asHttpHeaders(),
                    body.toByteArray()));
  }

  private static void append(ByteArrayOutputStream body, DataBuffer buffer) {
    byte[] bytes = new byte[buffer.readableByteCount()];
    buffer.read(bytes);
    DataBufferUtils.release(buffer);
    body.writeBytes(bytes);
  }

  private static String describe(@Nullable HttpRequest request) {
    return request != null
        ? RemoteResponse.describe(request.getMethod(), request.getURI())
        : RemoteResponse.UNKNOWN_REQUEST;
  }
}
