package dev.errorstarter;

import dev.errorstarter.internal.text.Codes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The keys that one source sets, for each code. A registry has three layers: what code has set
 * before the configuration was loaded, the configuration, and what code has set since. A refresh
 * replaces the middle one. Definitions are held by {@link Codes#key}.
 */
final class Layer {

  private final Map<String, ErrorDefinition> definitions = new LinkedHashMap<>();

  /** The codes whose keys in the layers beneath do not count. */
  private final Set<String> hidden = new HashSet<>();

  void set(ErrorDefinition definition) {
    definitions.merge(Codes.key(definition.getName()), definition, (old, added) -> added.over(old));
  }

  /** Removes a code's keys, and hides those that the layers beneath have for it. */
  void remove(ErrorDefinition definition, Layer beneath) {
    String key = Codes.key(definition.getName());
    definitions.remove(key);
    if (beneath.definitions.containsKey(key)) {
      hidden.add(key);
    }
  }

  /** Lays these keys over those that the registry has, each parent before its children. */
  void layOver(ErrorRegistry registry) {
    hidden.forEach(registry::unregister);
    Map<String, ErrorDefinition> waiting = new HashMap<>(definitions);
    for (String key : definitions.keySet()) {
      Deque<ErrorDefinition> parentsFirst = new ArrayDeque<>();
      for (ErrorDefinition next = waiting.remove(key); next != null; ) {
        parentsFirst.push(next);
        ErrorDefinition parent = next.own.parent;
        next = parent != null ? waiting.remove(Codes.key(parent.getName())) : null;
      }
      parentsFirst.forEach(registry::override);
    }
  }
}
