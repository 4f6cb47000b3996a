package dev.errorstarter.internal.client;

import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;

/**
 * A coded error that stands for another service's problem, with the violations and nested errors
 * that the other service sent.
 */
public interface PassedOnProblem {
  /** Returns the violations; none if it has nested errors. */
  List<RequestViolation> violations();

  /** Returns the errors that it is made of. */
  List<Throwable> nestedErrors();

  /** Tells whether the other service had truncated its response. */
  boolean isTruncated();
}
