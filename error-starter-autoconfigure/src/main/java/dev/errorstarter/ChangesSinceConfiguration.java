package dev.errorstarter;

import dev.errorstarter.internal.text.Codes;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records what the application has registered, overridden and unregistered since its properties
 * were loaded, so that a refresh of the properties can apply those changes again. It holds one
 * entry for each code, however often that changes, and is used only under the registry's lock.
 */
final class ChangesSinceConfiguration {

  private final DefinitionIndex beforeConfiguration;
  private final Map<String, Keys> changedKeysByCode = new LinkedHashMap<>();
  private final Set<String> addedCodes = new HashSet<>();
  private final Set<String> removedCodes = new HashSet<>();

  ChangesSinceConfiguration(DefinitionIndex beforeConfiguration) {
    this.beforeConfiguration = beforeConfiguration;
  }

  /** Returns a copy of what the registry held before any properties were loaded. */
  DefinitionIndex copyIndexBeforeConfiguration() {
    return beforeConfiguration.copy();
  }

  void recordRegistration(ErrorDefinition definition) {
    addedCodes.add(Codes.key(definition.getName()));
    recordOverride(definition, definition.own);
  }

  void recordOverride(ErrorDefinition definition, Keys keys) {
    changedKeysByCode.merge(
        Codes.key(definition.getName()), keys, (earlier, later) -> later.over(earlier));
  }

  void recordRemoval(ErrorDefinition definition) {
    String key = Codes.key(definition.getName());
    changedKeysByCode.remove(key);
    if (!addedCodes.remove(key)) {
      removedCodes.add(key);
    }
  }

  /** Applies parents before their children, because a child needs its parent to be registered. */
  void applyTo(ErrorRegistry draft, DefinitionIndex current) {
    removedCodes.forEach(draft::unregister);
    changedKeysByCode.values().stream()
        .sorted(Comparator.comparingInt(keys -> inheritanceDepth(current.find(keys.name))))
        .forEach(keys -> draft.override(new ErrorDefinition(keys)));
  }

  private static int inheritanceDepth(@Nullable ErrorDefinition definition) {
    return definition != null ? 1 + inheritanceDepth(definition.own.parent) : 0;
  }
}
