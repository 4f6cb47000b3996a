package dev.errorstarter.internal.chain;

import java.util.function.Consumer;

/** Replaces the definitions that come from properties, at start and at each refresh. */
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
}
