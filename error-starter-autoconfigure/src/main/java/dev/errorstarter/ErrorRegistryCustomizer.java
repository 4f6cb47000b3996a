package dev.errorstarter;

/**
 * A bean that adds definitions, factories or hooks to the auto-configured {@link ErrorRegistry}.
 *
 * <p>Customizers run on the standard registry, before {@link ErrorDefinition} beans and {@code
 * errors.definitions.*} are added, so those override what a customizer registers.
 */
@FunctionalInterface
public interface ErrorRegistryCustomizer {

  /** Changes the registry. */
  void customize(ErrorRegistry registry);
}
