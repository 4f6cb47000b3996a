package dev.errorstarter.internal.integration.gateway;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.ThrowSites;
import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailedCallClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Codes;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.server.ResponseStatusException;

/** Knows the failures of Spring Cloud Gateway, in both flavours. Its texts name its settings. */
final class GatewayClassifier implements ExceptionClassifier {
  private static final String GATEWAY = "org.springframework.cloud.gateway.";
  private static final String FILTERS = GATEWAY + "server.mvc.filter.";
  private static final Classification FAILED = Classification.of(Codes.UPSTREAM_ERROR, 0);

  private static final ByClassName<Classification> CLASSIFICATIONS =
      new ByClassName<>(
          Map.of(
              GATEWAY + "support.ServiceUnavailableException",
              Classification.of(503, Classification.Role.REJECTED_BY_LIMITER),
              GATEWAY + "support.TimeoutException",
              Classification.of(null, 504),
              FILTERS + "RetryFilterFunctions$RetryException",
              FAILED,
              FILTERS + "CircuitBreakerFilterFunctions$CircuitBreakerStatusCodeException",
              FAILED));

  private final Iterable<ExceptionClassifier> classifiers;

  GatewayClassifier(Iterable<ExceptionClassifier> classifiers) {
    this.classifiers = classifiers;
  }

  /**
   * Tells whether the gateway has sent the request on, so that the response is another service's.
   */
  static boolean isProxied(FailureContext request) {
    return request.attribute("GatewayServerMvc.cachedClientResponse") != null
        || Boolean.TRUE.equals(
            request.attribute(GATEWAY + "support.ServerWebExchangeUtils.gatewayAlreadyRouted"));
  }

  @Override
  public int getOrder() {
    return SPECIAL_CASES;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (link instanceof HttpServerErrorException noInstance && isThrownByGateway(link)) {
      return Classification.of(null, noInstance.getStatusCode().value());
    } else if (isOfConnection(link) && isProxied(context) && !context.isDisconnected()) {
      return FailedCallClassifier.failedCall(link);
    }
    Classification known = CLASSIFICATIONS.find(link);
    return known == null && isWrapper(link)
        ? ofWrapper((ResponseStatusException) link, context)
        : known;
  }

  /** Tells whether the link is the gateway's wrapper, whose reason is the message of its cause. */
  private static boolean isWrapper(Throwable link) {
    return link.getClass() == ResponseStatusException.class
        && link.getCause() != null
        && ((ResponseStatusException) link).getStatusCode().is5xxServerError()
        && isThrownByGateway(link);
  }

  /** A wrapper gives only its status, unless its cause says more: a bug, or a limiter at work. */
  private Classification ofWrapper(ResponseStatusException wrapper, FailureContext context) {
    int status = wrapper.getStatusCode().value();
    return status == 500 || isRejectedByLimiter(requireNonNull(wrapper.getCause()), context)
        ? Classification.WRAPPER
        : Classification.of(null, status);
  }

  private boolean isRejectedByLimiter(Throwable cause, FailureContext context) {
    for (ExceptionClassifier classifier : classifiers) {
      Classification found = classifier.classify(cause, context);
      if (found != null && found.role() == Classification.Role.REJECTED_BY_LIMITER) {
        return true;
      }
    }
    return false;
  }

  private static boolean isThrownByGateway(Throwable link) {
    return ThrowSites.throwingClass(link).startsWith(GATEWAY);
  }

  private static boolean isOfConnection(Throwable link) {
    return link instanceof IOException
        || Packages.contain(link.getClass().getName(), "io.netty.", "reactor.netty.");
  }
}
