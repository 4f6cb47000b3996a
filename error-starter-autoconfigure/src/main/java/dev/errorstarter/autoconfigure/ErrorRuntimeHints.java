package dev.errorstarter.autoconfigure;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.client.TransientErrors;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.definitions.ErrorInterfaces;
import java.lang.reflect.Method;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.env.ConfigurableEnvironment;

/** Tells a native image what the library reaches by reflection or as a resource. */
final class ErrorRuntimeHints
    implements RuntimeHintsRegistrar, BeanFactoryInitializationAotProcessor {
  @Override
  public void registerHints(RuntimeHints hints, @Nullable ClassLoader classes) {
    hints.resources().registerPattern("dev/errorstarter/internal/catalog/catalog.*");

    // ResolverInstaller reads the settings that only Spring 7.1 has by reflection.
    hints
        .reflection()
        .registerTypeIfPresent(
            classes,
            "org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver",
            MemberCategory.INVOKE_PUBLIC_METHODS);
    // Spring creates the class that @Retryable names.
    hints
        .reflection()
        .registerType(TransientErrors.class, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS);
  }

  /**
   * Registers the classes that properties name, and the error interfaces with the errors that they
   * return. No code refers to these directly, so the image would otherwise drop them.
   */
  @Override
  public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
      ConfigurableListableBeanFactory beans) {
    if (beans.getBeanNamesForType(DefinitionLoader.class).length == 0) {
      return null;
    }
    Set<Class<?>> named =
        new DefinitionLoader(
                beans.getBean(
                    ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME,
                    ConfigurableEnvironment.class),
                requireNonNull(beans.getBeanClassLoader()))
            .namedClasses();
    Set<Class<?>> interfaces = ErrorInterfaces.findInBeanTypes(beans);
    return (generation, code) -> {
      RuntimeHints hints = generation.getRuntimeHints();
      // Placeholders such as {exception.capacity} call the getters of a listed exception.
      named.forEach(
          type -> hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS));
      for (Class<?> type : interfaces) {
        hints.proxies().registerJdkProxy(type);
        hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
        for (Method method : type.getMethods()) {
          Class<?> returned = GenericTypeResolver.resolveReturnType(method, type);
          if (ErrorWithStatusCode.class.isAssignableFrom(returned)) {
            hints.reflection().registerType(returned, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
          }
        }
      }
    };
  }
}
