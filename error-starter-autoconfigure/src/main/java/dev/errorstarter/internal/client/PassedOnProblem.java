package dev.errorstarter.internal.client;

import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;

/**
 * A coded error that stands for another service's problem, and so has more than a chain can hold.
 */
public interface PassedOnProblem {
  /** Returns the violations; none if it has members. */
  List<RequestViolation> violations();

  /** Returns the errors that it is made of. */
  List<Throwable> nestedErrors();

  /** Tells whether the other service had cut it. */
  boolean isTruncated();
}
