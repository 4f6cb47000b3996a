package dev.errorstarter.internal.chain;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * The methods of {@code ErrorRegistry}, its only subclass, that the library needs but users do not.
 * They are declared here so that this package can call them although they are not public.
 */
public abstract class BaseRegistry {
  protected BaseRegistry() {}

  /**
   * Returns the definition with the keys that are registered under its code in place of its own.
   */
  protected abstract BaseDefinition resolve(BaseDefinition definition);

  protected abstract Optional<String> findBugsUrl(Throwable error);

  /** See {@link ConfiguredDefinitions#replace}. */
  protected abstract void configure(Consumer<BaseRegistry> loader);

  protected abstract InterfaceReport inspect(Class<?> errorInterface);

  /** See {@link ConfiguredDefinitions#skipStacksOfExpectedErrors}. */
  protected abstract void skipStacksOfExpectedErrors();
}
