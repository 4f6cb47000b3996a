package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.InterfaceReport;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.GenericTypeResolver;
import org.springframework.util.ClassUtils;

/** The error interfaces among an app's beans, and the types of the info that they send. */
public final class ErrorInterfaces implements InfoTypeSource {

  private final Map<String, Map<String, Type>> types = new HashMap<>();

  public ErrorInterfaces(Set<Class<?>> interfaces, ErrorRegistry registry) {
    for (Class<?> owner : interfaces) {
      for (InterfaceReport.SentInfo info : InterfaceReport.of(owner, registry).sent()) {
        Type type = GenericTypeResolver.resolveType(info.type(), owner);
        types
            .computeIfAbsent(info.definition(), name -> new LinkedHashMap<>())
            .merge(
                info.key(),
                type instanceof Class<?> plain
                    ? ClassUtils.resolvePrimitiveIfNecessary(plain)
                    : type,
                ErrorInterfaces::common);
      }
    }
  }

  /** Finds the interfaces without creating a bean, so the registry can ask while it is made. */
  public static Set<Class<?>> among(ListableBeanFactory beans) {
    Set<Class<?>> found = new LinkedHashSet<>();
    for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
      Class<?> type = beans.getType(name, false);
      if (type != null) {
        Stream.concat(Stream.of(type), ClassUtils.getAllInterfacesForClassAsSet(type).stream())
            .filter(candidate -> candidate.isAnnotationPresent(ErrorInterface.class))
            .forEach(found::add);
      }
    }
    return found;
  }

  /**
   * Primitives are boxed. A key that two methods give different types has a type that fits both.
   */
  @Override
  public Map<String, Type> infoTypesOf(ErrorDefinition definition) {
    return Collections.unmodifiableMap(types.getOrDefault(definition.getName(), Map.of()));
  }

  private static Type common(Type one, Type other) {
    if (one.getTypeName().equals(other.getTypeName())) {
      return one;
    }
    return Set.of(one, other).equals(Set.of(Integer.class, Long.class)) ? Long.class : Object.class;
  }
}
