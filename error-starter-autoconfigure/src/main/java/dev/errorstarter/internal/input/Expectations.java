package dev.errorstarter.internal.input;

import dev.errorstarter.internal.json.JsonLibrary;
import java.lang.reflect.AnnotatedElement;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** Says what a Java type expects, in the client's terms. */
final class Expectations {

  private static final int MOST_VALUES = 50;
  private static final OffsetDateTime MOMENT =
      OffsetDateTime.of(2026, 1, 31, 9, 30, 0, 0, ZoneOffset.UTC);

  private static final Map<Class<?>, String> WORDS =
      Map.ofEntries(
          Map.entry(Boolean.class, "true or false"),
          Map.entry(Byte.class, "an integer"),
          Map.entry(Short.class, "an integer"),
          Map.entry(Integer.class, "an integer"),
          Map.entry(Long.class, "an integer"),
          Map.entry(BigInteger.class, "an integer"),
          Map.entry(Character.class, "a single character"),
          Map.entry(String.class, "a string"),
          Map.entry(UUID.class, "a UUID"),
          Map.entry(URI.class, "a URI"),
          Map.entry(URL.class, "a URL"),
          Map.entry(byte[].class, "a Base64 string"),
          Map.entry(Currency.class, "a currency code"),
          Map.entry(ZoneId.class, "a time zone"),
          Map.entry(LocalDate.class, "a date"),
          Map.entry(LocalTime.class, "a time"),
          Map.entry(YearMonth.class, "a year and month"),
          Map.entry(Duration.class, "a duration"),
          Map.entry(Period.class, "a period"),
          Map.entry(LocalDateTime.class, "a date and time"),
          Map.entry(OffsetDateTime.class, "a date and time"),
          Map.entry(ZonedDateTime.class, "a date and time"),
          Map.entry(Instant.class, "a date and time"),
          Map.entry(Date.class, "a date and time"));

  private static final Map<Class<?>, Object> EXAMPLES =
      Map.of(
          LocalDate.class, MOMENT.toLocalDate(),
          LocalTime.class, MOMENT.toLocalTime(),
          YearMonth.class, YearMonth.from(MOMENT),
          Duration.class, Duration.ofMinutes(90),
          LocalDateTime.class, MOMENT.toLocalDateTime(),
          OffsetDateTime.class, MOMENT,
          ZonedDateTime.class, MOMENT.toZonedDateTime(),
          Instant.class, MOMENT.toInstant());

  private Expectations() {}

  /** For a parameter, header, cookie or form field. Returns null for a type of the app's own. */
  static @Nullable String ofText(@Nullable Class<?> type) {
    if (type != null && type.isArray()) {
      return ofText(type.getComponentType());
    }
    return type != null ? scalar(type, constant -> ((Enum<?>) constant).name()) : null;
  }

  /**
   * For a JSON value.
   *
   * @param pattern the property's own date format, if it has one
   */
  static @Nullable String ofJson(Class<?> type, @Nullable String pattern, JsonLibrary library) {
    Function<Object, String> json = value -> String.valueOf(library.toPlain(value));
    String scalar = scalar(type, json);
    Object example = EXAMPLES.get(type);
    if (scalar != null) {
      return example == null
          ? scalar
          : scalar
              + (pattern != null ? " in the form " + pattern : ", such as " + json.apply(example));
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "an array";
    }
    return Map.class.isAssignableFrom(type)
            || !(type.getName().startsWith("java.") || hasValueForm(type))
        ? "an object"
        : null;
  }

  /** For a number that its type cannot hold. */
  static String ofRange(Class<?> type) {
    int bits =
        Map.<Class<?>, Integer>of(Byte.class, 8, Short.class, 16, Integer.class, 32, Long.class, 64)
            .getOrDefault(ClassUtils.resolvePrimitiveIfNecessary(type), 0);
    return bits == 0
        ? "a smaller number"
        : "an integer from " + (-1L << (bits - 1)) + " to " + ~(-1L << (bits - 1));
  }

  static String oneOf(Stream<String> values) {
    List<String> all = values.toList();
    return "one of "
        + String.join(", ", all.subList(0, Math.min(all.size(), MOST_VALUES)))
        + (all.size() > MOST_VALUES ? ", …" : "");
  }

  private static @Nullable String scalar(Class<?> type, Function<Object, String> spelling) {
    Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type);
    if (boxed.isEnum()) {
      return oneOf(Arrays.stream(boxed.getEnumConstants()).map(spelling));
    }
    return WORDS.getOrDefault(boxed, Number.class.isAssignableFrom(boxed) ? "a number" : null);
  }

  private static boolean hasValueForm(Class<?> type) {
    return Stream.<AnnotatedElement>concat(
            Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredFields()))
        .anyMatch(
            member ->
                MergedAnnotations.from(member)
                    .isPresent("com.fasterxml.jackson.annotation.JsonValue"));
  }
}
