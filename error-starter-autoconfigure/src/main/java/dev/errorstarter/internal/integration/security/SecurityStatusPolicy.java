package dev.errorstarter.internal.integration.security;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.web.BareStatus;
import dev.errorstarter.internal.web.BareStatusPolicy;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Knows the servlet responses that Spring Security has ended with a status alone. */
final class SecurityStatusPolicy implements BareStatusPolicy {

  private static final boolean HAS_FILTERS =
      ClassPath.has("org.springframework.security.web.FilterChainProxy");

  /**
   * The Bearer entry point, for one, sets a status and a challenge, and does not call sendError.
   */
  @Override
  public BareStatusPolicy.@Nullable Action actionFor(BareStatus response) {
    int status = response.status();
    boolean refusal =
        status == 401
            || status == 403
            || (status == 400 && response.hasHeader().test(HttpHeaders.WWW_AUTHENTICATE));
    return HAS_FILTERS && refusal && isSetByAFilter(response) ? Action.SEND_ERROR : null;
  }

  @Override
  public @Nullable Throwable causeOf(BareStatus response) {
    if (!isSetByAFilter(response)) {
      return null;
    }
    FailureContext request = response.request();
    Throwable seen =
        response.passedToFilters() != null
            ? response.passedToFilters()
            : (Throwable) request.attribute(AuthenticationFailureListener.ATTRIBUTE);
    return RefusalCauses.of(
        response.status(), seen, request.header(HttpHeaders.AUTHORIZATION) != null);
  }

  private static boolean isSetByAFilter(BareStatus response) {
    return response.request().handler() == null || response.passedToFilters() != null;
  }
}
