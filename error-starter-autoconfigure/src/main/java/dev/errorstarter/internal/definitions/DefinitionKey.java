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
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.convert.DurationStyle;

/** The keys of {@code errors.definitions.<CODE>}, each with the type that the binder gives it. */
public enum DefinitionKey {
  STATUS(String.class, (builder, text) -> builder.status(parseStatus(text))),
  ERRNO(Integer.class, ErrorDefinition.Builder::errno),
  TITLE(String.class, ErrorDefinition.Builder::title),
  DETAIL(String.class, (builder, text) -> builder.detail(text)),
  DESCRIPTION(String.class, ErrorDefinition.Builder::description),
  TYPE(String.class, ErrorDefinition.Builder::type),
  PARENT(String.class, (builder, text) -> builder.parent(text)),
  CODE(String.class, ErrorDefinition.Builder::code),
  EXPECTED(Boolean.class, ErrorDefinition.Builder::expected),
  TRANSIENT(Boolean.class, ErrorDefinition.Builder::transientError),
  RETRY_AFTER(String.class, (builder, text) -> builder.retryAfter(parseDuration(text))),
  LOG_LEVEL(String.class, (builder, text) -> builder.logLevel(level(text))),
  // These have several values, and DefinitionDraft sets them one by one.
  INFO(Bindable.mapOf(String.class, Object.class)),
  REQUIRED_INFO(Bindable.listOf(Object.class)),
  EXCEPTIONS(Bindable.listOf(Object.class)),
  CONSTRAINTS(Bindable.listOf(Object.class));

  private static final Map<String, DefinitionKey> BY_KEY =
      Arrays.stream(values()).collect(Collectors.toMap(key -> Codes.key(key.name()), key -> key));

  @SuppressWarnings("ImmutableEnumChecker") // a Bindable is immutable
  private final Bindable<?> type;

  @SuppressWarnings("ImmutableEnumChecker") // it only caches its own text
  private final ConfigurationPropertyName propertyName =
      ConfigurationPropertyName.of(Codes.kebab(name()));

  @SuppressWarnings("ImmutableEnumChecker") // each is a lambda without state
  private final BiConsumer<ErrorDefinition.Builder, Object> setter;

  <T> DefinitionKey(Class<T> type, BiConsumer<ErrorDefinition.Builder, T> setter) {
    this.type = Bindable.of(type);
    this.setter = (builder, value) -> setter.accept(builder, type.cast(value));
  }

  DefinitionKey(Bindable<?> type) {
    this.type = type;
    this.setter = (builder, value) -> {};
  }

  static @Nullable DefinitionKey find(String name) {
    return BY_KEY.get(Codes.key(name));
  }

  static List<String> names() {
    return Arrays.stream(values()).map(key -> key.propertyName.toString()).toList();
  }

  ConfigurationPropertyName propertyName() {
    return propertyName;
  }

  Bindable<?> type() {
    return type;
  }

  /**
   * Sets this key, or throws an {@link IllegalArgumentException} that says what to write instead.
   */
  void set(ErrorDefinition.Builder builder, Object value) {
    setter.accept(builder, value);
  }

  private static int parseStatus(String text) {
    Integer status = text.matches("\\d{1,9}") ? Integer.valueOf(text) : Statuses.byName(text);
    if (status == null) {
      throw new IllegalArgumentException(
          "'%s' is not an error status. Use a number from 400 to 599, or its name.%s"
              .formatted(
                  text,
                  Spelling.suggest(
                      text,
                      Statuses.named().stream().map(Statuses::code).toList(),
                      text.contains("#") ? " A comment needs a line of its own." : "")));
    }
    return status;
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
