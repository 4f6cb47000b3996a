package dev.errorstarter.internal.decide;

import dev.errorstarter.Errors;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.internal.chain.Origins;
import dev.errorstarter.internal.client.ErrorReply;
import dev.errorstarter.internal.text.Codes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;

/** Makes a failed call to another service a 502, or a 504 if it timed out. */
public final class FailedCallRecognizer implements Recognizer, Ordered {
  /** First: the same classes mean bad input where they come from this request. */
  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    return link instanceof RemoteError || ErrorReply.isFailedCall(link) ? failedCall(link) : null;
  }

  static Meaning failedCall(Throwable link) {
    return Meaning.of(Codes.UPSTREAM_ERROR, isTimeout(link) ? 504 : 0);
  }

  /** Returns the remote error that this one link is or holds, or null. */
  public static @Nullable RemoteError remoteErrorOf(Throwable link) {
    return link instanceof RemoteError || ErrorReply.in(link) != null
        ? RemoteErrors.decode(link)
        : null;
  }

  /** Each HTTP client has a class of its own for it, and all name it alike. */
  private static boolean isTimeout(Throwable error) {
    return Errors.stream(error)
        .anyMatch(
            link ->
                link.getClass().getName().endsWith("TimeoutException")
                    || isClosedByTimer(link)
                    || ErrorReply.isPastDeadline(link));
  }

  /** With the JDK's client, Spring ends a body that takes too long by closing its stream. */
  private static boolean isClosedByTimer(Throwable link) {
    return link.getClass() == IOException.class
        && link.getCause() == null
        && String.valueOf(link.getMessage()).matches("closed|(subscription|Stream \\d+) cancelled")
        && Origins.thrower(link).startsWith("jdk.internal.net.http.");
  }
}
