package dev.errorstarter.problem.internal;

import org.springframework.http.ProblemDetail;

/** Tells operators of a failure: a log, a meter, a trace. */
public interface Reporter {

  /** Runs before the problem is made. */
  default void prepare(Failure failure) {}

  void report(ProblemDetail problem, Failure failure);

  /** Runs in place of {@link #report} when nobody is there to read a response. */
  default void clientLeft(Failure failure) {}
}
