package dev.errorstarter.internal.reactive;

import java.util.function.Consumer;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Operators;
import reactor.util.context.Context;

/**
 * Keeps a client that leaves during a multipart upload out of the error log. Spring's reader
 * signals the broken connection twice, and Reactor logs the second signal as dropped.
 */
public final class AbortedUploadFilter implements WebFilter, Ordered {
  /** Reactor looks here before it uses its global hook, which belongs to the app. */
  private static final String LOCAL_HOOK = "reactor.onErrorDropped.local";

  @Override
  public int getOrder() {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    String type = exchange.getRequest().getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
    return StringUtils.startsWithIgnoreCase(type, "multipart/")
        ? chain.filter(exchange).contextWrite(outer -> outer.put(LOCAL_HOOK, hook(exchange, outer)))
        : chain.filter(exchange);
  }

  private static Consumer<Throwable> hook(ServerWebExchange exchange, Context outer) {
    return dropped -> {
      if (!NettyConnections.isAbortOf(exchange.getResponse(), dropped)) {
        Operators.onErrorDropped(dropped, outer);
      }
    };
  }
}
