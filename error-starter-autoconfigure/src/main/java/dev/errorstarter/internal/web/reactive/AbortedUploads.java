package dev.errorstarter.internal.web.reactive;

import java.util.function.Consumer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Operators;
import reactor.util.context.Context;

/**
 * Keeps a client that leaves during a multipart upload out of the error log. Spring's reader
 * signals the broken connection twice, and Reactor logs the second signal as dropped.
 */
public final class AbortedUploads implements HttpHandlerDecoratorFactory {
  /** Reactor looks here before it uses its global hook, which belongs to the app. */
  private static final String LOCAL_HOOK = "reactor.onErrorDropped.local";

  @Override
  public HttpHandler apply(HttpHandler handler) {
    return (request, response) ->
        StringUtils.startsWithIgnoreCase(
                request.getHeaders().getFirst(HttpHeaders.CONTENT_TYPE), "multipart/")
            ? handler
                .handle(request, response)
                .contextWrite(outer -> outer.put(LOCAL_HOOK, hook(response, outer)))
            : handler.handle(request, response);
  }

  private static Consumer<Throwable> hook(ServerHttpResponse response, Context outer) {
    return dropped -> {
      if (!NettyConnections.isAbortOf(response, dropped)) {
        Operators.onErrorDropped(dropped, outer);
      }
    };
  }
}
