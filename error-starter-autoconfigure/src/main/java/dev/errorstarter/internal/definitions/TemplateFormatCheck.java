package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Template;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Warns at start of each placeholder whose format is wrong, such as {@code {limit,nubmer}}. */
public final class TemplateFormatCheck {
  private static final Logger LOG = LoggerFactory.getLogger("dev.errorstarter.start");

  private TemplateFormatCheck() {}

  public static void warnOfWrongFormats(ErrorRegistry registry) {
    for (ErrorDefinition definition : registry.getDefinitions()) {
      check(definition, "title", definition.getTitle());
      check(definition, "detail", definition.getDetail());
      definition.getInfo().forEach((key, value) -> check(definition, "info." + key, value));
    }
  }

  private static void check(ErrorDefinition definition, String key, @Nullable Object value) {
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
