package dev.errorstarter.internal.integration.gateway;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.client.FailedCalls;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.SpringClassifier;
import dev.errorstarter.internal.text.Codes;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.ResourceAccessException;

/**
 * Knows the failures of Spring Cloud Gateway, on Spring MVC and on WebFlux. Its messages name its
 * settings, so none of them is sent.
 */
final class GatewayClassifier implements ExceptionClassifier {
  private static final String GATEWAY = "org.springframework.cloud.gateway.";
  private static final String FILTERS = GATEWAY + "server.mvc.filter.";
  private static final Classification FAILED_CALL = Classification.of(Codes.UPSTREAM_ERROR, 0);

  private static final boolean SERVLET_GATEWAY =
      ClassPath.has(GATEWAY + "server.mvc.common.MvcUtils");
  private static final boolean REACTIVE_GATEWAY =
      ClassPath.has(GATEWAY + "support.ServerWebExchangeUtils");

  private static final String[] NETWORK_PACKAGES = {
    "java.net.",
    "javax.net.",
    "io.netty.channel.",
    "io.netty.handler.",
    "io.netty.resolver.",
    "reactor.netty.",
    "org.apache.hc."
  };

  private static final ByClassName<Classification> CLASSIFICATIONS =
      new ByClassName<>(
          Map.of(
              GATEWAY + "support.ServiceUnavailableException",
              Classification.of(503, Classification.Role.REJECTED_BY_LIMITER),
              GATEWAY + "support.TimeoutException",
              Classification.of(null, 504),
              FILTERS + "RetryFilterFunctions$RetryException",
              FAILED_CALL,
              FILTERS + "CircuitBreakerFilterFunctions$CircuitBreakerStatusCodeException",
              FAILED_CALL));

  /**
   * Tells whether the gateway has sent the request on, so that the response is another service's.
   */
  static boolean isProxied(FailureContext request) {
    return request.attribute("GatewayServerMvc.cachedClientResponse") != null
        || Boolean.TRUE.equals(
            request.attribute(GATEWAY + "support.ServerWebExchangeUtils.gatewayAlreadyRouted"));
  }

  /**
   * The gateway keeps the bytes of a request body in an attribute, decodes that copy, and then puts
   * the result in their place. While the bytes are there, a limit is about them.
   */
  private static boolean isCachedBodyTooLarge(Throwable link, FailureContext context) {
    return link instanceof DataBufferLimitException
        && context.attribute("cachedRequestBody") instanceof DataBuffer
        && !isProxied(context)
        && !FailedCalls.isFailedCall(link);
  }

  @Override
  public int getOrder() {
    return SPECIAL_CASES;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (!SERVLET_GATEWAY && !REACTIVE_GATEWAY) {
      return null;
    } else if (isMissingInstance(link)) {
      return Classification.of(null, 503);
    } else if (isCachedBodyTooLarge(link, context)) {
      return Classification.of(413, Classification.Role.BAD_INPUT);
    } else if (link instanceof ResourceAccessException) {
      return Classification.ofFailedCall(link).wrapping(signsOfBrokenUpload(link, context));
    } else if (isNetworkFailure(link) && isProxied(context) && !context.isDisconnected()) {
      return Classification.ofFailedCall(link);
    }
    return isWrapperOfBreaker(link) ? Classification.WRAPPER : CLASSIFICATIONS.find(link);
  }

  /**
   * The servlet gateway reads the client's body while it sends its own request, so a broken upload
   * looks like a failed call. The server's exception tells them apart. It is among the causes, and
   * Tomcat also notes it on the request.
   */
  private static List<Throwable> signsOfBrokenUpload(Throwable failedCall, FailureContext context) {
    List<Throwable> signs = new ArrayList<>(Errors.stream(failedCall).skip(1).toList());
    if (context.attribute("jakarta.servlet.error.exception") instanceof IOException unreadable) {
      signs.add(unreadable);
    }
    return signs;
  }

  /** The gateway wraps a failure inside a breaker as a 500, whose reason is the cause's message. */
  private static boolean isWrapperOfBreaker(Throwable link) {
    return SpringClassifier.statusIfItRepeatsItsCause(link) == 500;
  }

  /**
   * The servlet gateway throws this class itself when its load balancer finds no instance. For a
   * 503 that it has received, Spring's client throws a subclass, with the response's headers.
   */
  private static boolean isMissingInstance(Throwable link) {
    return SERVLET_GATEWAY
        && link instanceof HttpServerErrorException error
        && link.getClass() == HttpServerErrorException.class
        && error.getStatusCode().value() == 503
        && error.getResponseHeaders() == null;
  }

  /**
   * A plain {@code IOException} may as well be about a file that a filter reads, so it counts only
   * if it comes from a time-out, or from a connection that broke or ended early.
   */
  private static boolean isNetworkFailure(Throwable link) {
    return isOfNetworkClass(link)
        || (link instanceof IOException
            && (FailedCalls.hasTimedOut(link)
                || Errors.stream(link)
                    .anyMatch(cause -> cause instanceof EOFException || isOfNetworkClass(cause))));
  }

  private static boolean isOfNetworkClass(Throwable link) {
    return link instanceof ClosedChannelException
        || Packages.contain(link.getClass().getName(), NETWORK_PACKAGES);
  }
}
