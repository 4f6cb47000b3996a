package dev.errorstarter.test;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.autoconfigure.ErrorCatalogAutoConfiguration;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemReportingAutoConfiguration;
import dev.errorstarter.autoconfigure.ReactiveProblemAutoConfiguration;
import dev.errorstarter.autoconfigure.RemoteErrorAutoConfiguration;
import dev.errorstarter.autoconfigure.ServletProblemAutoConfiguration;
import dev.errorstarter.catalog.ErrorCatalog;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.definitions.ErrorInterfaceScanner;
import dev.errorstarter.internal.definitions.PropertiesEncoding;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.test.context.support.TestPropertySourceUtils;
import org.springframework.test.web.reactive.server.MockServerConfigurer;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Gives a test the application's error definitions and error handling, without starting the
 * application. A unit test gets real errors:
 *
 * <pre>{@code
 * ShopErrors errors = TestErrors.load().implement(ShopErrors.class);
 * OrderService service = new OrderService(errors);
 * }</pre>
 *
 * <p>A standalone controller test gets real problem responses:
 *
 * <pre>{@code
 * MockMvc mvc = MockMvcBuilders.standaloneSetup(new OrderController(service))
 *     .apply(TestErrors.load().withBeans(new ShopErrorMapper()).mockMvc())
 *     .build();
 * }</pre>
 *
 * <p>{@code @SpringBootTest} and the test slices have the starter already, and do not need this.
 *
 * @since 1.1.0
 */
public final class TestErrors {

  private final ConfigurableEnvironment environment;
  private final boolean enabled;
  private final List<Object> beans;
  private final SingletonSupplier<ErrorRegistry> registry;
  private volatile @Nullable DefinitionLoader loader;

  private TestErrors(ConfigurableEnvironment environment, boolean enabled, List<Object> beans) {
    this.environment = environment;
    this.enabled = enabled;
    this.beans = beans;
    this.registry = SingletonSupplier.of(this::createRegistry);
  }

  /**
   * Reads the configuration files as Spring Boot does, with profiles and imports.
   *
   * @param properties each {@code key=value}; they win over the files
   */
  public static TestErrors load(String... properties) {
    ConfigurableEnvironment environment = new StandardEnvironment();
    TestPropertySourceUtils.addInlinedPropertiesToEnvironment(environment, properties);
    ConfigurationPropertySources.attach(environment);
    ConfigDataEnvironmentPostProcessor.applyTo(environment);
    PropertiesEncoding.applyTo(environment);
    boolean enabled = environment.getProperty("errors.enabled", Boolean.class, true);
    // The registry is available even if the starter is off. As in a test slice, it is created only
    // when it is asked for. No export overwrites the file that a test compares with.
    Map<String, Object> overrides =
        Map.of(
            "errors.enabled",
            true,
            EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY,
            false,
            "errors.catalog.export",
            "");
    environment.getPropertySources().addFirst(new MapPropertySource("testErrors", overrides));
    return new TestErrors(environment, enabled, List.of());
  }

  /**
   * Returns a copy, with a registry of its own, that also has objects which are beans in the app:
   * definitions, mappers, listeners, a renderer, {@link ErrorRegistryCustomizer}s and {@link
   * ProblemCustomizer}s.
   */
  public TestErrors withBeans(Object... beans) {
    return new TestErrors(
        environment, enabled, Stream.concat(this.beans.stream(), Stream.of(beans)).toList());
  }

  /**
   * Returns the registry, the same at each call.
   *
   * @throws IllegalStateException if the definitions have faults; the message lists them
   */
  public ErrorRegistry registry() {
    return registry.obtain();
  }

  /** Does {@link ErrorRegistry#implement} with that registry. */
  public <T> T implement(Class<T> errorInterface) {
    return registry().implement(errorInterface);
  }

  /**
   * Returns a configurer that adds the error handling, for {@code
   * MockMvcBuilders.standaloneSetup(…).apply(…)}. It catches the failures of those filters that are
   * added after it.
   */
  public MockMvcConfigurer mockMvc() {
    return new StandaloneMvc(this);
  }

  /**
   * Returns a configurer that adds the error handling, for {@code
   * WebTestClient.bindToController(…).apply(…)}, or for {@code bindToRouterFunction}.
   */
  public MockServerConfigurer webTestClient() {
    return new StandaloneReactive(this);
  }

