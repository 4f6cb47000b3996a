package dev.errorstarter.internal.client;

import org.jspecify.annotations.Nullable;

/**
 * Reads the exceptions of one client library. Readers are listed in {@code spring.factories},
 * because {@code RemoteErrors.decode} is static and has no beans. The constructor of a reader must
 * use a class of its library: a reader that cannot be created for lack of it is left out.
 */
public interface FailedCallReader {

  /** Tells whether this one link says that a call to another service has failed. */
  boolean isFailedCall(Throwable link);

  /** Returns the error response that this one link holds, or null. */
  @Nullable RemoteResponse responseIn(Throwable link);

  /** Tells whether the link is a time-out, where the name of its class does not say so. */
  default boolean isTimeout(Throwable link) {
    return false;
  }
}
