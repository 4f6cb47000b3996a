package dev.errorstarter.client.internal;

import dev.errorstarter.Errors;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.internal.Codes;
import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.Recognizer;
import dev.errorstarter.problem.internal.Verdict;
import org.jspecify.annotations.Nullable;

/** Makes a failed call to another service a 502, or a 504 if it timed out. */
public final class UpstreamRecognizer implements Recognizer {
  @Override
  public @Nullable Verdict recognize(Throwable link, Exchange exchange) {
    if (!(link instanceof RemoteError || ErrorReply.isFailedCall(link))) {
      return null;
    }
    return new Verdict(Codes.UPSTREAM_ERROR, isTimeout(link) ? 504 : 0);
  }

  /** Returns the remote error that this one link is or holds, or null. */
  static @Nullable RemoteError remoteErrorOf(Throwable link) {
    return link instanceof RemoteError || ErrorReply.in(link) != null
        ? RemoteErrors.decode(link)
        : null;
  }

  /** Each HTTP client has a class of its own for it, and all name it alike. */
  private static boolean isTimeout(Throwable error) {
    return Errors.stream(error)
        .anyMatch(link -> link.getClass().getName().endsWith("TimeoutException"));
  }
}
