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
    Secrets secrets) {}
