package dev.errorstarter.internal.chain;

import java.util.Optional;
import java.util.function.Consumer;

/** What a link may ask a registry beyond its API. {@code ErrorRegistry} is the only subclass. */
public abstract class BaseRegistry {
  protected BaseRegistry() {}

  /** Returns a definition with the registry's keys for its code laid over it. */
  protected abstract BaseDefinition resolve(BaseDefinition definition);

  protected abstract Optional<String> findBugsUrl(Throwable error);

  /** See {@link ConfiguredDefinitions#replace}. */
  protected abstract void configure(Consumer<BaseRegistry> loader);

  protected abstract InterfaceReport inspect(Class<?> errorInterface);
}
