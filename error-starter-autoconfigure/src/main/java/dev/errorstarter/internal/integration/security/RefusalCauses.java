package dev.errorstarter.internal.integration.security;

import dev.errorstarter.internal.chain.Causes;
import org.jspecify.annotations.Nullable;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.core.AuthenticationException;

/** Finds the exception for which Spring Security has ended a request with a 401 or a 403. */
final class RefusalCauses {

  private RefusalCauses() {}

  /**
   * Returns that exception, or one that stands for it, so that the app's mappings can apply.
   * Returns null for any other status.
   *
   * @param seen the exception that reached Security, or null if it kept the reason to itself
   */
  static @Nullable Throwable of(int status, @Nullable Throwable seen, boolean sentCredentials) {
    if (status == 403) {
      return seen != null ? seen : new AccessDeniedException("Access Denied");
    } else if (status != 401) {
      return null;
    }
    // Security answers a denial with a 401 if the user is anonymous: what failed is the login.
    if (seen != null && !Causes.anyVisible(seen, SecurityClassifier::isDenial)) {
      return seen;
    }
    return sentCredentials
        ? new RefusedCredentials()
        : new InsufficientAuthenticationException("No credentials");
  }

  private static final class RefusedCredentials extends AuthenticationException {
    private static final long serialVersionUID = 1L;

    RefusedCredentials() {
      super("The credentials were refused");
    }
  }
}
