package dev.errorstarter.internal.text;

import java.math.BigDecimal;
import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes numbers and dates: plainly, or in one of the formats that MessageFormat names. */
final class ValueFormat {

  /** A client can send 1e999999999, which would take a gigabyte without its exponent. */
  private static final int MOST_ZEROS = 64;

  private static final Pattern CHOICE = Pattern.compile("([^#<≤]+[#<≤])(.*)", Pattern.DOTALL);

  private static final Pattern CURRENCY =
      Pattern.compile("(?is)\\s*number\\s*,(\\s*currency\\s*|.*¤.*)");

  /** Reads a date back from a value's data form, where it is an ISO text. */
  private static final DateTimeFormatter ISO_TEXT =
      new DateTimeFormatterBuilder()
          .appendOptional(DateTimeFormatter.ISO_DATE_TIME)
          .appendOptional(DateTimeFormatter.ISO_LOCAL_DATE)
          .appendOptional(DateTimeFormatter.ISO_LOCAL_TIME)
          .toFormatter(Locale.ROOT);

  private ValueFormat() {}

  /** Tells whether a value is of a JDK type whose toString() is not meant for people. */
  static boolean needsPlainText(Object value) {
    return value.getClass() == Date.class || value instanceof Calendar || value instanceof TimeZone;
  }

  @SuppressWarnings("JavaUtilDate") // apps still pass them
  static String plainText(Object value) {
    if (value instanceof BigDecimal number && hasOrdinarySize(number)) {
      return number.toPlainString();
    } else if (value instanceof Date date && needsPlainText(date)) {
      return date.toInstant().toString();
    } else if (value instanceof Calendar) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(toTemporal(value));
    } else if (value instanceof TimeZone zone) {
      return zone.getID();
    }
    String text = SafeText.of(value);
    if ((value instanceof Double || value instanceof Float) && text.indexOf('E') > 0) {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      return hasOrdinarySize(number) ? number.toPlainString() : text;
    }
    return text;
  }

  /**
   * Returns the value in a format such as {@code date,short}, or null if the format is wrong or the
   * value does not fit it.
   *
   * @param fillChoice fills the placeholders in the text that a choice selects
   */
  static @Nullable String format(
      Object value, String format, Locale locale, UnaryOperator<String> fillChoice) {
    try {
      return parse(format, locale, fillChoice).apply(value);
    } catch (RuntimeException doesNotFit) {
      return null;
    }
  }

  /**
   * Such a format takes the currency from the language, and so would change what an amount means.
   */
  static boolean namesCurrency(String format) {
    return CURRENCY.matcher(format).matches();
  }

  /** Returns what is wrong with a format, or null if it is right. */
  static @Nullable String faultOf(String format) {
    try {
      var unused = parse(format, Locale.ENGLISH, text -> text);
      return null;
    } catch (IllegalArgumentException wrong) {
      return String.valueOf(wrong.getMessage());
    }
  }

  private static Function<Object, String> parse(
      String format, Locale locale, UnaryOperator<String> fillChoice) {
    if (namesCurrency(format)) {
      return ValueFormat::plainText;
    }
    String[] parts = format.split(",", 2);
    String type = parts[0].strip().toLowerCase(Locale.ROOT);
    String style = parts.length > 1 ? parts[1] : "";
    return switch (type) {
      case "number" -> {
        NumberFormat numbers = numberFormat(style.strip(), locale);
        yield value -> numbers.format(toNumber(value));
      }
      case "choice" -> choice(style).andThen(fillChoice);
      default -> {
        DateTimeFormatter dates = dateFormat(type, style.strip()).withLocale(locale);
        yield value -> dates.format(toTemporal(value));
      }
    };
  }

  private static NumberFormat numberFormat(String style, Locale locale) {
    return switch (style.toLowerCase(Locale.ROOT)) {
      case "" -> NumberFormat.getInstance(locale);
      case "integer" -> NumberFormat.getIntegerInstance(locale);
      case "percent" -> NumberFormat.getPercentInstance(locale);
      case "compact_short" ->
          NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.SHORT);
      case "compact_long" -> NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.LONG);
      default -> {
        // DecimalFormat would take a misspelled style for a prefix.
        if (!style.contains("0") && !style.contains("#")) {
          throw new IllegalArgumentException("use integer, percent or a pattern like 0.00");
        }
        yield new DecimalFormat(style, DecimalFormatSymbols.getInstance(locale));
      }
    };
  }

  private static DateTimeFormatter dateFormat(String type, String style) {
    Function<FormatStyle, DateTimeFormatter> localized =
        switch (type) {
          case "date", "dtf_date" -> DateTimeFormatter::ofLocalizedDate;
          case "time", "dtf_time" -> DateTimeFormatter::ofLocalizedTime;
          case "dtf_datetime" -> DateTimeFormatter::ofLocalizedDateTime;
          default ->
              throw new IllegalArgumentException("use number, date, time, dtf_datetime or choice");
        };
    String name = style.isEmpty() ? "MEDIUM" : style.toUpperCase(Locale.ROOT);
    return switch (name) {
      case "SHORT", "MEDIUM", "LONG", "FULL" -> localized.apply(FormatStyle.valueOf(name));
      default -> DateTimeFormatter.ofPattern(style);
    };
  }

  /** ChoiceFormat sees only the limits, since it would read an apostrophe in a text as a quote. */
  private static Function<Object, String> choice(String style) {
    List<String> texts = new ArrayList<>();
    StringJoiner limits = new StringJoiner("|");
    for (int start = 0; start <= style.length(); ) {
      int bar = Template.indexOutsideBraces(style, '|', start);
      int end = bar >= 0 ? bar : style.length();
      Matcher choice = CHOICE.matcher(style.substring(start, end));
      if (!choice.matches()) {
        throw new IllegalArgumentException("write choices like 0#none|1#one|1<many");
      }
      limits.add(choice.group(1).strip() + texts.size());
      texts.add(choice.group(2));
      start = end + 1;
    }
    ChoiceFormat indexes = new ChoiceFormat(limits.toString());
    return value -> texts.get(Integer.parseInt(indexes.format(toNumber(value).doubleValue())));
  }

  /** A default from a properties file is a text. */
  private static Number toNumber(Object given) {
    Object value =
        given instanceof String text && text.length() <= MOST_ZEROS
            ? new BigDecimal(text.strip())
            : given;
    if (value instanceof BigDecimal number && !hasOrdinarySize(number)) {
      throw new IllegalArgumentException("The number is too long without its exponent");
    }
    return (Number) value;
  }

  @SuppressWarnings("JavaUtilDate") // apps still pass them
  private static TemporalAccessor toTemporal(Object value) {
    if (value instanceof Instant instant) {
      return instant.atZone(ZoneOffset.UTC);
    } else if (value instanceof Date date) {
      // The toInstant() of a java.sql.Date throws.
      return Instant.ofEpochMilli(date.getTime()).atZone(ZoneId.systemDefault());
    } else if (value instanceof Calendar calendar) {
      return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
    } else if (value instanceof String text) {
      return ISO_TEXT.parseBest(
          text, ZonedDateTime::from, LocalDateTime::from, LocalDate::from, LocalTime::from);
    }
    return (TemporalAccessor) value;
  }

  private static boolean hasOrdinarySize(BigDecimal number) {
    return number.scale() >= -MOST_ZEROS && number.scale() - number.precision() <= MOST_ZEROS;
  }
}
