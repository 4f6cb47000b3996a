package dev.errorstarter.internal;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Opens the core's package-private state to the rest of the library, so that it need not be API.
 */
public abstract class Access {

  private static volatile @Nullable Access installed;

  /** Called by each core type as it loads, so before any instance of it exists. */
  public static void install(Access access) {
    installed = access;
  }

  public static Access core() {
    return requireNonNull(installed);
  }

  public abstract Facts factsOf(CodedException error);

  public abstract @Nullable Function<Map<String, @Nullable Object>, String> detailFunctionOf(
      ErrorDefinition definition);

  public abstract Set<String> placeholdersOf(ErrorDefinition definition);

  /** Returns a definition with the registry's keys for its code laid over it. */
  public abstract ErrorDefinition resolve(ErrorRegistry registry, ErrorDefinition definition);

  public abstract Optional<String> bugsUrlOf(ErrorRegistry registry, Throwable error);
}
