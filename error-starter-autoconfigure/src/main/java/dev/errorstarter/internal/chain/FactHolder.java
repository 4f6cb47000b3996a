package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.MaskedValues;
import org.jspecify.annotations.Nullable;

/**
 * The base of coded errors. It has no methods, so none can clash with those of a user's subclass.
 */
public abstract class FactHolder extends RuntimeException implements MaskedValues.Opaque {
  private static final long serialVersionUID = 1L;

  /** The subclass serializes them. */
  transient @Nullable Facts facts;

  protected FactHolder() {}
}
