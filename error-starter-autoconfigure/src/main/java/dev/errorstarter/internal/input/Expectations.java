package dev.errorstarter.internal.input;

import dev.errorstarter.internal.classes.PerClass;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.JsonValues;
import dev.errorstarter.internal.json.ReadFailure;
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
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FormFieldPart;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.MultipartFile;

/** Says what a Java type expects, in the client's terms. */
public final class Expectations {

  private static final OffsetDateTime EXAMPLE_TIME =
      OffsetDateTime.of(2026, 1, 31, 9, 30, 0, 0, ZoneOffset.UTC);

  private static final Map<Class<?>, String> DESCRIPTIONS =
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
          Map.entry(MultipartFile.class, "a file"),
          Map.entry(FilePart.class, "a file"),
          Map.entry(FormFieldPart.class, "a text"),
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
          LocalDate.class, EXAMPLE_TIME.toLocalDate(),
          LocalTime.class, EXAMPLE_TIME.toLocalTime(),
          YearMonth.class, YearMonth.from(EXAMPLE_TIME),
          Duration.class, Duration.ofMinutes(90),
          LocalDateTime.class, EXAMPLE_TIME.toLocalDateTime(),
          OffsetDateTime.class, EXAMPLE_TIME,
          ZonedDateTime.class, EXAMPLE_TIME.toZonedDateTime(),
          Instant.class, EXAMPLE_TIME.toInstant());

  private static final Map<Class<?>, Integer> BITS =
      Map.of(Byte.class, 8, Short.class, 16, Integer.class, 32, Long.class, 64);
  private static final Pattern INTEGER = Pattern.compile("\\s*([+-]?)0*+(\\d++)\\s*");

  private static final ClassValue<Boolean> IS_OBJECT =
      new PerClass<>(
          type ->
              Map.class.isAssignableFrom(type)
                  || !(type.getName().startsWith("java.") || JsonValues.standIn(type) != null));

  private Expectations() {}

  /** Describes a parameter, header, cookie or form field, or returns null for an unknown type. */
  public static @Nullable Expected ofText(
      @Nullable Class<?> type, @Nullable String pattern, @Nullable Object value) {
    if (type != null && type.isArray()) {
      return ofText(type.getComponentType(), pattern, value);
    }
    // Spring takes the ISO form of a java.time value whatever other format is set.
    return type != null ? scalar(type, pattern, value, Object::toString) : null;
  }

  /** Describes a JSON value or key. The result does not depend on what the client wrote. */
  static @Nullable Expected ofJson(ReadFailure.BadValue bad, JsonLibrary library) {
    Class<?> type = bad.type();
    if (type == null) {
      return null;
    }
    if (type.isEnum()) {
      return EnumSpellings.describe(type, library, spelling -> library.readScalar(spelling, type));
    }
    Expected scalar =
        scalar(type, bad.pattern(), null, value -> String.valueOf(library.toPlain(value)));
    if (scalar != null || bad.reason() == ReadFailure.Reason.WRONG_KEY) {
      return scalar;
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return Expected.of("an array");
    }
    return IS_OBJECT.get(type) ? Expected.of("an object") : null;
  }

  /** Describes the numbers that a type can hold. */
  static Expected ofRange(Class<?> type) {
    int bits = BITS.getOrDefault(ClassUtils.resolvePrimitiveIfNecessary(type), 0);
    return Expected.of(
        bits == 0
            ? "a smaller number"
            : "an integer from " + (-1L << (bits - 1)) + " to " + ~(-1L << (bits - 1)));
  }

  private static @Nullable Expected scalar(
      Class<?> type,
      @Nullable String pattern,
      @Nullable Object value,
      Function<Object, String> spelling) {
    Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type);
    if (boxed.isEnum()) {
      return Expected.oneOf(
          Arrays.stream(boxed.getEnumConstants())
              .map(constant -> ((Enum<?>) constant).name())
              .toList());
    } else if (overflows(boxed, value)) {
      return ofRange(boxed);
    }
    String description =
        DESCRIPTIONS.getOrDefault(boxed, Number.class.isAssignableFrom(boxed) ? "a number" : null);
    Object example = EXAMPLES.get(boxed);
    if (pattern != null && (example != null || boxed == Date.class)) {
      return Expected.of(
          (boxed == Date.class ? "a date" : description) + " in the form " + pattern);
    }
    return description == null
        ? null
        : Expected.of(
            example != null ? description + ", such as " + spelling.apply(example) : description);
  }

  /** Tells whether a text is an integer that is too large for its type. */
  static boolean overflows(Class<?> type, @Nullable Object value) {
    Integer bits = BITS.get(ClassUtils.resolvePrimitiveIfNecessary(type));
    if (bits == null || !(value instanceof String text)) {
      return false;
    }
    Matcher number = INTEGER.matcher(text);
    return number.matches()
        && (number.group(2).length() > 19
            || new BigInteger(number.group(1) + number.group(2)).bitLength() >= bits);
  }
}
