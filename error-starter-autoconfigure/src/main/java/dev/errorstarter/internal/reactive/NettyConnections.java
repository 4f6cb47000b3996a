package dev.errorstarter.internal.reactive;

import io.netty.channel.Channel;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.util.ClassUtils;
import reactor.netty.Connection;

/** Reaches the connection beneath a response, where the server is Reactor Netty. */
final class NettyConnections {
  private static final boolean PRESENT =
      ClassUtils.isPresent("reactor.netty.Connection", NettyConnections.class.getClassLoader());

  private NettyConnections() {}

  /**
   * Closes it directly, since an error signal would be logged twice more; false on another server.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // nothing is left to do when it has closed
  static boolean close(ServerHttpResponse response) {
    Channel channel = channelOf(response);
    if (channel != null) {
      channel.flush().close();
    }
    return channel != null;
  }

  /** Another server reports a closed connection only when it fails to write. */
  static boolean isClosed(ServerHttpResponse response) {
    Channel channel = channelOf(response);
    return channel != null ? !channel.isActive() : response.isCommitted();
  }

  private static @Nullable Channel channelOf(ServerHttpResponse response) {
    ServerHttpResponse inner = response;
    while (inner instanceof ServerHttpResponseDecorator decorator) {
      inner = decorator.getDelegate();
    }
    return PRESENT
            && inner instanceof AbstractServerHttpResponse server
            && server.getClass().getSimpleName().startsWith("Reactor")
            && server.getNativeResponse() instanceof Connection connection
        ? connection.channel()
        : null;
  }
}
