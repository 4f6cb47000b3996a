package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.Template;
import java.util.LinkedHashSet;
import java.util.Set;

/** The info keys that a definition speaks of. */
public final class InfoKeys {
  private InfoKeys() {}

  /** Returns the required keys, the placeholders and the defaults. */
  public static Set<String> of(ErrorKind kind) {
    Set<String> keys = new LinkedHashSet<>(kind.getRequiredInfo().keySet());
    keys.addAll(placeholdersOf(kind));
    keys.addAll(kind.getInfo().keySet());
    return keys;
  }

  public static Set<String> placeholdersOf(ErrorKind kind) {
    Set<String> names = Template.names(kind.getTitle());
    names.addAll(Template.names(kind.getDetail()));
    for (Object value : kind.getInfo().values()) {
      if (value instanceof String template) {
        names.addAll(Template.names(template));
      }
    }
    return names;
  }
}
