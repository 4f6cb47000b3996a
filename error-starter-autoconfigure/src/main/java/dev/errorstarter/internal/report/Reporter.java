package dev.errorstarter.internal.report;

import dev.errorstarter.internal.fill.Problem;

/** Tells operators of a problem: a meter, a trace, an error tracker. */
@FunctionalInterface
public interface Reporter {
  void report(Problem problem);
}
