package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin.Location;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;

/**
 * One property as one property source holds it, with its placeholders not yet resolved.
 *
 * @param path the parts of its name after {@code errors.definitions}: the code, the key, and any
 *     more; empty for a property outside that prefix
 */
record ConfiguredProperty(String name, List<String> path, Object value, PropertySource<?> source) {
  /** Matches a file's extension, or the hint that stands for one, as in {@code shop[.yaml]}. */
  private static final Pattern YAML_EXTENSION = Pattern.compile("(?i)\\.ya?ml$|[\\[=]\\.ya?ml]");

  /** Returns null if the source does not set the property. */
  static @Nullable ConfiguredProperty find(
      String name, List<String> path, PropertySource<?> source) {
    Object value = source.getProperty(name);
    return value != null ? new ConfiguredProperty(name, path, value, source) : null;
  }

  ConfiguredProperty at(List<String> otherPath) {
    return new ConfiguredProperty(name, otherPath, value, source);
  }

  String code() {
    return path.get(0);
  }

  /** Returns the key that follows the code, or null if there is no known one. */
  @Nullable DefinitionKey key() {
    return path.size() > 1 ? DefinitionKey.find(path.get(1)) : null;
  }

  /**
   * Returns the value as text. A property source that is built in code may hold lists and classes.
   */
  String text() {
    return textOf(value);
  }

  @Nullable Resource file() {
    return OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin origin
        ? origin.getResource()
        : null;
  }

  /** Returns where the value begins in its file. */
  @Nullable Location location() {
    return OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin origin
        ? origin.getLocation()
        : null;
  }

  boolean isFromYaml() {
    Resource file = file();
    return file != null
        && YAML_EXTENSION.matcher(source.getName() + " " + file.getFilename()).find();
  }

  boolean isEnvironmentVariable() {
    return source instanceof SystemEnvironmentPropertySource;
  }

  /** Returns {@code application.yml:14}, or else the name of the property source. */
  String describeOrigin() {
    Resource file = file();
    Location location = location();
    return file != null && location != null
        ? requireNonNullElse(file.getFilename(), source.getName()) + ":" + (location.getLine() + 1)
        : source.getName();
  }

  @Override
  public String toString() {
    return name + " (" + describeOrigin() + ")";
  }

  static boolean isIndex(String part) {
    return part.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static String textOf(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(ConfiguredProperty::textOf).collect(Collectors.joining(","));
    } else if (value instanceof Object[] items) {
      return textOf(Arrays.asList(items));
    }
    return value instanceof Class<?> type ? type.getName() : Objects.toString(value, "");
  }
}
