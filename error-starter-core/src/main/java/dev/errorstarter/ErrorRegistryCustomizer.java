package dev.errorstarter;

/**
 * A bean that adds definitions, factories or hooks to the auto-configured {@link ErrorRegistry}.
 *
 * <pre>
 * &#64;Bean
 * ErrorRegistryCustomizer shopErrors() {
 *   return registry -&gt; registry
 *       .register(ErrorDefinition.builder("OUT_OF_STOCK").status(409).build())
 *       .override(ErrorDefinition.builder("VALIDATION_FAILED").status(422).build())
 *       .onCreate(error -&gt; error.withPrivateInfo("region", region));
 * }
 * </pre>
 *
 * <p>Customizers run in their {@code @Order} on the standard registry, before {@link
 * ErrorDefinition} beans and {@code errors.definitions.*} are added, so those override what a
 * customizer registers.
 */
@FunctionalInterface
public interface ErrorRegistryCustomizer {

  /** Changes the registry. */
  void customize(ErrorRegistry registry);
}
