package dev.errorstarter.internal.web;

import org.jspecify.annotations.Nullable;

/** A bean that knows the responses which another library ends with an error status alone. */
public interface BareStatusPolicy {

  /** What becomes of a response without a body. */
  enum Action {
    /** It is sent as it is. */
    LEAVE_EMPTY,
    /** It is treated like {@code sendError}, so the app's error controller gets it too. */
    SEND_ERROR,
    /** It gets the problem of its status. */
    SEND_PROBLEM
  }

  /** Returns what to do, or null to leave that to {@code errors.response.fill-empty}. */
  @Nullable Action actionFor(BareStatus response);

  /** Returns the exception behind a {@code sendError}, for the app's mappings, or null. */
  default @Nullable Throwable causeOf(BareStatus response) {
    return null;
  }
}
