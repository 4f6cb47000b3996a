package dev.errorstarter;

import dev.errorstarter.internal.text.Codes;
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

  void remove(ErrorDefinition definition, Map<String, ErrorDefinition> beneath) {
    String key = Codes.key(definition.getName());
    definitions.remove(key);
    if (beneath.containsKey(key)) {
      hidden.add(key);
    }
  }

  boolean isEmpty() {
    return definitions.isEmpty() && hidden.isEmpty();
  }

  /** Returns what results from this layer and those beneath it. */
  Map<String, ErrorDefinition> over(Map<String, ErrorDefinition> beneath) {
    Map<String, ErrorDefinition> all = new LinkedHashMap<>(beneath);
    all.keySet().removeAll(hidden);
    definitions.forEach((key, definition) -> all.put(key, definition.over(all.get(key))));
    return all;
  }
}
