package dev.errorstarter.internal.text;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what an object shows to any caller, for the places that have no JSON library. */
final class PublicProperties {
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu})(\\w*)");
  private static final Pattern PROXY = Pattern.compile("\\$\\$|\\$HibernateProxy|\\$Proxy\\d");

  private PublicProperties() {}

  static boolean isOfJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  /** Returns the class that the app wrote, also for a proxy that extends it. */
  static Class<?> userClassOf(Object value) {
    Class<?> type = value.getClass();
    return isProxy(type) && type.getSuperclass() != null ? type.getSuperclass() : type;
  }

  /** Returns the content of an optional or a reference, and any other value as it is. */
  static @Nullable Object unwrap(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value instanceof AtomicReference<?> reference ? reference.get() : value;
  }

  /** Reads the record components, or the public getters and fields, that have a wanted name. */
  static Map<String, @Nullable Object> read(Object value, Predicate<String> wanted) {
    Class<?> type = userClassOf(value);
    Map<String, @Nullable Object> properties =
        type.isRecord() ? new LinkedHashMap<>() : new TreeMap<>();
    if (isOfJdk(type) || value instanceof Throwable || MaskedValues.isScalar(value)) {
      return properties;
    } else if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        if (wanted.test(component.getName())) {
          properties.put(component.getName(), call(component.getAccessor(), value));
        }
      }
      return properties;
    }
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && wanted.test(field.getName())) {
        properties.put(field.getName(), unlessLazy(valueOf(field, value)));
      }
    }
    for (Method method : type.getMethods()) {
      Matcher getter = GETTER.matcher(method.getName());
      if (getter.matches() && isGetter(method)) {
        String name = Character.toLowerCase(getter.group(1).charAt(0)) + getter.group(2);
        if (wanted.test(name)) {
          properties.put(name, unlessLazy(call(method, value)));
        }
      }
    }
    return properties;
  }

  static @Nullable Object valueOf(Field field, Object owner) {
    try {
      return field.trySetAccessible() ? field.get(owner) : null;
    } catch (IllegalAccessException closedModule) {
      return null;
    }
  }

  static @Nullable Object call(Method getter, Object owner) {
    try {
      getter.trySetAccessible();
      return getter.invoke(owner);
    } catch (ReflectiveOperationException | RuntimeException unreadable) {
      return ValueText.CUT;
    }
  }

  /** A method that returns a resource, such as getInputStream(), opens it. */
  private static boolean isGetter(Method method) {
    return method.getParameterCount() == 0
        && !Modifier.isStatic(method.getModifiers())
        && !isOfJdk(method.getDeclaringClass())
        && method.getReturnType() != void.class
        && !AutoCloseable.class.isAssignableFrom(method.getReturnType());
  }

  /** A proxy or a library's own collection may be a lazy relation, which a query would load. */
  private static @Nullable Object unlessLazy(@Nullable Object value) {
    boolean mayBeLazy =
        (value instanceof Collection<?> || value instanceof Map<?, ?>)
            ? !isOfJdk(value.getClass()) && !value.getClass().getName().startsWith("kotlin.")
            : value != null && isProxy(value.getClass());
    return mayBeLazy ? ValueText.CUT : value;
  }

  private static boolean isProxy(Class<?> type) {
    return PROXY.matcher(type.getName()).find();
  }
}
