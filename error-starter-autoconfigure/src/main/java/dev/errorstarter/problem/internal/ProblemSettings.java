package dev.errorstarter.problem.internal;

import dev.errorstarter.internal.Secrets;

/** The properties that shape a problem. */
public record ProblemSettings(
    String typeBase,
    boolean flattenInfo,
    boolean debug,
    int maxLinks,
    int maxErrors,
    int maxBodyBytes,
    Secrets secrets) {
  /** What the properties are when none is set. */
  public static final ProblemSettings DEFAULT =
      new ProblemSettings("/problems/", false, false, 100, 100, 64 * 1024, Secrets.DEFAULT);
}
