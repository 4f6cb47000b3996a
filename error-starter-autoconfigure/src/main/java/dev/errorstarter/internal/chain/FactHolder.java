package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.MaskedValues;
import org.jspecify.annotations.Nullable;

/**
 * The base of coded errors. It adds no methods, so none can clash with those of a user's subclass.
 */
public abstract class FactHolder extends RuntimeException implements MaskedValues.Opaque {
  private static final long serialVersionUID = 1L;

  /** The subclass serializes them. */
  transient @Nullable Facts facts;

  /** It has no initializer, since it is set while the constructor of Throwable runs. */
  transient boolean stackSkipped;

  protected FactHolder() {}

  @Override
  public synchronized Throwable fillInStackTrace() {
    stackSkipped = StackSkipping.takeWish();
    return stackSkipped ? this : super.fillInStackTrace();
  }
}
