package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Reads any throwable safely, since a subclass may override its methods with ones that throw. */
public final class Throwables {
  private Throwables() {}

  /** Tells whether a logger can call this error's methods without one of them throwing. */
  public static boolean isPrintable(Throwable error) {
    try {
      Object[] unused = {
        error.getMessage(),
        error.getCause(),
        error.toString(),
        requireNonNull(error.getStackTrace())
      };
      return true;
    } catch (Throwable failure) {
      return false;
    }
  }

  public static @Nullable Throwable cause(Throwable error) {
    try {
      return error.getCause();
    } catch (Throwable failure) {
      return null;
    }
  }

  public static StackTraceElement[] stack(Throwable error) {
    try {
      return requireNonNull(error.getStackTrace());
    } catch (Throwable failure) {
      return new StackTraceElement[0];
    }
  }
}
