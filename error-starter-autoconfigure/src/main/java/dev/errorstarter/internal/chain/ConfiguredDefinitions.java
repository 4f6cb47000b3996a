package dev.errorstarter.internal.chain;

import java.util.function.Consumer;

/** Applies what comes from properties to a registry, at start and at each refresh. */
public final class ConfiguredDefinitions {

  private ConfiguredDefinitions() {}

  /**
   * Lets the loader add definitions to a copy of what the registry held before the first call. The
   * changes that the application has made since then are applied again, and the result takes effect
   * in one step. If anything throws, the registry stays as it is.
   */
  public static void replace(BaseRegistry registry, Consumer<BaseRegistry> loader) {
    registry.configure(loader);
  }

  /** Applies {@code errors.stack-traces=unexpected} to the errors that the registry creates. */
  public static void skipStacksOfExpectedErrors(BaseRegistry registry) {
    registry.skipStacksOfExpectedErrors();
  }
}
