package dev.errorstarter.internal.catalog;

import dev.errorstarter.internal.json.JsonValues;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.time.temporal.TemporalAmount;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * What a client may expect under one key of a code's info.
 *
 * @param type {@code Object} if nothing declares one
 * @param always whether the definition requires the key, or has a default for it
 */
public record InfoKey(String name, Type type, boolean always) {
  private static final Set<Class<?>> WHOLE_NUMBERS =
      Set.of(
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          AtomicInteger.class,
          AtomicLong.class);

  /** Returns the type in JSON's words, such as {@code array of integer}; null if it may be any. */
  @Nullable String jsonType() {
    return jsonType(ResolvableType.forType(type), new HashSet<>());
  }

  private static @Nullable String jsonType(ResolvableType type, Set<String> enclosing) {
    Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
    ResolvableType standsFor = raw == Optional.class ? type.getGeneric() : JsonValues.standIn(raw);
    if (raw == Object.class || !enclosing.add(type.toString())) {
      return null;
    } else if (standsFor != null) {
      return jsonType(standsFor, enclosing);
    } else if (raw == Boolean.class) {
      return "boolean";
    } else if (Number.class.isAssignableFrom(raw)) {
      return WHOLE_NUMBERS.contains(raw) ? "integer" : "number";
    } else if (BeanUtils.isSimpleValueType(raw)
        || TemporalAmount.class.isAssignableFrom(raw)
        || raw == byte[].class
        || raw == char[].class) {
      return "string";
    } else if (raw.isArray() || Collection.class.isAssignableFrom(raw)) {
      String items =
          jsonType(
              raw.isArray() ? type.getComponentType() : type.asCollection().getGeneric(),
              enclosing);
      return items == null ? "array" : "array of " + items;
    }
    // Any value may hide behind an interface such as Serializable.
    return raw.isInterface() && !Map.class.isAssignableFrom(raw) ? null : "object";
  }
}
