package dev.errorstarter.internal.chain;

import java.util.function.Consumer;

/** The layer of a registry that comes from configuration, and may change while the app runs. */
public final class ConfiguredDefinitions {

  private ConfiguredDefinitions() {}

  /**
   * Lets the loader fill a draft that holds what the registry held before the first call. What code
   * has changed since is laid over that, and the result takes effect in one step. If anything
   * throws, the registry stays as it is.
   */
  public static void replace(BaseRegistry registry, Consumer<BaseRegistry> loader) {
    registry.configure(loader);
  }
}
