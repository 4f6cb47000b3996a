package dev.errorstarter.internal.chain;

import org.jspecify.annotations.Nullable;

/** What the pipeline may ask a violation beyond its API. {@code Violation} is the only subclass. */
public abstract class BaseViolation {

  protected BaseViolation() {}

  /**
   * Returns a violation with these values, at any kind of place and with Spring's property path.
   */
  protected abstract BaseViolation withValues(AttachedViolation values, @Nullable String field);
}
