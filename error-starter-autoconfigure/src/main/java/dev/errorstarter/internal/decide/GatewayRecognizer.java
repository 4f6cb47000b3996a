package dev.errorstarter.internal.decide;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.Origins;
import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.text.Codes;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.server.ResponseStatusException;

/** Knows the failures of Spring Cloud Gateway, in both flavours. Its texts name its settings. */
final class GatewayRecognizer implements Recognizer {
  private static final String GATEWAY = "org.springframework.cloud.gateway.";
  private static final String FILTERS = GATEWAY + "server.mvc.filter.";
  private static final Meaning FAILED = Meaning.of(Codes.UPSTREAM_ERROR, 0);

  private static final ByClassName<Meaning> MEANINGS =
      new ByClassName<>(
          Map.of(
              GATEWAY + "support.TimeoutException", Meaning.of(null, 504),
              FILTERS + "RetryFilterFunctions$RetryException", FAILED,
              FILTERS + "CircuitBreakerFilterFunctions$CircuitBreakerStatusCodeException", FAILED));

  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    if (link instanceof HttpServerErrorException noInstance && isThrownByGateway(link)) {
      return Meaning.of(null, noInstance.getStatusCode().value());
    } else if (isOfConnection(link) && context.isProxied() && !context.isDisconnected()) {
      return FailedCallRecognizer.failedCall(link);
    }
    return MEANINGS.find(link);
  }

  /** Tells whether the link is the gateway's wrapper, whose reason is the message of its cause. */
  static boolean isWrapper(Throwable link) {
    return link.getClass() == ResponseStatusException.class
        && link.getCause() != null
        && ((ResponseStatusException) link).getStatusCode().is5xxServerError()
        && isThrownByGateway(link);
  }

  /** Returns what a wrapper means, or null if its cause says more and is to decide. */
  static @Nullable Meaning ofWrapper(ResponseStatusException wrapper) {
    int status = wrapper.getStatusCode().value();
    return status == 500
            || ResilienceRecognizer.statusOf(requireNonNull(wrapper.getCause())) != null
        ? null
        : Meaning.of(null, status);
  }

  private static boolean isThrownByGateway(Throwable link) {
    return Origins.thrower(link).startsWith(GATEWAY);
  }

  private static boolean isOfConnection(Throwable link) {
    return link instanceof IOException
        || Origins.isIn(link.getClass().getName(), "io.netty.", "reactor.netty.");
  }
}
