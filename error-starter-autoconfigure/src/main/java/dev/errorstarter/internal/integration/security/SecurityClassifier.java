package dev.errorstarter.internal.integration.security;

import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.MappingPolicy;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knows Spring Security's exceptions. */
public final class SecurityClassifier implements ExceptionClassifier {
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

  /** Tells whether the link is an {@code AccessDeniedException}. */
  static boolean isDenial(Throwable link) {
    return Objects.equals(STATUSES.find(link), 403);
  }

  @Override
  public int getOrder() {
    return SPECIAL_CASES;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    Integer status = STATUSES.find(link);
    return status != null
        ? Classification.of(status, Classification.Role.FOR_FILTERS).with(new Mappings(status))
        : null;
  }

  @Override
  public boolean isAwaitedByFilter(Throwable link) {
    return isRefusal(link);
  }

  /** Keeps a mapping that was written for other exceptions from taking over Security's. */
  private record Mappings(int status) implements MappingPolicy {

    /** A mapper that makes every exception a 500 must not turn a refusal into one. */
    @Override
    public boolean acceptsMapperStatus(int mapped) {
      return mapped < 500;
    }

    /** A mapping of AuthenticationException, say, is not meant for a user store that is down. */
    @Override
    public boolean acceptsListedClass(Class<?> listed) {
      return STATUSES.get(listed).equals(Optional.of(status));
    }

    /** Only Security knows whether a denial calls for a challenge, a redirect or a 403. */
    @Override
    public Classification.Role roleOnceMapped() {
      return status == 403 ? Classification.Role.FOR_FILTERS : Classification.Role.PLAIN;
    }
  }
}
