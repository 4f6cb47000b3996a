package dev.errorstarter.internal.chain;

import java.util.Optional;

/** What a link may ask a registry beyond its API. {@code ErrorRegistry} is the only subclass. */
public abstract class KindRegistry {
  protected KindRegistry() {}

  /** Returns a definition with the registry's keys for its code laid over it. */
  protected abstract ErrorKind resolve(ErrorKind kind);

  protected abstract Optional<String> findBugsUrl(Throwable error);

  protected abstract InterfaceReport inspect(Class<?> errorInterface);
}
