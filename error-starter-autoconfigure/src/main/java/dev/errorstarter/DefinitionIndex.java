package dev.errorstarter;

import dev.errorstarter.internal.text.Codes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds definitions by code, errno and exception. Reads take no lock; the registry guards writes.
 */
@SuppressWarnings("ReferenceEquality") // Definitions are compared by identity.
final class DefinitionIndex {

  /**
   * Holds each definition under {@link Codes#key}, and as it is written, which is faster to look
   * up.
   */
  private final Map<String, ErrorDefinition> byCode = new ConcurrentHashMap<>();

  private final Map<Integer, ErrorDefinition> byErrno = new ConcurrentHashMap<>();
  private final Map<Class<?>, ErrorDefinition> byException = new ConcurrentHashMap<>();

  /** Only writers use this, under the registry's lock, so it need not be concurrent. */
  private final Map<ErrorDefinition, Set<ErrorDefinition>> childrenByParent = new HashMap<>();

  @Nullable ErrorDefinition find(String code) {
    ErrorDefinition found = byCode.get(code);
    return found != null ? found : byCode.get(Codes.key(code));
  }

  @Nullable ErrorDefinition find(int errno) {
    return byErrno.get(errno);
  }

  @Nullable ErrorDefinition find(Class<?> exception) {
    if (byException.isEmpty()) {
      return null;
    }
    ErrorDefinition found = null;
    for (Class<?> type = exception; found == null && type != null; type = type.getSuperclass()) {
      found = byException.get(type);
    }
    return found;
  }

  /** Returns the registered definitions that inherit directly from this instance. */
  List<ErrorDefinition> childrenOf(ErrorDefinition parent) {
    return List.copyOf(childrenByParent.getOrDefault(parent, Set.of()));
  }

  DefinitionIndex copy() {
    DefinitionIndex copy = new DefinitionIndex();
    copy.byCode.putAll(byCode);
    copy.byErrno.putAll(byErrno);
    copy.byException.putAll(byException);
    childrenByParent.forEach(
        (parent, children) -> copy.childrenByParent.put(parent, new LinkedHashSet<>(children)));
    return copy;
  }

  List<ErrorDefinition> all() {
    Map<String, ErrorDefinition> sorted = new TreeMap<>();
    byCode.values().forEach(definition -> sorted.put(definition.getName(), definition));
    return List.copyOf(sorted.values());
  }

  /** Puts the definition in place of {@code old}, or throws and changes nothing. */
  void put(ErrorDefinition definition, @Nullable ErrorDefinition old) {
    List<String> spellings = spellings(definition);
    Integer errno = definition.getErrno();
    if (old == null) {
      requireNewName(definition);
    }
    for (String spelling : spellings) {
      requireUnused(byCode.get(spelling), old, "code " + spelling, definition);
    }
    if (errno != null) {
      requireUnused(byErrno.get(errno), old, "errno " + errno, definition);
    }
    for (Class<?> type : definition.getExceptions()) {
      requireUnused(byException.get(type), old, "exception " + type.getName(), definition);
    }
    // The new entries go in first, so that a reader never finds the code missing.
    spellings.forEach(spelling -> byCode.put(spelling, definition));
    definition.getExceptions().forEach(type -> byException.put(type, definition));
    if (errno != null) {
      byErrno.put(errno, definition);
    }
    if (definition.own.parent != null) {
      childrenByParent
          .computeIfAbsent(definition.own.parent, parent -> new LinkedHashSet<>())
          .add(definition);
    }
    if (old != null && old != definition) {
      remove(old);
    }
  }

  void remove(ErrorDefinition definition) {
    spellings(definition).forEach(spelling -> byCode.remove(spelling, definition));
    definition.getExceptions().forEach(type -> byException.remove(type, definition));
    if (definition.getErrno() != null) {
      byErrno.remove(definition.getErrno(), definition);
    }
    Set<ErrorDefinition> siblings = childrenByParent.get(definition.own.parent);
    if (siblings != null && siblings.remove(definition) && siblings.isEmpty()) {
      childrenByParent.remove(definition.own.parent);
    }
  }

  private void requireNewName(ErrorDefinition definition) {
    String name = definition.getName();
    ErrorDefinition holder = find(name);
    if (holder != null) {
      throw new IllegalArgumentException(
          "Cannot register %s: code %s is already used by %s%s. To change that definition, call override(...) instead of register(...)."
              .formatted(
                  name,
                  byCode.containsKey(name) ? name : Codes.key(name),
                  holder == BuiltIns.find(name) ? "the built-in " : "",
                  holder.getName()));
    }
  }

  private static List<String> spellings(ErrorDefinition definition) {
    String name = definition.getName();
    String code = definition.getCode();
    return name.equals(code)
        ? List.of(name, Codes.key(name))
        : List.of(name, Codes.key(name), code, Codes.key(code));
  }

  private static void requireUnused(
      @Nullable ErrorDefinition holder,
      @Nullable ErrorDefinition old,
      String what,
      ErrorDefinition definition) {
    if (holder != null && holder != old) {
      throw new IllegalArgumentException(
          "Cannot register %s: %s is already used by %s."
              .formatted(definition.getName(), what, holder.getName()));
    }
  }
}
