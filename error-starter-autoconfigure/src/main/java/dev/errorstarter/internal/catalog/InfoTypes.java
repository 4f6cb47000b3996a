package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.ExceptionGetters;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.chain.InterfaceReport;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.text.Secrets;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Finds the info keys of a code and their types, in its definition and the error interfaces. */
public final class InfoTypes {
  private final Map<String, Map<String, Type>> parameters = new HashMap<>();
  private final Secrets secrets;

  /**
   * Primitives are boxed. A key that two methods give different types has a type that fits both.
   */
  public InfoTypes(Set<Class<?>> interfaces, ErrorRegistry registry, Secrets secrets) {
    this.secrets = secrets;
    for (Class<?> owner : interfaces) {
      for (InterfaceReport.SentInfo info : Internals.get().check(owner, registry).sent()) {
        Type type = GenericTypeResolver.resolveType(info.type(), owner);
        parameters
            .computeIfAbsent(info.definition(), name -> new TreeMap<>())
            .merge(
                info.key(),
                type instanceof Class<?> plain
                    ? ClassUtils.resolvePrimitiveIfNecessary(plain)
                    : type,
                InfoTypes::common);
      }
    }
  }

  /** Returns the definition's own keys, and then the others by name. */
  public List<InfoKey> of(ErrorDefinition definition) {
    Map<String, Type> declared = parameters.getOrDefault(definition.getName(), Map.of());
    Set<String> names = InfoKeys.of(definition);
    names.addAll(declared.keySet());
    // A placeholder such as {room.id} is no key of its own if it reads into another.
    Set<String> all = Set.copyOf(names);
    names.removeIf(
        name ->
            InfoKeys.readsInto(name, all)
                && !declared.containsKey(name)
                && !definition.getRequiredInfo().containsKey(name)
                && !definition.getInfo().containsKey(name));
    return names.stream()
        .map(
            name ->
                new InfoKey(
                    name,
                    typeOf(
                        name,
                        definition,
                        declared.getOrDefault(
                            name, requireNonNullElse(getterType(name, definition), Object.class))),
                    definition.getRequiredInfo().containsKey(name) || hasDefault(name, definition)))
        .toList();
  }

  /** A default that reads a mapped exception is left out where that has no value. */
  private static boolean hasDefault(String name, ErrorDefinition definition) {
    Object value = definition.getInfo().get(name);
    return value != null
        && !(value instanceof String template && template.contains("{" + ExceptionGetters.PREFIX));
  }

  /** Returns the type of the getters that a default reads, or null if it is no such default. */
  private static @Nullable Type getterType(String name, ErrorDefinition definition) {
    String placeholder = ExceptionGetters.wholePlaceholderOf(definition.getInfo().get(name));
    return placeholder == null
        ? null
        : definition.getExceptions().stream()
            .map(exception -> ExceptionGetters.find(exception, placeholder))
            .filter(Objects::nonNull)
            .<Type>map(
                getter ->
                    getter.getGenericReturnType() instanceof Class<?> plain
                        ? ClassUtils.resolvePrimitiveIfNecessary(plain)
                        : getter.getGenericReturnType())
            .reduce(InfoTypes::common)
            .orElse(null);
  }

  private Type typeOf(String name, ErrorDefinition definition, Type declared) {
    // The required type holds however the error is made, so a parameter only adds type arguments.
    Class<?> required = definition.getRequiredInfo().getOrDefault(name, Object.class);
    Class<?> given = ResolvableType.forType(declared).toClass();
    Type type = required == Object.class || required == given ? declared : required;
    return isMasked(name, type) ? String.class : type;
  }

  /** Tells whether clients get a mask for every value of this type under this key. */
  public boolean isMasked(String name, Type type) {
    Class<?> plain = ResolvableType.forType(type).toClass();
    boolean mayBeNumber = Number.class.isAssignableFrom(plain) || plain == Object.class;
    return secrets.hides(name, plain == Boolean.class ? (Object) true : mayBeNumber ? 1 : "");
  }

  private static Type common(Type one, Type other) {
    if (one.getTypeName().equals(other.getTypeName())) {
      return one;
    }
    return Set.of(one, other).equals(Set.of(Integer.class, Long.class)) ? Long.class : Object.class;
  }
}
