package dev.errorstarter.internal.chain;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.text.Template;
import java.util.LinkedHashSet;
import java.util.Set;

/** The info keys that a definition requires, has a default for or uses in a template. */
public final class InfoKeys {
  private InfoKeys() {}

  /** Returns the required keys, the placeholders and the defaults. */
  public static Set<String> of(ErrorDefinition definition) {
    Set<String> keys = new LinkedHashSet<>(definition.getRequiredInfo().keySet());
    keys.addAll(placeholdersOf(definition));
    keys.addAll(definition.getInfo().keySet());
    return keys;
  }

  /**
   * Tells whether a placeholder such as {@code room.id} reads into the value of one of the keys.
   */
  public static boolean readsInto(String placeholder, Set<String> keys) {
    return keys.stream().anyMatch(key -> placeholder.startsWith(key + "."));
  }

  /** Returns the placeholders that info has to fill. Those that read a mapped exception are not. */
  public static Set<String> placeholdersOf(ErrorDefinition definition) {
    Set<String> names = allPlaceholdersOf(definition);
    if (!definition.getExceptions().isEmpty()) {
      names.removeIf(name -> name.startsWith(ExceptionGetters.PREFIX));
    }
    return names;
  }

  public static Set<String> allPlaceholdersOf(ErrorDefinition definition) {
    Set<String> names = Template.names(definition.getTitle());
    names.addAll(Template.names(definition.getDetail()));
    for (Object value : definition.getInfo().values()) {
      if (value instanceof String template) {
        names.addAll(Template.names(template));
      }
    }
    return names;
  }
}
