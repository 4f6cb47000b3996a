package dev.errorstarter.internal.catalog;

import dev.errorstarter.internal.json.JsonValues;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  private static final OffsetDateTime MOMENT = OffsetDateTime.parse("2030-01-31T12:00:00Z");

  /** Values of the types whose JSON depends on the app's library and on its settings. */
  private static final Map<Class<?>, Object> SAMPLES =
      Stream.<Object>of(
              true,
              1,
              1L,
              BigInteger.ONE,
              1.5,
              new BigDecimal("1.5"),
              UUID.fromString("9a1d7c52-0b3e-4f68-a2c4-5e8f1b6d3a97"),
              MOMENT,
              MOMENT.toInstant(),
              MOMENT.toZonedDateTime(),
              MOMENT.toLocalDateTime(),
              MOMENT.toLocalDate(),
              MOMENT.toLocalTime(),
              MOMENT.toOffsetTime(),
              Year.from(MOMENT),
              YearMonth.from(MOMENT),
              MonthDay.from(MOMENT),
              Date.from(MOMENT.toInstant()),
              Duration.ofMinutes(1),
              Period.ofDays(1),
              OptionalInt.of(1),
              OptionalLong.of(1),
              OptionalDouble.of(1.5),
              new AtomicBoolean(true),
              new byte[] {1})
          .collect(Collectors.toUnmodifiableMap(Object::getClass, sample -> sample));

  /** Returns a value of this key's type, or null if none is at hand. */
  @Nullable Object sample() {
    return sampleOf(ResolvableType.forType(type).toClass());
  }

  /** Returns the type in JSON's words, such as {@code array of integer}; null if it may be any. */
  @Nullable String jsonType(ValueMapper mapper) {
    return jsonType(ResolvableType.forType(type), mapper, new HashSet<>());
  }

  private static @Nullable Object sampleOf(Class<?> type) {
    if (type == Calendar.class || type == GregorianCalendar.class) {
      return GregorianCalendar.from(MOMENT.toZonedDateTime());
    }
    return type.isEnum() && type.getEnumConstants().length > 0
        ? type.getEnumConstants()[0]
        : SAMPLES.get(type);
  }

  private static @Nullable String typeOfData(@Nullable Object data) {
    if (data instanceof Number) {
      return WHOLE_NUMBERS.contains(data.getClass()) ? "integer" : "number";
    } else if (data instanceof List<?>) {
      return "array";
    } else if (data instanceof Map<?, ?>) {
      return "object";
    }
    return data == null ? null : data instanceof Boolean ? "boolean" : "string";
  }

  private static @Nullable String jsonType(
      ResolvableType type, ValueMapper mapper, Set<String> enclosing) {
    Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
    Object sample = sampleOf(raw);
    if (sample != null) {
      return typeOfData(mapper.dataOfSample(sample));
    }
    ResolvableType standsFor =
        raw == Optional.class || raw == AtomicReference.class
            ? type.getGeneric()
            : JsonValues.standIn(raw);
    if (raw == Object.class || !enclosing.add(type.toString())) {
      return null;
    } else if (standsFor != null) {
      return jsonType(standsFor, mapper, enclosing);
    } else if (Number.class.isAssignableFrom(raw)) {
      return WHOLE_NUMBERS.contains(raw) ? "integer" : "number";
    } else if (BeanUtils.isSimpleValueType(raw)
        || TemporalAmount.class.isAssignableFrom(raw)
        || raw == char[].class) {
      return "string";
    }
    ResolvableType itemType =
        Stream.of(Collection.class, BaseStream.class, Iterator.class)
            .filter(container -> container.isAssignableFrom(raw))
            .map(container -> type.as(container).getGeneric())
            .findFirst()
            .orElse(raw.isArray() ? type.getComponentType() : null);
    if (itemType != null) {
      String items = jsonType(itemType, mapper, enclosing);
      return items == null ? "array" : "array of " + items;
    }
    // Any value may hide behind an interface such as Serializable.
    return raw.isInterface() && !Map.class.isAssignableFrom(raw) ? null : "object";
  }
}
