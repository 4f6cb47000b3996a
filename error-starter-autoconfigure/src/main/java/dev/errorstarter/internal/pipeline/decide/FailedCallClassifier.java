package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.internal.client.FailedCalls;
import org.jspecify.annotations.Nullable;

/** Makes a failed call to another service a 502, or a 504 if it timed out. */
public final class FailedCallClassifier implements ExceptionClassifier {

  @Override
  public int getOrder() {
    return FAILED_CALLS;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    return link instanceof RemoteError || FailedCalls.isFailedCall(link)
        ? Classification.ofFailedCall(link)
        : null;
  }

  /** Returns the remote error that this one link is or holds, or null. */
  public static @Nullable RemoteError remoteErrorOf(Throwable link) {
    return link instanceof RemoteError || FailedCalls.responseIn(link) != null
        ? RemoteErrors.decode(link)
        : null;
  }
}
