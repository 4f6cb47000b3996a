package dev.errorstarter.autoconfigure;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.client.TransientErrors;
import dev.errorstarter.internal.chain.ViolatedConstraint;
import dev.errorstarter.internal.definitions.CodeLibraries;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.definitions.ErrorInterfaces;
import dev.errorstarter.internal.integration.jobs.ScheduledFailures;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ReflectionUtils;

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
    hints.resources().registerPattern(CodeLibraries.FOLDER + "**");
    ViolatedConstraint.DRIVER_TYPES.forEach(
        type ->
            hints
                .reflection()
                .registerTypeIfPresent(classes, type, MemberCategory.INVOKE_PUBLIC_METHODS));
    ScheduledFailures.KNOWN_SCHEDULERS.forEach(
        type -> hints.reflection().registerType(type, MemberCategory.ACCESS_DECLARED_FIELDS));
    // Spring creates the class that @Retryable names.
    hints
        .reflection()
        .registerType(TransientErrors.class, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS);
  }

  /**
   * Registers the classes that properties and definition beans name, and the error interfaces with
   * the errors that they return. No code refers to these directly, so the image would otherwise
   * drop them.
   */
  @Override
  public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
      ConfigurableListableBeanFactory beans) {
    if (beans.getBeanNamesForType(DefinitionLoader.class).length == 0) {
      return null;
    }
    ConfigurableEnvironment environment =
        beans.getBean(
            ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME, ConfigurableEnvironment.class);
    ClassLoader classes = requireNonNull(beans.getBeanClassLoader());
    Set<Class<?>> named =
        new DefinitionLoader(environment, classes).namedClasses(definitionsIn(beans));
    List<String> passed =
        Binder.get(environment)
            .bind("errors.pass-to-filters", Bindable.listOf(String.class))
            .orElseGet(List::of);
    Set<Class<?>> interfaces = ErrorInterfaces.findInBeanTypes(beans);
    return (generation, code) -> {
      RuntimeHints hints = generation.getRuntimeHints();
      // Placeholders such as {exception.capacity} call the getters of a listed exception.
      named.forEach(
          type -> hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS));
      passed.forEach(name -> hints.reflection().registerTypeIfPresent(classes, name));
      for (Class<?> type : interfaces) {
        hints.proxies().registerJdkProxy(type);
        hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
        for (Method method : type.getMethods()) {
          // An argument becomes info, which the JSON library writes and a placeholder may name a
          // part of.
          new BindingReflectionHintsRegistrar()
              .registerReflectionHints(hints.reflection(), method.getGenericParameterTypes());
          Class<?> returned = GenericTypeResolver.resolveReturnType(method, type);
          if (ErrorWithStatusCode.class.isAssignableFrom(returned)) {
            hints.reflection().registerType(returned, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
          }
        }
      }
    };
  }

  /**
   * No bean may be created at build time, so the methods that declare definitions are called
   * directly. One that needs other beans is left out.
   */
  private static List<ErrorDefinition> definitionsIn(ConfigurableListableBeanFactory beans) {
    List<ErrorDefinition> definitions = new ArrayList<>();
    for (String name : beans.getBeanNamesForType(ErrorDefinition.class, true, false)) {
      Method method =
          beans.containsBeanDefinition(name)
                  && beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition bean
              ? bean.getResolvedFactoryMethod()
              : null;
      if (method == null) {
        continue;
      }
      try {
        Object owner =
            Modifier.isStatic(method.getModifiers())
                ? null
                : BeanUtils.instantiateClass(method.getDeclaringClass());
        ReflectionUtils.makeAccessible(method);
        definitions.add(
            (ErrorDefinition) requireNonNull(ReflectionUtils.invokeMethod(method, owner)));
      } catch (RuntimeException needsBeans) {
        LoggerFactory.getLogger(ErrorRuntimeHints.class)
            .warn(
                "The definition bean {} needs other beans, so the classes that it lists get no native hints. If its texts name {exception.…}, register the exception with @RegisterReflectionForBinding.",
                name);
      }
    }
    return definitions;
  }
}
