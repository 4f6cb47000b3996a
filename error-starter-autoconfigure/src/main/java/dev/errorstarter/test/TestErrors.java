package dev.errorstarter.test;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemReportingAutoConfiguration;
import dev.errorstarter.autoconfigure.ReactiveProblemAutoConfiguration;
import dev.errorstarter.autoconfigure.RemoteErrorAutoConfiguration;
import dev.errorstarter.autoconfigure.ServletProblemAutoConfiguration;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.definitions.PropertiesEncoding;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.test.context.support.TestPropertySourceUtils;
import org.springframework.test.web.reactive.server.MockServerConfigurer;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * The app's errors for a test that does not start the app.
 *
 * <pre>{@code
 * ShopErrors errors = TestErrors.load().implement(ShopErrors.class);
 * }</pre>
 */
public final class TestErrors {

  private final ConfigurableEnvironment environment;
  private final List<Object> beans;
  private final SingletonSupplier<ErrorRegistry> registry;

  private TestErrors(ConfigurableEnvironment environment, List<Object> beans) {
    this.environment = environment;
    this.beans = beans;
    this.registry = SingletonSupplier.of(this::readRegistry);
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
    return new TestErrors(environment, List.of());
  }

  /**
   * Returns a copy, with a registry of its own, that also has objects which are beans in the app:
   * definitions, mappers, listeners, {@link ErrorRegistryCustomizer}s and {@link
   * ProblemCustomizer}s.
   */
  public TestErrors withBeans(Object... beans) {
    return new TestErrors(
        environment, Stream.concat(this.beans.stream(), Stream.of(beans)).toList());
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

  private ErrorRegistry readRegistry() {
    ErrorRegistry errors =
        ErrorRegistry.standard()
            .strict(environment.getProperty("errors.strict", Boolean.class, false));
    Map<String, ErrorDefinition> definitions = new LinkedHashMap<>();
    forEachBean(
        (name, bean) -> {
          if (bean instanceof ErrorRegistryCustomizer customizer) {
            customizer.customize(errors);
          } else if (bean instanceof ErrorDefinition definition) {
            definitions.put(name, definition);
          }
        });
    new DefinitionLoader(environment, requireNonNull(ClassUtils.getDefaultClassLoader()))
        .load(errors, definitions, Set.of());
    String bugsUrl = environment.getProperty("errors.bugs-url", "").strip();
    if (!bugsUrl.isEmpty()) {
      errors.bugsUrl(bugsUrl);
    }
    return errors;
  }

  /** Wires the starter's own beans as in an app, over those of the test's web stack. */
  void start(GenericApplicationContext context, @Nullable ApplicationContext webStack) {
    if (!environment.getProperty("errors.enabled", Boolean.class, true)) {
      throw new IllegalStateException(
          "errors.enabled is false. Pass \"errors.enabled=true\" to TestErrors.load.");
    }
    context.setEnvironment(environment);
    context.setParent(webStack);
    context.getBeanFactory().registerSingleton("errorRegistry", registry());
    forEachBean(context.getBeanFactory()::registerSingleton);
    new AnnotatedBeanDefinitionReader(context).register(Starter.class);
    context.refresh();
  }

  private void forEachBean(BiConsumer<String, Object> action) {
    for (int i = 0; i < beans.size(); i++) {
      action.accept("testBean" + i, beans.get(i));
    }
  }

  @ImportAutoConfiguration({
    MessageSourceAutoConfiguration.class,
    ErrorRegistryAutoConfiguration.class,
    ProblemAutoConfiguration.class,
    ProblemReportingAutoConfiguration.class,
    RemoteErrorAutoConfiguration.class,
    ServletProblemAutoConfiguration.class,
    ReactiveProblemAutoConfiguration.class
  })
  static final class Starter {}
}
