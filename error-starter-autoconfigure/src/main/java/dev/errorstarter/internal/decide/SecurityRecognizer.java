package dev.errorstarter.internal.decide;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.classes.ByClassName;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Knows Spring Security's exceptions. */
public final class SecurityRecognizer implements Recognizer {
  private static final String SECURITY = "org.springframework.security.";
  private static final ByClassName<Integer> STATUSES =
      new ByClassName<>(
          Map.of(
              SECURITY + "core.AuthenticationException", 401,
              SECURITY + "authentication.AuthenticationServiceException", 500,
              SECURITY + "access.AccessDeniedException", 403,
              SECURITY + "web.firewall.RequestRejectedException", 400,
              SECURITY + "web.server.firewall.ServerExchangeRejectedException", 400));

  /** Tells whether Spring Security would answer this link with a 401, a 403 or a redirect. */
  public static boolean isRefusal(Throwable link) {
    Integer status = STATUSES.find(link);
    return status != null && (status == 401 || status == 403);
  }

  /** Only Security knows whether a denial calls for a challenge, a redirect or a 403. */
  static boolean isDenial(Throwable link) {
    return Objects.equals(STATUSES.find(link), 403);
  }

  /** A mapping of AuthenticationException, say, is not meant for a user store that is down. */
  static boolean isNamedBy(ErrorDefinition definition, Throwable link) {
    return definition.getExceptions().stream()
        .anyMatch(
            type ->
                type.isInstance(link) && STATUSES.get(type).equals(STATUSES.get(link.getClass())));
  }

  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    Integer status = STATUSES.find(link);
    return status != null ? Meaning.of(status, Meaning.Role.SECURITY) : null;
  }
}
