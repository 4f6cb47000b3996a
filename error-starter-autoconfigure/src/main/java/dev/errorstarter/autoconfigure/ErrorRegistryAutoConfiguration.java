package dev.errorstarter.autoconfigure;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.definitions.CodeLibraries;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.definitions.DefinitionRefresher;
import dev.errorstarter.internal.definitions.ErrorInterfaceScanner;
import dev.errorstarter.internal.definitions.ErrorInterfaces;
import dev.errorstarter.internal.definitions.OwnRegistryPostProcessor;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.decide.Meanings;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.problem.ErrorMapper;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** Provides the {@link ErrorRegistry}, in any kind of application. */
@AutoConfiguration
@ConditionalOnBooleanProperty(name = "errors.enabled", matchIfMissing = true)
@EnableConfigurationProperties(ErrorsProperties.class)
@Import(ErrorInterfaceScanner.class)
public final class ErrorRegistryAutoConfiguration {

  ErrorRegistryAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  DefinitionLoader errorDefinitionLoader(
      ConfigurableEnvironment environment, ResourceLoader resources) {
    return new DefinitionLoader(environment, requireNonNull(resources.getClassLoader()));
  }

  @Bean
  @ConditionalOnClass(name = DefinitionRefresher.EVENT)
  DefinitionRefresher errorDefinitionRefresher(DefinitionLoader loader) {
    return new DefinitionRefresher(loader);
  }

  @Bean
  @ConditionalOnMissingBean
  ProblemSettings problemSettings(
      ErrorsProperties properties, ConfigurableEnvironment environment, ResourceLoader resources) {
    return properties.toSettings(environment, new CodeLibraries(resources.getClassLoader()));
  }

  @Bean
  @ConditionalOnMissingBean
  JsonLibraries problemJsonLibraries(ListableBeanFactory beans, Environment environment) {
    String propertyGroup =
        environment.containsProperty("spring.http.converters.preferred-json-mapper")
            ? "converters"
            : "codecs";
    return new JsonLibraries(
        beans,
        environment.getProperty("spring.http." + propertyGroup + ".preferred-json-mapper", ""));
  }

  @Bean
  @ConditionalOnMissingBean
  ValueMapper problemValueMapper(JsonLibraries json, ProblemSettings settings) {
    return new ValueMapper(json::primary, settings.secrets());
  }

  @Bean
  @Lazy(false)
  @ConditionalOnMissingBean
  InfoTypes errorInfoTypes(
      ListableBeanFactory beans, ErrorRegistry registry, ProblemSettings settings) {
    InfoTypes types =
        new InfoTypes(ErrorInterfaces.findInBeanTypes(beans), registry, settings.secrets());
    StartupWarnings.checkMaskedKeys(registry, types, settings.secrets());
    return types;
  }

  /** A test slice may lack beans that the definitions need, so it loads them only when asked. */
  @Bean
  static BeanFactoryPostProcessor errorRegistryOnDemand(Environment environment) {
    return beans -> {
      if (ErrorInterfaceScanner.isTestSlice(environment)) {
        Stream.of("errorRegistry", "errorInfoTypes")
            .filter(beans::containsBeanDefinition)
            .forEach(name -> beans.getBeanDefinition(name).setLazyInit(true));
      }
    };
  }

  /**
   * Outside test slices this bean is never lazy, so that a faulty definition stops the start and is
   * not first noticed when a request fails.
   */
  @Bean
  @Lazy(false)
  @ConditionalOnMissingBean
  ErrorRegistry errorRegistry(ListableBeanFactory beans) {
    return configure(ErrorRegistry.standard(), beans);
  }

  @Bean
  static OwnRegistryPostProcessor errorRegistryPostProcessor(
      ConfigurableListableBeanFactory beans) {
    return new OwnRegistryPostProcessor(beans, registry -> configure(registry, beans));
  }

  private static ErrorRegistry configure(ErrorRegistry registry, ListableBeanFactory beans) {
    DefinitionLoader loader = beans.getBean(DefinitionLoader.class);
    if (loader.hasLoaded(registry)) {
      return registry;
    }
    beans
        .getBeanProvider(ErrorRegistryCustomizer.class)
        .orderedStream()
        .forEach(customizer -> customizer.customize(registry));
    Set<Class<?>> interfaces =
        ErrorInterfaceScanner.isTestSlice(
                beans.getBean(
                    ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME, Environment.class))
            ? Set.of()
            : ErrorInterfaces.findInBeanTypes(beans);
    loader.load(registry, beans.getBeansOfType(ErrorDefinition.class), interfaces);
    Internals.get()
        .setMeanings(
            registry,
            new Meanings(() -> beans.getBeanProvider(ErrorMapper.class).orderedStream().toList()));
    ErrorsProperties properties = beans.getBean(ErrorsProperties.class);
    if (properties.stackTraces() == ErrorsProperties.StackTraces.UNEXPECTED) {
      Internals.get().skipStacksOfExpectedErrors(registry);
    }
    if (properties.bugsUrl() != null) {
      registry.bugsUrl(properties.bugsUrl());
    }
    return properties.strict() ? registry.strict(true) : registry;
  }
}
