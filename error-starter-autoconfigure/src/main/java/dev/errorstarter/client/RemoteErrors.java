package dev.errorstarter.client;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.client.FailedCalls;
import dev.errorstarter.internal.client.RemoteResponse;
import dev.errorstarter.internal.client.WebClientCallReader;
import java.io.IOException;
import java.net.URI;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.ResponseErrorHandler;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;

/**
 * Turns the error responses of other services into {@link RemoteError}s. No client changes until it
 * opts in; an HTTP interface client follows the client that it is built on.
 *
 * <pre>{@code
 * RestClient payments = builder.apply(RemoteErrors.forRestClient()).build();
 * }</pre>
 *
 * <p>Reading never fails: a body that is empty, cut off, over 256 KB or not JSON gives the status
 * and whatever members were whole. {@link RemoteError#getBody()} has the rest.
 */
public final class RemoteErrors {
  private RemoteErrors() {}

  /**
   * Decodes the response exception of {@code RestClient}, {@code RestTemplate}, {@code WebClient}
   * or OpenFeign, which becomes the cause. It may lie anywhere in the chain; a remote error there
   * is returned as it is.
   *
   * @throws IllegalArgumentException if the chain holds no error response, as after a time-out; the
   *     given exception is its cause
   */
  public static RemoteError decode(Throwable exception) {
    for (Throwable link : Errors.getChain(exception)) {
      RemoteResponse response = FailedCalls.responseIn(link);
      if (response != null) {
        return ProblemReader.read(response, link);
      } else if (link instanceof RemoteError remote) {
        return remote;
      }
    }
    throw new IllegalArgumentException(
        "A "
            + exception.getClass().getName()
            + " holds no error response. Decode only an exception that a client throws for an error status, such as a RestClientResponseException or a WebClientResponseException.",
        exception);
  }

  /** Decodes a response that any other HTTP client received. */
  public static RemoteError decode(int status, HttpHeaders headers, byte @Nullable [] body) {
    return ProblemReader.read(
        new RemoteResponse(
            RemoteResponse.UNKNOWN_REQUEST, status, headers, body != null ? body : new byte[0]),
        null);
  }

  /**
   * For {@code RestClient.Builder.apply}: a 4xx or 5xx throws a remote error, unless the call
   * handles that status.
   */
  public static Consumer<RestClient.Builder> forRestClient() {
    return client ->
        client.defaultStatusHandler(
            HttpStatusCode::isError,
            (request, response) -> {
              throw ProblemReader.read(
                  RemoteResponse.read(request.getMethod(), request.getURI(), response), null);
            });
  }

  /**
   * For {@code WebClient.Builder.apply}: a 4xx or 5xx signals a remote error, unless the call
   * handles that status.
   */
  public static Consumer<WebClient.Builder> forWebClient() {
    return new ForWebClient();
  }

  /** For {@code RestTemplate.setErrorHandler}: a 4xx or 5xx throws a remote error. */
  @SuppressWarnings("removal") // apps will use RestTemplate for as long as Spring ships it
  public static ResponseErrorHandler forRestTemplate() {
    return new ResponseErrorHandler() {
      @Override
      public boolean hasError(ClientHttpResponse response) throws IOException {
        return response.getStatusCode().isError();
      }

      @Override
      public void handleError(URI url, HttpMethod method, ClientHttpResponse response)
          throws IOException {
        throw ProblemReader.read(RemoteResponse.read(method, url, response), null);
      }
    };
  }

  /**
   * A lambda would put WebClient into a method of the outer class, and break reflection on it
   * without WebFlux.
   */
  private static final class ForWebClient implements Consumer<WebClient.Builder> {
    @Override
    public void accept(WebClient.Builder client) {
      WebClientCallReader.install(client, response -> ProblemReader.read(response, null));
    }
  }
}
