package dev.errorstarter.internal.integration.security;

import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.MappingPolicy;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knows Spring Security's exceptions. Its modules are optional, so they are known by name. */
final class SecurityClassifier implements ExceptionClassifier {

  private static final String SECURITY = "org.springframework.security.";

  /**
   * What an exception says, and the status that it gets if none of Security's filters answers it.
   */
  private enum Kind {
    NOT_AUTHENTICATED(401),
    ACCESS_DENIED(403),
    REJECTED_BY_FIREWALL(400),
    USER_STORE_FAILED(500),
    /** An OAuth2 client needs the user's consent, so Security redirects to the provider. */
    CONSENT_REQUIRED(500),
    TOKEN_REQUEST_FAILED(502);

    final int status;

    Kind(int status) {
      this.status = status;
    }
  }

  private static final ByClassName<Kind> KINDS =
      new ByClassName<>(
          Map.of(
              SECURITY + "core.AuthenticationException", Kind.NOT_AUTHENTICATED,
              SECURITY + "authentication.AuthenticationServiceException", Kind.USER_STORE_FAILED,
              SECURITY + "access.AccessDeniedException", Kind.ACCESS_DENIED,
              SECURITY + "web.firewall.RequestRejectedException", Kind.REJECTED_BY_FIREWALL,
              SECURITY + "web.server.firewall.ServerExchangeRejectedException",
                  Kind.REJECTED_BY_FIREWALL,
              SECURITY + "oauth2.client.ClientAuthorizationException", Kind.TOKEN_REQUEST_FAILED,
              SECURITY + "oauth2.client.ClientAuthorizationRequiredException",
                  Kind.CONSENT_REQUIRED));

  /** Tells whether Spring Security would answer this link with a 401, a 403 or a redirect. */
  static boolean isRefusal(Throwable link) {
    Kind kind = KINDS.find(link);
    return kind == Kind.NOT_AUTHENTICATED
        || kind == Kind.ACCESS_DENIED
        || kind == Kind.CONSENT_REQUIRED;
  }

  /** Tells whether the link is an {@code AccessDeniedException}. */
  static boolean isDenial(Throwable link) {
    return KINDS.find(link) == Kind.ACCESS_DENIED;
  }

  @Override
  public int getOrder() {
    return SPECIAL_CASES;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    Kind kind = KINDS.find(link);
    if (kind == null) {
      return null;
    }
    return kind == Kind.TOKEN_REQUEST_FAILED
        ? Classification.ofFailedCall(link)
        : Classification.of(kind.status, Classification.Role.FOR_FILTERS).with(new Mappings(kind));
  }

  /** Keeps a mapping that was written for other exceptions from taking over Security's. */
  private record Mappings(Kind kind) implements MappingPolicy {

    /** A mapper that makes every exception a 500 must not turn a refusal into one. */
    @Override
    public boolean acceptsMapperStatus(int mapped) {
      return mapped < 500;
    }

    /** A mapping of AuthenticationException, say, is not meant for a user store that is down. */
    @Override
    public boolean acceptsListedClass(Class<?> listed) {
      return KINDS.get(listed).equals(Optional.of(kind));
    }

    /** Only Security knows whether a denial calls for a challenge, a redirect or a 403. */
    @Override
    public Classification.Role roleOnceMapped() {
      return kind == Kind.ACCESS_DENIED
          ? Classification.Role.FOR_FILTERS
          : Classification.Role.PLAIN;
    }
  }
}
