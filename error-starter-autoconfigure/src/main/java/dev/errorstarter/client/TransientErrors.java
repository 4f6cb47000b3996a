package dev.errorstarter.client;

import dev.errorstarter.Errors;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.client.FailedCalls;
import java.lang.reflect.Method;
import java.util.function.Predicate;
import org.springframework.resilience.retry.MethodRetryPredicate;

/**
 * Tells Spring's retry support which failures a retry may help: those for which {@link
 * Errors#isTransient} holds, and Spring's response exceptions whose problem says so. A time-out or
 * a broken connection does not count, since the other service may have acted on the call.
 *
 * <pre>{@code
 * RetryPolicy.builder().predicate(new TransientErrors()).build();
 * }</pre>
 *
 * <p>On a method, write {@code @Retryable(predicate = TransientErrors.class)}.
 */
public final class TransientErrors implements Predicate<Throwable>, MethodRetryPredicate {
  /** Creates the predicate. It has no state. */
  public TransientErrors() {}

  @Override
  public boolean test(Throwable failure) {
    for (Link link : new Chain(failure).links()) {
      if (link.facts().effectiveTransient() != null
          || link.error() instanceof MultiError
          || link.hidesCauses()) {
        return Errors.isTransient(link.error());
      } else if (FailedCalls.responseIn(link.error()) != null) {
        return RemoteErrors.decode(link.error()).isTransient();
      }
    }
    return false;
  }

  @Override
  public boolean shouldRetry(Method method, Throwable failure) {
    return test(failure);
  }
}
