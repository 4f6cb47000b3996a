package dev.errorstarter.internal.classes;

import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.Throwables;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Tells from the stack frames of an exception where it was thrown. The JIT compiler may drop those
 * frames, so a caller must be safe when the answer is "not there".
 */
public final class ThrowSites {

  private ThrowSites() {}

  /** Returns the frames that an exception was created with, also after Reactor has moved them. */
  public static StackTraceElement[] originalFrames(Throwable error) {
    StackTraceElement[] own = Throwables.stack(error);
    Throwable trace = Frames.reactorTraceOf(error);
    return trace != null && trace.getStackTrace().length > own.length ? trace.getStackTrace() : own;
  }

  /** Returns the first class on the stack that is in none of these packages, or an empty string. */
  public static String throwingClass(Throwable error, String... skippedPackages) {
    return Arrays.stream(originalFrames(error))
        .map(StackTraceElement::getClassName)
        .filter(name -> !Packages.contain(name, skippedPackages))
        .findFirst()
        .orElse("");
  }

  /** Tells whether the exception was thrown beneath a caller, with only these packages between. */
  public static boolean wasThrownBeneath(
      Throwable error, Predicate<StackTraceElement> caller, String... packagesBetween) {
    return Arrays.stream(originalFrames(error))
        .takeWhile(frame -> Packages.contain(frame.getClassName(), packagesBetween))
        .anyMatch(caller);
  }

  /** Tells whether any frame has this text in its {@code class.method}. */
  public static boolean passedThrough(Throwable error, String text) {
    return wasThrownBeneath(
        error, frame -> (frame.getClassName() + "." + frame.getMethodName()).contains(text), "");
  }
}
