package dev.errorstarter.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.catalog.InfoKey;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/** Says at start what the starter cannot leave as it was, and how to mend that. */
final class StartupWarnings {
  /** A class that came with Spring Boot 4. */
  static final String BOOT_4 = "org.springframework.boot.EnvironmentPostProcessor";

  private static final Logger LOG = LoggerFactory.getLogger("dev.errorstarter.start");

  private StartupWarnings() {}

  static void checkClassPath() {
    if (!ClassPath.has(BOOT_4)) {
      LOG.warn(
          "error-starter needs Spring Boot 4, but this is {}: it leaves error responses as they are. Upgrade Spring Boot, or remove the dependency.",
          SpringBootVersion.getVersion());
    } else if (JsonLibraries.isJackson3Unasked()) {
      LOG.warn(
          "error-starter brings Jackson 3, which Spring prefers to this app's JSON library in RestClient.create() and under @EnableWebMvc. To keep your JSON as it is, exclude tools.jackson.core:jackson-databind from the error-starter dependency.");
    }
  }

  /** The error attributes and their properties shape pages, but not problems. */
  static void checkErrorAttributes(ApplicationContext context, Class<?> type, Class<?> boots) {
    for (String name : context.getBeanNamesForType(type)) {
      if (context.getType(name) != boots) {
        LOG.warn(
            "The ErrorAttributes bean '{}' feeds your error pages only. To add members to JSON responses, declare a ProblemCustomizer bean.",
            name);
      }
    }
    List<String> included =
        Stream.of("exception", "stacktrace", "message", "binding-errors")
            .map(key -> "spring.web.error.include-" + key)
            .filter(
                key ->
                    !context.getEnvironment().getProperty(key, "never").matches("(?i)never|false"))
            .toList();
    if (!included.isEmpty()) {
      LOG.warn(
          "{}: this applies to error pages only. Problems have their own detail and violations; errors.response.debug adds messages and stacks.",
          String.join(", ", included));
    }
  }

  static void checkMaskedKeys(ErrorRegistry registry, InfoTypes types, Secrets secrets) {
    Set<String> masked = new TreeSet<>();
    for (ErrorDefinition definition : registry.getDefinitions()) {
      types.of(definition).stream()
          .map(InfoKey::name)
          .filter(secrets::hides)
          .forEach(key -> masked.add(key + " in " + definition.getName()));
    }
    if (!masked.isEmpty()) {
      LOG.warn(
          "These info keys contain a secret word, so clients get *** for them: {}. List those that hold no secret in errors.unmasked-keys.",
          SafeText.oneLine(String.join(", ", masked)));
    }
  }

  static void checkCatchAllHandlers(ApplicationContext context) {
    Set<String> handlers = new TreeSet<>();
    for (Class<? extends Annotation> kind : List.of(ControllerAdvice.class, Controller.class)) {
      for (String name : context.getBeanNamesForAnnotation(kind)) {
        Class<?> type =
            ClassUtils.getUserClass(requireNonNullElse(context.getType(name), Object.class));
        Method handler = catchAllOf(type);
        if (handler != null) {
          handlers.add(type.getName() + "." + handler.getName() + "()");
        }
      }
    }
    if (!handlers.isEmpty()) {
      LOG.warn(
          "A catch-all @ExceptionHandler takes coded errors too, so they get no problem response: {}. Delete it, or name narrower exceptions there.",
          String.join(", ", handlers));
    }
  }

  private static @Nullable Method catchAllOf(Class<?> type) {
    try {
      ExceptionHandlerMethodResolver methods = new ExceptionHandlerMethodResolver(type);
      return methods.resolveMethodByExceptionType(CodedException.class) == null
          ? null
          : methods.resolveMethodByExceptionType(RuntimeException.class);
    } catch (IllegalStateException ambiguous) {
      // Spring reports that itself, at this controller's first failure.
      return null;
    }
  }
}
