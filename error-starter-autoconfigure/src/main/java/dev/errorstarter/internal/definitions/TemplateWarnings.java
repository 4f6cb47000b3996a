package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.ExceptionGetters;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Template;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns at start of each placeholder that cannot work: one with a wrong format, such as {@code
 * {limit,nubmer}}, and one that names a getter which no listed exception has.
 */
public final class TemplateWarnings {
  private static final Logger LOG = LoggerFactory.getLogger("dev.errorstarter.start");

  private TemplateWarnings() {}

  public static void check(ErrorRegistry registry) {
    for (ErrorDefinition definition : registry.getDefinitions()) {
      checkFormats(definition, "title", definition.getTitle());
      checkFormats(definition, "detail", definition.getDetail());
      definition.getInfo().forEach((key, value) -> checkFormats(definition, "info." + key, value));
      if (!definition.getExceptions().isEmpty()) {
        InfoKeys.allPlaceholdersOf(definition).forEach(name -> checkGetter(definition, name));
      }
    }
  }

  private static void checkGetter(ErrorDefinition definition, String placeholder) {
    // Of {exception.room.id}, only the first step is a getter of the exception.
    String first = placeholder.replaceFirst("^(exception\\.[^.]*)\\..*", "$1");
    if (first.startsWith(ExceptionGetters.PREFIX)
        && !first.equals(ExceptionGetters.MESSAGE)
        && definition.getExceptions().stream()
            .allMatch(type -> ExceptionGetters.find(type, first) == null)) {
      LOG.warn(
          "{} uses {}, but none of its exceptions has a public getter for that: {}. Correct the name, or add the getter. Until then, the text or the info that uses it is left out.",
          definition.getName(),
          "{" + placeholder + "}",
          definition.getExceptions().stream().map(Class::getName).toList());
    }
  }

  private static void checkFormats(ErrorDefinition definition, String key, @Nullable Object value) {
    if (value instanceof String template) {
      for (String fault : Template.wrongFormats(template)) {
        LOG.warn(
            "In the {} of {}, {}. Until that is corrected, clients get the value's plain text.",
            key,
            definition.getName(),
            SafeText.oneLine(fault));
      }
    }
  }
}
