package dev.errorstarter.problem.internal;

import java.net.SocketTimeoutException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows Spring Security's refusals and a client that left, by class name: all are optional. */
public final class NamedRecognizer implements Recognizer {

  private enum Kind {
    UNAUTHENTICATED,
    FORBIDDEN,
    REJECTED,
    SECURITY_BROKE,
    /** It may be any connection: another client's, or one to another service. */
    CONNECTION_CLOSED,
    OTHER
  }

  private static final String SECURITY = "org.springframework.security.";
  private static final Map<String, Kind> BY_NAME =
      Map.of(
          SECURITY + "core.AuthenticationException",
          Kind.UNAUTHENTICATED,
          SECURITY + "authentication.AuthenticationServiceException",
          Kind.SECURITY_BROKE,
          SECURITY + "access.AccessDeniedException",
          Kind.FORBIDDEN,
          SECURITY + "web.firewall.RequestRejectedException",
          Kind.REJECTED,
          SECURITY + "web.server.firewall.ServerExchangeRejectedException",
          Kind.REJECTED,
          "org.springframework.web.context.request.async.AsyncRequestNotUsableException",
          Kind.CONNECTION_CLOSED,
          "org.apache.catalina.connector.ClientAbortException",
          Kind.CONNECTION_CLOSED,
          "org.apache.coyote.CloseNowException",
          Kind.CONNECTION_CLOSED,
          "org.eclipse.jetty.io.EofException",
          Kind.CONNECTION_CLOSED,
          "reactor.netty.channel.AbortedException",
          Kind.CONNECTION_CLOSED);

  private static final ClassValue<Kind> KINDS =
      new ClassValue<>() {
        @Override
        protected Kind computeValue(Class<?> type) {
          Class<?> parent = type.getSuperclass();
          return BY_NAME.getOrDefault(type.getName(), parent != null ? get(parent) : Kind.OTHER);
        }
      };

  /** Tells whether Spring Security would answer this link with a 401, a 403 or a redirect. */
  public static boolean isRefusal(Throwable link) {
    Kind kind = KINDS.get(link.getClass());
    return kind == Kind.UNAUTHENTICATED || kind == Kind.FORBIDDEN;
  }

  @Override
  public @Nullable Verdict recognize(Throwable link, Exchange exchange) {
    return switch (KINDS.get(link.getClass())) {
      case UNAUTHENTICATED -> Verdict.of(401, Verdict.Role.SECURITY);
      case FORBIDDEN -> Verdict.of(403, Verdict.Role.SECURITY);
      case REJECTED -> Verdict.of(400, Verdict.Role.SECURITY);
      case SECURITY_BROKE -> Verdict.of(500, Verdict.Role.SECURITY);
      case CONNECTION_CLOSED -> exchange.isDisconnected() ? closed(link, exchange) : null;
      case OTHER -> null;
    };
  }

  /** A client that stalls in its upload is still there to read the answer. */
  private static Verdict closed(Throwable link, Exchange exchange) {
    return !exchange.isCommitted() && link.getCause() instanceof SocketTimeoutException
        ? new Verdict(null, 408)
        : Verdict.of(400, Verdict.Role.CLIENT_LEFT);
  }
}
