package dev.errorstarter.internal.chain;

import java.util.Arrays;

/**
 * Lets a coded error be created without a stack trace. The constructor of {@link Throwable}
 * captures the stack before any argument of a subclass is known, so the wish travels with the
 * thread.
 */
public final class StackSkipping {

  private static final ThreadLocal<Boolean> NEXT_ERROR = ThreadLocal.withInitial(() -> false);

  private StackSkipping() {}

  /** Says whether the next coded error that this thread creates is to go without a stack. */
  public static void setForNextError(boolean skip) {
    NEXT_ERROR.set(skip);
  }

  /** Tells an error that is being created whether to skip its stack, and resets that wish. */
  static boolean takeWish() {
    boolean skip = NEXT_ERROR.get();
    if (skip) {
      NEXT_ERROR.set(false);
    }
    return skip;
  }

  /** Gives an error that has skipped its stack one that starts where it is marked as unexpected. */
  public static void captureIfSkipped(FactHolder error) {
    if (error.stackSkipped) {
      error.setStackTrace(
          Arrays.stream(new Throwable().getStackTrace())
              .skip(1)
              .dropWhile(frame -> frame.getMethodName().equals("withExpected"))
              .toArray(StackTraceElement[]::new));
      error.stackSkipped = false;
    }
  }
}
