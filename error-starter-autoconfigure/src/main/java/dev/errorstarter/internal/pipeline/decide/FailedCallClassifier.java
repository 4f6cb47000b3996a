package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.client.FailedCalls;
import dev.errorstarter.internal.text.Codes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Makes a failed call to another service a 502, or a 504 if it timed out. */
public final class FailedCallClassifier implements ExceptionClassifier {

  @Override
  public int getOrder() {
    return FAILED_CALLS;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    return link instanceof RemoteError || FailedCalls.isFailedCall(link) ? failedCall(link) : null;
  }

  /** Returns the classification of a call that failed with this exception. */
  public static Classification failedCall(Throwable link) {
    return Classification.of(Codes.UPSTREAM_ERROR, isTimeout(link) ? 504 : 0);
  }

  /** Returns the remote error that this one link is or holds, or null. */
  public static @Nullable RemoteError remoteErrorOf(Throwable link) {
    return link instanceof RemoteError || FailedCalls.responseIn(link) != null
        ? RemoteErrors.decode(link)
        : null;
  }

  /** Each HTTP client has its own exception class for a time-out, and all their names end alike. */
  public static boolean isTimeout(Throwable error) {
    return Causes.visible(error)
        .anyMatch(
            link ->
                link.getClass().getName().endsWith("TimeoutException")
                    || isClosedByTimer(link)
                    || FailedCalls.isTimeout(link));
  }

  /**
   * With the JDK's client, Spring ends a body that takes too long by closing its stream, and keeps
   * no record of that. Only the message and the frames tell; where they do not, the call is a 502,
   * which invites no retry.
   */
  private static boolean isClosedByTimer(Throwable link) {
    return link.getClass() == IOException.class
        && link.getCause() == null
        && String.valueOf(link.getMessage()).matches("closed|(subscription|Stream \\d+) cancelled")
        && ThrowSites.throwingClass(link).startsWith("jdk.internal.net.http.");
  }
}
