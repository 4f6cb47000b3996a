package dev.errorstarter.internal.web.reactive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.classes.ClassPath;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.DefaultHttpContent;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.core.publisher.Mono;
import reactor.netty.Connection;
import reactor.netty.FutureMono;
import reactor.netty.channel.AbortedException;
import reactor.netty.http.server.HttpServerResponse;

/** Reaches the connection beneath a response, where the server is Reactor Netty. */
final class NettyConnections {
  private static final boolean PRESENT = ClassPath.has("reactor.netty.Connection");

  private NettyConnections() {}

  /**
   * Closes the connection directly, since an error signal would be logged twice more. Returns false
   * on another server.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // nothing is left to do when it has closed
  static boolean close(ServerHttpResponse response) {
    Channel channel = channelOf(response);
    if (channel != null) {
      channel.flush().close();
    }
    return channel != null;
  }

  /** Returns false on another server. */
  static boolean isOpen(ServerHttpResponse response) {
    Channel channel = channelOf(response);
    return channel != null && channel.isActive();
  }

  /**
   * Adds text to a body that has failed, which Spring's response no longer takes, and then closes
   * the connection.
   */
  static Mono<Void> closeAfter(String text, ServerHttpResponse response) {
    return Aborts.closeAfter(text, requireNonNull(channelOf(response)));
  }

  /** Another server reports a closed connection only when it fails to write. */
  static boolean isClosed(ServerHttpResponse response) {
    Channel channel = channelOf(response);
    return channel != null ? !channel.isActive() : response.isCommitted();
  }

  /**
   * Tells whether the error is how Reactor Netty reports that the client of this response has left.
   */
  static boolean isAbortOf(ServerHttpResponse response, Throwable error) {
    return PRESENT && error instanceof AbortedException && isClosed(response);
  }

  /** Tells whether some connection was reset, which may be that of the response or another. */
  static boolean mayBeResetOf(ServerHttpResponse response, Throwable error) {
    return channelOf(response) != null
        && Causes.anyVisible(
            error, link -> link instanceof IOException && AbortedException.isConnectionReset(link));
  }

  /**
   * Emits the error, as an abort if the connection of this response turns out to be closed. Netty
   * signals a failed read first and closes afterwards, so this waits for its event loop.
   */
  static Mono<Throwable> asAbortIfClosing(ServerHttpResponse response, Throwable error) {
    return Aborts.ifClosing(requireNonNull(channelOf(response)), error);
  }

  /** Netty sends a 400 of its own for a body that it cannot decode, unknown to Spring. */
  static boolean isAnsweredByServer(ServerHttpResponse response) {
    return !response.isCommitted()
        && PRESENT
        && nativeOf(response) instanceof HttpServerResponse netty
        && netty.hasSentHeaders();
  }

  private static @Nullable Channel channelOf(ServerHttpResponse response) {
    return PRESENT && nativeOf(response) instanceof Connection connection
        ? connection.channel()
        : null;
  }

  private static @Nullable Object nativeOf(ServerHttpResponse response) {
    ServerHttpResponse inner = response;
    while (inner instanceof ServerHttpResponseDecorator decorator) {
      inner = decorator.getDelegate();
    }
    return inner instanceof AbstractServerHttpResponse server
            && server.getClass().getSimpleName().startsWith("Reactor")
        ? server.getNativeResponse()
        : null;
  }

  /** Loaded only with Reactor Netty. */
  private static final class Aborts {

    /** A close drops what is not yet written, so it waits for a slow client, but not for long. */
    static Mono<Void> closeAfter(String text, Channel channel) {
      return FutureMono.deferFuture(
              () ->
                  channel.writeAndFlush(new DefaultHttpContent(Unpooled.copiedBuffer(text, UTF_8))))
          .timeout(Duration.ofSeconds(10))
          .onErrorComplete()
          .then(FutureMono.deferFuture(channel::close))
          .onErrorComplete();
    }

    static Mono<Throwable> ifClosing(Channel channel, Throwable error) {
      return Mono.create(
          sink ->
              channel
                  .eventLoop()
                  .execute(
                      () ->
                          sink.success(channel.isActive() ? error : new AbortedException(error))));
    }
  }
}
