package dev.errorstarter.internal.chain;

import org.jspecify.annotations.Nullable;

/** Makes the violations that the factory methods of {@code Violation} have no way to describe. */
public final class ViolationFactory {

  private ViolationFactory() {}

  /** The prototype may be any violation: none of its values is kept. */
  public static BaseViolation create(
      BaseViolation prototype, AttachedViolation values, @Nullable String field) {
    return prototype.withValues(values, field);
  }
}
