package dev.errorstarter.reactive.internal;

import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.netty.Connection;

/** Closes a Reactor Netty connection directly: an error signal would be logged twice more. */
final class NettyConnections {

  private NettyConnections() {}

  /** Returns false if another server has the response. */
  @SuppressWarnings("FutureReturnValueIgnored") // nothing is left to do when it has closed
  static boolean close(ServerHttpResponse response) {
    ServerHttpResponse inner = response;
    while (inner instanceof ServerHttpResponseDecorator decorator) {
      inner = decorator.getDelegate();
    }
    if (inner instanceof AbstractServerHttpResponse server
        && server.getClass().getSimpleName().startsWith("Reactor")
        && server.getNativeResponse() instanceof Connection connection) {
      connection.channel().flush().close();
      return true;
    }
    return false;
  }
}
