package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.ExceptionGetters;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Template;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the placeholders that cannot work: one with a wrong format, such as {@code {limit,nubmer}},
 * and one that reads an exception which the definition never gets.
 */
final class TemplateCheck {
  private final ErrorRegistry registry;
  private final Map<String, DefinitionDraft> drafts;
  private final StartupReport report;

  /** The definitions that list exceptions or have info of that name, and their ancestors. */
  private final Set<String> withException = new HashSet<>();

  /** Takes the drafts by {@link Codes#key}. */
  TemplateCheck(ErrorRegistry registry, Map<String, DefinitionDraft> drafts, StartupReport report) {
    this.registry = registry;
    this.drafts = drafts;
    this.report = report;
  }

  void checkAll() {
    List<ErrorDefinition> definitions = registry.getDefinitions();
    for (ErrorDefinition definition : definitions) {
      ErrorDefinition heir = canHaveException(definition) ? definition : null;
      while (heir != null && withException.add(heir.getName())) {
        heir = parentOf(heir);
      }
    }
    for (ErrorDefinition definition : definitions) {
      DefinitionDraft draft = drafts.get(Codes.key(definition.getName()));
      check(
          definition,
          "title",
          ErrorDefinition::getTitle,
          draft != null ? draft.find(DefinitionKey.TITLE) : null);
      check(
          definition,
          "detail",
          ErrorDefinition::getDetail,
          draft != null ? draft.find(DefinitionKey.DETAIL) : null);
      for (String key : definition.getInfo().keySet()) {
        check(
            definition,
            "info." + key,
            any -> any.getInfo().get(key),
            draft != null ? draft.findInfo(key) : null);
      }
      if (!definition.getExceptions().isEmpty()) {
        InfoKeys.allPlaceholdersOf(definition).forEach(name -> checkGetter(definition, name));
      }
    }
  }

  /** An inherited text is checked once, where it is written. */
  private void check(
      ErrorDefinition definition,
      String key,
      Function<ErrorDefinition, @Nullable Object> text,
      @Nullable ConfiguredProperty property) {
    ErrorDefinition parent = parentOf(definition);
    if (!(text.apply(definition) instanceof String template)
        || (parent != null && template.equals(text.apply(parent)))) {
      return;
    }
    Object subject = property != null ? property : "The " + key + " of " + definition.getName();
    Template.wrongFormats(template).forEach(fault -> report.addFault(subject + ": " + fault + "."));
    for (String name : Template.names(template)) {
      if (name.startsWith(ExceptionGetters.PREFIX)
          && !withException.contains(definition.getName())) {
        report.addFault(
            "%s: {%s} can never be filled, since no exception is mapped to %s. List the classes that it may read in %s.%3$s.exceptions or, if it reads info of yours, put 'exception' in required-info."
                .formatted(subject, name, definition.getName(), PropertyScanner.PREFIX));
      }
    }
  }

  /** This is no fault, since a subclass of a listed exception may have the getter. */
  private void checkGetter(ErrorDefinition definition, String placeholder) {
    // Of {exception.room.id}, only the first step is a getter of the exception.
    String first = placeholder.replaceFirst("^(exception\\.[^.]*)\\..*", "$1");
    if (first.startsWith(ExceptionGetters.PREFIX)
        && !first.equals(ExceptionGetters.MESSAGE)
        && definition.getExceptions().stream()
            .allMatch(type -> ExceptionGetters.find(type, first) == null)) {
      report.addWarning(
          "%s uses {%s}, but none of its exceptions has a public getter for that: %s. Correct the name, or add the getter. Until then, the text or the info that uses it is left out."
              .formatted(
                  definition.getName(),
                  placeholder,
                  definition.getExceptions().stream().map(Class::getName).toList()));
    }
  }

  private @Nullable ErrorDefinition parentOf(ErrorDefinition definition) {
    String parent = definition.getParent();
    return parent != null ? registry.find(parent).orElse(null) : null;
  }

  private static boolean canHaveException(ErrorDefinition definition) {
    return !definition.getExceptions().isEmpty()
        || Stream.concat(
                definition.getRequiredInfo().keySet().stream(),
                definition.getInfo().keySet().stream())
            .anyMatch(key -> (key + ".").startsWith(ExceptionGetters.PREFIX));
  }
}
