package dev.errorstarter;

import dev.errorstarter.internal.chain.Misuse;
import dev.errorstarter.internal.chain.ViolatedConstraint;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Statuses;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Definitions that are linked to their parents, by code, errno, exception and constraint. Reads
 * take no lock; the registry guards writes.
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
  private final Map<String, ErrorDefinition> byConstraint = new ConcurrentHashMap<>();

  /** Only writers use this, under the registry's lock, so it need not be concurrent. */
  private final Map<ErrorDefinition, Set<ErrorDefinition>> childrenByParent = new HashMap<>();

  @Nullable ErrorDefinition find(String code) {
    ErrorDefinition found = byCode.get(code);
    return found != null ? found : byCode.get(Codes.key(code));
  }

  /** Also knows a status by its other names, such as {@code UNPROCESSABLE_ENTITY}. */
  @Nullable ErrorDefinition findByAnyName(String code) {
    ErrorDefinition definition = find(code);
    Integer status = definition == null ? Statuses.byName(code) : null;
    return status != null ? find(Statuses.code(status)) : definition;
  }

  @Nullable ErrorDefinition find(int errno) {
    return byErrno.get(errno);
  }

  @Nullable ErrorDefinition find(Class<?> exception) {
    if (byException.isEmpty() || exception == Misuse.class) {
      return null;
    }
    ErrorDefinition found = null;
    for (Class<?> type = exception; found == null && type != null; type = type.getSuperclass()) {
      found = byException.get(type);
    }
    return found;
  }

  /**
   * Finds the definition that names the constraint which this link has violated. For another
   * duplicate, finds the one that lists DuplicateKeyException, since JPA does not throw that.
   */
  @Nullable ErrorDefinition findByConstraint(Throwable link, Throwable whole) {
    ViolatedConstraint violated =
        byConstraint.isEmpty() && byException.isEmpty() ? null : ViolatedConstraint.of(link, whole);
    if (violated == null) {
      return null;
    }
    ErrorDefinition named = violated.name() != null ? byConstraint.get(violated.name()) : null;
    return named != null || !violated.isUnique()
        ? named
        : byException.entrySet().stream()
            .filter(
                listed ->
                    listed
                        .getKey()
                        .getName()
                        .equals("org.springframework.dao.DuplicateKeyException"))
            .filter(listed -> !listed.getKey().isInstance(link))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
  }

  List<ErrorDefinition> all() {
    Map<String, ErrorDefinition> sorted = new TreeMap<>();
    byCode.values().forEach(definition -> sorted.put(definition.getName(), definition));
    return List.copyOf(sorted.values());
  }

  /** Returns the definition with its parent from here in place of the one it was built with. */
  ErrorDefinition linked(ErrorDefinition definition) {
    String parentCode = definition.getParent();
    ErrorDefinition parent = parentCode != null ? findByAnyName(parentCode) : null;
    if (parent == null || parent == definition.own.parent) {
      return definition;
    }
    Keys keys = definition.own.copy();
    keys.parent = parent;
    return new ErrorDefinition(keys);
  }

  /**
   * Puts the definition in place of {@code old}, whose descendants then inherit from it, and
   * returns it as linked. If it is refused, nothing has changed.
   */
  ErrorDefinition put(ErrorDefinition given, @Nullable ErrorDefinition old) {
    ErrorDefinition definition = linked(given);
    check(definition, old);
    Deque<ErrorDefinition> stale = new ArrayDeque<>(replace(definition, old));
    for (ErrorDefinition child = stale.poll(); child != null; child = stale.poll()) {
      stale.addAll(replace(linked(child), child));
    }
    return definition;
  }

  void remove(ErrorDefinition definition) {
    spellings(definition).forEach(spelling -> byCode.remove(spelling, definition));
    shareCode(definition);
    definition.getExceptions().forEach(type -> byException.remove(type, definition));
    definition
        .getConstraints()
        .forEach(name -> byConstraint.remove(ViolatedConstraint.keyOf(name), definition));
    if (definition.getErrno() != null) {
      byErrno.remove(definition.getErrno(), definition);
    }
    Set<ErrorDefinition> siblings = childrenByParent.get(definition.own.parent);
    if (siblings != null && siblings.remove(definition) && siblings.isEmpty()) {
      childrenByParent.remove(definition.own.parent);
    }
  }

  /** Returns the children of {@code old}, which still inherit from it. */
  private List<ErrorDefinition> replace(ErrorDefinition definition, @Nullable ErrorDefinition old) {
    // The new entries go in first, so that a reader never finds the code missing.
    for (String spelling : spellings(definition)) {
      ErrorDefinition holder = byCode.get(spelling);
      if (holder == null || holder == old || isNamed(definition, spelling)) {
        byCode.put(spelling, definition);
      }
    }
    shareCode(definition);
    definition.getExceptions().forEach(type -> byException.put(type, definition));
    definition
        .getConstraints()
        .forEach(name -> byConstraint.put(ViolatedConstraint.keyOf(name), definition));
    if (definition.getErrno() != null) {
      byErrno.put(definition.getErrno(), definition);
    }
    if (definition.own.parent != null) {
      childrenByParent
          .computeIfAbsent(definition.own.parent, parent -> new LinkedHashSet<>())
          .add(definition);
    }
    if (old == null || old == definition) {
      return List.of();
    }
    remove(old);
    return List.copyOf(childrenByParent.getOrDefault(old, Set.of()));
  }

  private void check(ErrorDefinition definition, @Nullable ErrorDefinition old) {
    String name = definition.getName();
    ErrorDefinition parent = definition.own.parent;
    if (parent == null && definition.getParent() != null) {
      throw refusal(definition, "its parent " + definition.getParent() + " is not registered.");
    } else if (parent != null && find(name) != null && parent.isA(name)) {
      throw refusal(definition, "its parent " + definition.getParent() + " leads back to it.");
    }
    for (String spelling : spellings(definition)) {
      ErrorDefinition holder = byCode.get(spelling);
      if (holder != null && holder != old && !maySpellAlike(definition, holder)) {
        throw refusal(
            definition,
            "code %s is already used by %s%s. To change that definition, call override(...) with its name."
                .formatted(
                    spelling,
                    BuiltIns.find(holder.getName()) != null ? "the built-in " : "",
                    holder.getName()));
      }
    }
    Integer errno = definition.getErrno();
    if (errno != null) {
      requireUnused(byErrno.get(errno), old, "errno " + errno, definition);
    }
    for (Class<?> type : definition.getExceptions()) {
      requireUnused(byException.get(type), old, "exception " + type.getName(), definition);
    }
    for (String constraint : definition.getConstraints()) {
      requireUnused(
          byConstraint.get(ViolatedConstraint.keyOf(constraint)),
          old,
          "constraint " + constraint,
          definition);
    }
  }

  /**
   * Several built-in definitions may be sent under one code. It then finds the one of that name,
   * else VALIDATION_FAILED, whose example shows the most, else the first by name.
   */
  private void shareCode(ErrorDefinition changed) {
    String code = changed.getCode();
    if (code.equals(changed.getName()) || BuiltIns.find(changed.getName()) == null) {
      return;
    }
    BuiltIns.all().stream()
        .flatMap(builtIn -> Stream.ofNullable(byCode.get(builtIn.getName())))
        .filter(one -> spellings(one).contains(Codes.key(code)))
        .min(
            Comparator.comparing((ErrorDefinition one) -> !isNamed(one, code))
                .thenComparing(one -> !isNamed(one, Codes.VALIDATION_FAILED))
                .thenComparing(ErrorDefinition::getName))
        .ifPresent(
            first ->
                List.of(code, Codes.key(code)).forEach(spelling -> byCode.put(spelling, first)));
  }

  private static boolean maySpellAlike(ErrorDefinition one, ErrorDefinition other) {
    return BuiltIns.find(one.getName()) != null
        && BuiltIns.find(other.getName()) != null
        && !isNamed(one, other.getName());
  }

  private static boolean isNamed(ErrorDefinition definition, String spelling) {
    return Codes.key(definition.getName()).equals(Codes.key(spelling));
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
      throw refusal(definition, what + " is already used by " + holder.getName() + ".");
    }
  }

  private static IllegalArgumentException refusal(ErrorDefinition definition, String reason) {
    return new IllegalArgumentException("Cannot register " + definition.getName() + ": " + reason);
  }
}
