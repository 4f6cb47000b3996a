package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.CodedException;
import java.util.Arrays;
import java.util.List;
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

  /** Returns the next link of the chain: the cause, even if it is hidden. */
  public static @Nullable Throwable cause(Throwable error) {
    try {
      Throwable cause = error.getCause();
      return cause == null && error instanceof CodedException coded
          ? Internals.get().causeOf(coded)
          : cause;
    } catch (Throwable failure) {
      return null;
    }
  }

  /** Returns the suppressed exceptions, without a hidden cause, which counts as the next link. */
  @SuppressWarnings("ReferenceEquality") // links are told apart by identity
  public static List<Throwable> suppressed(Throwable error) {
    Throwable next = error instanceof CodedException ? cause(error) : null;
    return Arrays.stream(error.getSuppressed()).filter(other -> other != next).toList();
  }

  public static StackTraceElement[] stack(Throwable error) {
    try {
      return requireNonNull(error.getStackTrace());
    } catch (Throwable failure) {
      return new StackTraceElement[0];
    }
  }
}
