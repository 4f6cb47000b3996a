package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Spelling;
import dev.errorstarter.internal.text.Statuses;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.convert.ConversionException;

/** The keys of {@code errors.definitions.<CODE>}, and how the text of each is read. */
public enum DefinitionKey {
  STATUS((builder, text) -> builder.status(parseStatus(text))),
  ERRNO((builder, text) -> builder.errno(parseInteger(text))),
  TITLE(ErrorDefinition.Builder::title),
  DETAIL((builder, text) -> builder.detail(text)),
  DESCRIPTION(ErrorDefinition.Builder::description),
  TYPE(ErrorDefinition.Builder::type),
  PARENT((builder, text) -> builder.parent(text)),
  CODE(ErrorDefinition.Builder::code),
  EXPECTED((builder, text) -> builder.expected(parseBoolean(text))),
  TRANSIENT((builder, text) -> builder.transientError(parseBoolean(text))),
  RETRY_AFTER((builder, text) -> builder.retryAfter(parseDuration(text))),
  LOG_LEVEL((builder, text) -> builder.logLevel(level(text))),
  // These have several values, and DefinitionDraft reads them.
  INFO((builder, text) -> {}),
  REQUIRED_INFO((builder, text) -> {}),
  EXCEPTIONS((builder, text) -> {});

  private static final Map<String, DefinitionKey> BY_KEY =
      Arrays.stream(values()).collect(Collectors.toMap(key -> Codes.key(key.name()), key -> key));

  @SuppressWarnings("ImmutableEnumChecker") // each is a lambda without state
  private final BiConsumer<ErrorDefinition.Builder, String> setter;

  DefinitionKey(BiConsumer<ErrorDefinition.Builder, String> setter) {
    this.setter = setter;
  }

  static @Nullable DefinitionKey find(String name) {
    return BY_KEY.get(Codes.key(name));
  }

  static List<String> names() {
    return Arrays.stream(values()).map(key -> Codes.kebab(key.name())).toList();
  }

  boolean isList() {
    return this == REQUIRED_INFO || this == EXCEPTIONS;
  }

  boolean isText() {
    return this == TITLE || this == DETAIL || this == DESCRIPTION || this == CODE || this == PARENT;
  }

  /**
   * Sets this key, or throws an {@link IllegalArgumentException} that says what to write instead.
   */
  void apply(ErrorDefinition.Builder builder, String text) {
    setter.accept(builder, text);
  }

  private static int parseStatus(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return parseInteger(text);
    }
    Integer status = Statuses.byName(text);
    if (status == null) {
      throw new IllegalArgumentException(
          "'%s' is not an error status. Use a number from 400 to 599, or its name.%s"
              .formatted(
                  text,
                  Spelling.suggest(
                      text, Statuses.named().stream().map(Statuses::code).toList(), "")));
    }
    return status;
  }

  private static int parseInteger(String text) {
    try {
      return convert(text, Integer.class);
    } catch (ConversionException invalid) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a whole number. Write digits only; a comment needs a line of its own.",
          invalid);
    }
  }

  private static boolean parseBoolean(String text) {
    try {
      return convert(text, Boolean.class);
    } catch (ConversionException invalid) {
      throw new IllegalArgumentException("'" + text + "' is neither true nor false.", invalid);
    }
  }

  private static <T> T convert(String text, Class<T> type) {
    T value = ApplicationConversionService.getSharedInstance().convert(text, type);
    if (value == null) {
      throw new IllegalArgumentException(
          "the value has only white space. Write one, or remove the key.");
    }
    return value;
  }

  /** A bare number is seconds, as in the Retry-After header. */
  private static Duration parseDuration(String text) {
    try {
      return DurationStyle.detectAndParse(text.replace(" ", ""), ChronoUnit.SECONDS);
    } catch (IllegalArgumentException invalid) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a duration. Write one like 30s, 5m or 1h.", invalid);
    }
  }

  public static System.Logger.Level level(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "trace" -> System.Logger.Level.TRACE;
      case "debug" -> System.Logger.Level.DEBUG;
      case "info" -> System.Logger.Level.INFO;
      case "warn", "warning" -> System.Logger.Level.WARNING;
      case "error", "fatal" -> System.Logger.Level.ERROR;
      // YAML reads a bare "off" as false.
      case "off", "false" -> System.Logger.Level.OFF;
      default ->
          throw new IllegalArgumentException(
              "'" + text + "' is not a log level. Use trace, debug, info, warn, error or off.");
    };
  }
}
