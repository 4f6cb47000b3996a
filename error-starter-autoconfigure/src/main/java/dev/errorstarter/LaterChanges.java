package dev.errorstarter;

import dev.errorstarter.internal.text.Codes;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What code has changed in a registry since it was configured, to be laid over a new configuration.
 * It holds one entry for each code, however often that changes. The registry guards it.
 */
final class LaterChanges {

  /** What the registry held before it was configured. */
  private final DefinitionIndex beneath;

  private final Map<String, Keys> set = new LinkedHashMap<>();
  private final Set<String> added = new HashSet<>();
  private final Set<String> removed = new HashSet<>();

  LaterChanges(DefinitionIndex beneath) {
    this.beneath = beneath;
  }

  DefinitionIndex beneath() {
    return beneath.copy();
  }

  void registered(ErrorDefinition definition) {
    added.add(Codes.key(definition.getName()));
    overridden(definition, definition.own);
  }

  void overridden(ErrorDefinition definition, Keys keys) {
    set.merge(Codes.key(definition.getName()), keys, (earlier, later) -> later.over(earlier));
  }

  void unregistered(ErrorDefinition definition) {
    String key = Codes.key(definition.getName());
    set.remove(key);
    if (!added.remove(key)) {
      removed.add(key);
    }
  }

  /** Parents go first, as the current definitions have them. */
  void applyTo(ErrorRegistry draft, DefinitionIndex current) {
    removed.forEach(draft::unregister);
    set.values().stream()
        .sorted(Comparator.comparingInt(keys -> depth(current.find(keys.name))))
        .forEach(keys -> draft.override(new ErrorDefinition(keys)));
  }

  private static int depth(@Nullable ErrorDefinition definition) {
    return definition != null ? 1 + depth(definition.own.parent) : 0;
  }
}
