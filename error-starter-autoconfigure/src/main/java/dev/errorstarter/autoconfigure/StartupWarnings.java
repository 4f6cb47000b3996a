package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.catalog.InfoKey;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.web.CatchAllHandlers;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.env.Environment;

/** Logs a warning, with the fix, for each part of the setup that will not work as it seems to. */
final class StartupWarnings {
  private static final Logger LOG = LoggerFactory.getLogger("dev.errorstarter.start");

  private StartupWarnings() {}

  /** These properties of Boot's apply to error pages, but not to problems. */
  static void checkErrorProperties(Environment environment) {
    if (environment.getProperty("spring.web.error.whitelabel.enabled", Boolean.class, false)) {
      LOG.warn(
          "spring.web.error.whitelabel.enabled has no effect: a browser gets your own error page, or else a problem. Remove it, or add a page such as error/5xx.html.");
    }
    List<String> included =
        Stream.of("exception", "stacktrace", "message", "binding-errors")
            .map(key -> "spring.web.error.include-" + key)
            .filter(key -> !environment.getProperty(key, "never").matches("(?i)never|false"))
            .toList();
    if (!included.isEmpty()) {
      LOG.warn(
          "{}: this applies to error pages only. Problems have their own detail and violations; errors.response.debug adds messages and stacks.",
          String.join(", ", included));
    }
  }

  static void checkCatalogLocation(CatalogLocation location) {
    if (location.hasTypesAtRoot()) {
      LOG.warn(
          "errors.type-base={} has no path, and pages at the root would hide the app's own routes. The catalog stays at {}, where no type leads. End the base with {}/, or have that host forward there.",
          location.typeBase(),
          location.path(),
          location.path());
    }
  }

  static void checkMaskedKeys(ErrorRegistry registry, InfoTypes types, Secrets secrets) {
    Set<String> masked = new TreeSet<>();
    for (ErrorDefinition definition : registry.getDefinitions()) {
      types.of(definition).stream()
          .filter(key -> types.isMasked(key.name(), key.type()) && !secrets.isListed(key.name()))
          .map(InfoKey::name)
          .forEach(key -> masked.add(key + " in " + definition.getName()));
    }
    if (!masked.isEmpty()) {
      LOG.warn(
          "These info keys contain a secret word, so clients get *** for them: {}. List those that hold no secret in errors.unmasked-keys.",
          SafeText.oneLine(String.join(", ", masked)));
    }
  }

  /**
   * Waits for the end of the refresh, because Spring creates the advices to learn their order, and
   * an advice may depend on the bean that is being created now.
   */
  @SuppressWarnings("ReferenceEquality") // The events of child contexts arrive here too.
  static void checkCatchAllHandlers(ApplicationContext context) {
    ApplicationListener<ApplicationEvent> check =
        event -> {
          if (event instanceof ContextRefreshedEvent && event.getSource() == context) {
            warnOfCatchAllHandlers(context);
          }
        };
    ((ConfigurableApplicationContext) context).addApplicationListener(check);
  }

  private static void warnOfCatchAllHandlers(ApplicationContext context) {
    Set<String> handlers = new CatchAllHandlers(context).describeThoseTakingCodedErrors();
    if (!handlers.isEmpty()) {
      LOG.warn(
          "A catch-all @ExceptionHandler takes coded errors too, so they get no problem response: {}. Delete it, or let coded errors pass by adding this method to its class: @ExceptionHandler void coded(CodedException e) { throw e; }",
          String.join(", ", handlers));
    }
  }
}
