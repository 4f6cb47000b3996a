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
import org.springframework.boot.convert.DurationStyle;

/** The keys of {@code errors.definitions.<CODE>}, and how the text of each is read. */
public enum DefinitionKey {
  STATUS((builder, text) -> builder.status(status(text))),
  ERRNO((builder, text) -> builder.errno(integer(text))),
  TITLE(ErrorDefinition.Builder::title),
  DETAIL((builder, text) -> builder.detail(text)),
  DESCRIPTION(ErrorDefinition.Builder::description),
  TYPE(ErrorDefinition.Builder::type),
  PARENT((builder, text) -> builder.parent(text)),
  CODE(ErrorDefinition.Builder::code),
  EXPECTED((builder, text) -> builder.expected(flag(text))),
  TRANSIENT((builder, text) -> builder.transientError(flag(text))),
  RETRY_AFTER((builder, text) -> builder.retryAfter(duration(text))),
  LOG_LEVEL((builder, text) -> builder.logLevel(level(text))),
  // These have several values, and DefinitionDraft reads them.
  INFO((builder, text) -> {}),
  REQUIRED_INFO((builder, text) -> {}),
  EXCEPTIONS((builder, text) -> {});

  private static final Map<String, DefinitionKey> BY_KEY =
      Arrays.stream(values()).collect(Collectors.toMap(key -> Codes.key(key.name()), key -> key));

  @SuppressWarnings("ImmutableEnumChecker") // each is a lambda without state
  private final BiConsumer<ErrorDefinition.Builder, String> reader;

  DefinitionKey(BiConsumer<ErrorDefinition.Builder, String> reader) {
    this.reader = reader;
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

  /** Throws an {@link IllegalArgumentException} that says what to write instead. */
  void read(ErrorDefinition.Builder builder, String text) {
    reader.accept(builder, text);
  }

  private static int status(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return integer(text);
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

  private static int integer(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException bad) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a whole number. Write digits only; a comment needs a line of its own.",
          bad);
    }
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false.");
    };
  }

  /** A bare number is seconds, as in the header. */
  private static Duration duration(String text) {
    try {
      return DurationStyle.detectAndParse(text.replace(" ", ""), ChronoUnit.SECONDS);
    } catch (IllegalArgumentException bad) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a duration. Write one like 30s, 5m or 1h.", bad);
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