  /**
   * Returns what a caller of this app would get for the error, for a test of that caller. Private
   * info and secrets are gone, as they would be.
   *
   * @since 2.0.0
   */
  public RemoteError remote(Throwable error) {
    try (GenericApplicationContext context = new GenericApplicationContext()) {
      start(context, null);
      ProblemResponse response =
          context.getBean(ProblemPipeline.class).respond(error, FailureContext.NONE);
      return RemoteErrors.decode(response.status(), response.headers(), response.body());
    }
  }

  /**
   * Returns the catalog, for {@link ErrorAssertions#assertKeepsContract}. It knows the error
   * interfaces of the {@code @SpringBootApplication} that is in or above the caller's package.
   *
   * @since 2.0.0
   */
  public ErrorCatalog catalog() {
    try (GenericApplicationContext context = new GenericApplicationContext()) {
      context.getBeanFactory().registerSingleton("errorRegistry", registry());
      Class<?> caller =
          StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
      AutoConfigurationPackages.register(context, findApplicationPackages(caller));
      refresh(context, null, CatalogConfiguration.class);
      return context.getBean(ErrorCatalog.class);
    }
  }

  private String[] findApplicationPackages(Class<?> test) {
    ClassPathScanningCandidateComponentProvider scanner =
        new ClassPathScanningCandidateComponentProvider(false, environment);
    scanner.addIncludeFilter(new AnnotationTypeFilter(SpringBootConfiguration.class));
    scanner.setResourcePattern("*.class");
    return Stream.iterate(
            test.getPackageName(), name -> !name.isEmpty(), ClassUtils::getPackageName)
        .flatMap(name -> scanner.findCandidateComponents(name).stream())
        .limit(1)
        .map(application -> ((AnnotatedBeanDefinition) application).getMetadata())
        .flatMap(
            application ->
                Stream.concat(
                    Stream.of(ClassUtils.getPackageName(application.getClassName())),
                    ErrorInterfaceScanner.packagesScannedBy(application, environment).stream()))
        .toArray(String[]::new);
  }

  private ErrorRegistry createRegistry() {
    try (GenericApplicationContext context = new GenericApplicationContext()) {
      refresh(context, null, RegistryConfiguration.class);
      loader = context.getBean(DefinitionLoader.class);
      return context.getBean(ErrorRegistry.class);
    } catch (BeansException wrapper) {
      // The test should see what is wrong with the definitions, not which bean failed.
      Throwable failure = wrapper;
      while (failure instanceof BeansException && failure.getCause() != null) {
        failure = failure.getCause();
      }
      throw failure instanceof RuntimeException unchecked ? unchecked : wrapper;
    }
  }

  /** Creates the starter's beans, with the context of the test's web stack as their parent. */
  void start(GenericApplicationContext context, @Nullable ApplicationContext webStack) {
    if (!enabled) {
      throw new IllegalStateException(
          "errors.enabled is false. Pass \"errors.enabled=true\" to TestErrors.load.");
    }
    context.getBeanFactory().registerSingleton("errorRegistry", registry());
    context.getBeanFactory().registerSingleton("errorDefinitionLoader", requireNonNull(loader));
    refresh(context, webStack, ErrorHandlingConfiguration.class);
  }

  private void refresh(
      GenericApplicationContext context,
      @Nullable ApplicationContext parent,
      Class<?> configuration) {
    context.setEnvironment(environment);
    context.setParent(parent);
    for (int i = 0; i < beans.size(); i++) {
      context.getBeanFactory().registerSingleton("testBean" + i, beans.get(i));
    }
    new AnnotatedBeanDefinitionReader(context).register(configuration);
    context.refresh();
  }

  @ImportAutoConfiguration(ErrorRegistryAutoConfiguration.class)
  static final class RegistryConfiguration {}

  @ImportAutoConfiguration({
    ErrorRegistryAutoConfiguration.class,
    ErrorCatalogAutoConfiguration.class
  })
  static final class CatalogConfiguration {}

  @ImportAutoConfiguration({
    MessageSourceAutoConfiguration.class,
    ErrorRegistryAutoConfiguration.class,
    ProblemAutoConfiguration.class,
    ProblemReportingAutoConfiguration.class,
    RemoteErrorAutoConfiguration.class,
    ServletProblemAutoConfiguration.class,
    ReactiveProblemAutoConfiguration.class
  })
  static final class ErrorHandlingConfiguration {}
}
