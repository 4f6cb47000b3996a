package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.internal.pipeline.fill.Problem;

/** Tells operators of a problem: a meter, a trace, an error tracker. */
@FunctionalInterface
public interface Reporter {
  void report(Problem problem);
}
