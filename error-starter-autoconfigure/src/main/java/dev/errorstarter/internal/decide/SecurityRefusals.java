package dev.errorstarter.internal.decide;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.classes.ClassPath;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.core.AuthenticationException;

/** Applies the app's mappings to a request that Spring Security has ended with a 401 or a 403. */
public final class SecurityRefusals {
  private static final boolean SECURITY =
      ClassPath.has("org.springframework.security.core.AuthenticationException");

  private SecurityRefusals() {}

  /**
   * Returns null if no mapping applies.
   *
   * @param known what Security refused the request for; null if it kept that to itself
   */
  public static @Nullable Decision mapped(
      Decider decider, int status, @Nullable Throwable known, FailureContext context) {
    if (!SECURITY || (status != 401 && status != 403)) {
      return null;
    }
    // Security answers a stranger's denial with a challenge.
    boolean fits =
        known != null
            && (status == 403 || Errors.stream(known).noneMatch(SecurityRecognizer::isDenial));
    Decision decision =
        decider.decide(fits ? requireNonNull(known) : StandIns.of(status, context), context);
    return decision.basis() != Decision.Basis.RECOGNIZER ? decision : null;
  }

  /** As much as the status tells of Security's exception. Loaded only with Security. */
  private static final class StandIns {
    static Throwable of(int status, FailureContext context) {
      if (status == 403) {
        return new AccessDeniedException("Access Denied");
      }
      return context.header(HttpHeaders.AUTHORIZATION) == null
          ? new InsufficientAuthenticationException("No credentials")
          : new RefusedCredentials();
    }
  }

  private static final class RefusedCredentials extends AuthenticationException {
    private static final long serialVersionUID = 1L;

    RefusedCredentials() {
      super("The credentials were refused");
    }
  }
}
