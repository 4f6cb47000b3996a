package dev.errorstarter.internal.chain;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mistake in how an error was made. It is added to that error with {@code addSuppressed}, so both
 * are logged.
 */
public final class Complaint extends IllegalArgumentException {

  private static final long serialVersionUID = 1L;

  /** The missing info. The complaint no longer holds once the chain has it. */
  private final @Nullable RequiredInfo wanted;

  public Complaint(String message, @Nullable Throwable cause) {
    this(message, cause, null);
  }

  private Complaint(String message, @Nullable Throwable cause, @Nullable RequiredInfo wanted) {
    super(message, cause);
    this.wanted = wanted;
  }

  /** Attaches a complaint that holds only until the chain gets that info. */
  public static void aboutInfo(Throwable error, String message, RequiredInfo wanted) {
    add(error, new Complaint(message, null, wanted));
  }

  /** Tells whether a suppressed exception is a complaint about info that the chain has by now. */
  public static boolean isSettled(Throwable suppressed, Chain chain) {
    return suppressed instanceof Complaint complaint
        && complaint.wanted != null
        && complaint.wanted.accepts(chain.fullInfo().get(complaint.wanted.key()));
  }

  /** Returns the key of the required info that this is about, or null. */
  public @Nullable String infoKey() {
    return wanted != null ? wanted.key() : null;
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
    add(error, new Complaint(message, cause));
  }

  private static void add(Throwable error, Complaint complaint) {
    for (Throwable suppressed : error.getSuppressed()) {
      if (suppressed instanceof Complaint
          && Objects.equals(complaint.getMessage(), suppressed.getMessage())) {
        return;
      }
    }
    error.addSuppressed(complaint);
  }

  /** Returns what strict mode throws. The refused error is among its suppressed exceptions. */
  public static IllegalArgumentException refusal(
      Throwable error, String message, @Nullable Throwable cause) {
    IllegalArgumentException refusal = new Misuse(message, cause);
    refusal.addSuppressed(error);
    return refusal;
  }

  /** Takes no stack trace, since the error that suppresses it has the same one. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
