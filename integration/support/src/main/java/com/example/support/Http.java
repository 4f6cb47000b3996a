package com.example.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Sends HTTP/1.1 requests to a loopback port, and follows no redirect. */
public final class Http {

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private Http() {}

  /** Sends a request. A header is a whole line; a body is JSON unless a header says otherwise. */
  public static Reply send(
      int port, String method, String path, @Nullable String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .method(
                method,
                body != null
                    ? HttpRequest.BodyPublishers.ofString(body)
                    : HttpRequest.BodyPublishers.noBody());
    if (body != null
        && Arrays.stream(headers).noneMatch(line -> line.matches("(?i)content-type:.*"))) {
      request.header("Content-Type", "application/json");
    }
    for (String line : headers) {
      String[] header = line.split(": ?", 2);
      request.header(header[0], header[1]);
    }
    return exchange(request.build());
  }

  private static Reply exchange(HttpRequest request) {
    AtomicReference<HttpResponse.ResponseInfo> received = new AtomicReference<>();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Throwable failure =
        CLIENT
            .sendAsync(
                request,
                head -> {
                  received.set(head);
                  return HttpResponse.BodySubscribers.ofByteArrayConsumer(
                      part -> part.ifPresent(body::writeBytes));
                })
            .handle((response, broken) -> broken)
            .orTimeout(30, TimeUnit.SECONDS)
            .join();
    HttpResponse.ResponseInfo head = received.get();
    if (head == null) {
      throw new IllegalStateException("No response to " + request, failure);
    }
    return new Reply(head.statusCode(), head.headers(), body.toString(UTF_8), failure == null);
  }
}
