package dev.errorstarter.internal.chain;

import java.util.Arrays;
import java.util.function.Predicate;

/** Tells from a throwable's frames who threw it, where its class alone says too little. */
public final class Origins {
  private Origins() {}

  /** Returns the first class on the stack that begins with none of these; else an empty string. */
  public static String thrower(Throwable error, String... skipped) {
    return Arrays.stream(Frames.original(error))
        .map(StackTraceElement::getClassName)
        .filter(name -> !isIn(name, skipped))
        .findFirst()
        .orElse("");
  }

  /** Tells whether the error was thrown beneath such a frame, with only these classes between. */
  public static boolean isBeneath(
      Throwable error, Predicate<StackTraceElement> caller, String... between) {
    return Arrays.stream(Frames.original(error))
        .takeWhile(frame -> isIn(frame.getClassName(), between))
        .anyMatch(caller);
  }

  /** Tells whether any frame has this text in its {@code class.method}. */
  public static boolean passed(Throwable error, String text) {
    return isBeneath(
        error, frame -> (frame.getClassName() + "." + frame.getMethodName()).contains(text), "");
  }

  public static boolean isIn(String className, String... prefixes) {
    // No stream: this is asked of each link of every foreign failure.
    for (String prefix : prefixes) {
      if (className.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
