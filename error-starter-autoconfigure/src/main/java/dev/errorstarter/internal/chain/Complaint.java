package dev.errorstarter.internal.chain;

import org.jspecify.annotations.Nullable;

/** A mistake in how an error was made. It rides on that error, so that neither is lost. */
public final class Complaint extends IllegalArgumentException {

  private static final long serialVersionUID = 1L;

  public Complaint(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Attaches the complaint to the error, once; in strict mode, throws instead. */
  public static void about(Throwable error, String message, @Nullable Throwable cause) {
    if (Facts.of(error).isStrict()) {
      throw refusal(error, message, cause);
    }
    attach(error, message, cause);
  }

  /** Attaches the complaint to the error, once. */
  public static void attach(Throwable error, String message, @Nullable Throwable cause) {
    for (Throwable suppressed : error.getSuppressed()) {
      if (suppressed instanceof Complaint && message.equals(suppressed.getMessage())) {
        return;
      }
    }
    error.addSuppressed(new Complaint(message, cause));
  }

  /** Returns what strict mode throws. The refused error is among its suppressed exceptions. */
  public static IllegalArgumentException refusal(
      Throwable error, String message, @Nullable Throwable cause) {
    IllegalArgumentException refusal = new IllegalArgumentException(message, cause);
    refusal.addSuppressed(error);
    return refusal;
  }

  /** The error that it rides on has the same stack. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
