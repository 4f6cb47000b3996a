package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.classes.ByClassName;
import java.net.SocketTimeoutException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Knows when the client has closed the connection. The same exceptions may be about any other
 * connection, so the state of this request has to confirm it.
 */
public final class DisconnectClassifier implements ExceptionClassifier {
  private static final ByClassName<Boolean> CLOSED =
      new ByClassName<>(
          Map.of(
              "org.springframework.web.context.request.async.AsyncRequestNotUsableException", true,
              "org.apache.catalina.connector.ClientAbortException", true,
              "org.apache.coyote.CloseNowException", true,
              "org.eclipse.jetty.io.EofException", true,
              "reactor.netty.channel.AbortedException", true));

  @Override
  public int getOrder() {
    return SPECIAL_CASES;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (CLOSED.find(link) == null || !context.isDisconnected()) {
      return null;
    }
    // A client that stalls in its upload is still there to read the answer.
    return !context.isCommitted() && link.getCause() instanceof SocketTimeoutException
        ? Classification.of(null, 408)
        : Classification.of(400, Classification.Role.CLIENT_DISCONNECTED);
  }
}
