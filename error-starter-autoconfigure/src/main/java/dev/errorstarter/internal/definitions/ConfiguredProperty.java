package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * One property as one property source holds it, with its placeholders not yet resolved.
 *
 * @param path the parts of its name after {@code errors.definitions}: the code, the key, and any
 *     more; empty for a property outside that prefix
 */
record ConfiguredProperty(
    String name, List<String> path, @Nullable Object value, PropertySource<?> source) {

  /** Matches a file's extension, or the hint that stands for one, as in {@code shop[.yaml]}. */
  private static final Pattern YAML_EXTENSION = Pattern.compile("(?i)\\.ya?ml$|\\[\\.ya?ml]");

  static ConfiguredProperty of(String name, List<String> path, PropertySource<?> source) {
    return new ConfiguredProperty(name, path, source.getProperty(name), source);
  }

  /** Returns the file and position of the value, or null if it does not come from a file. */
  @Nullable TextResourceOrigin origin() {
    return OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin origin
        ? origin
        : null;
  }

  /** Returns {@code application.yml:14}, or else the name of the property source. */
  String describeOrigin() {
    TextResourceOrigin origin = origin();
    if (origin == null || origin.getResource() == null || origin.getLocation() == null) {
      return source.getName();
    }
    return requireNonNullElse(origin.getResource().getFilename(), source.getName())
        + ":"
        + (origin.getLocation().getLine() + 1);
  }

  boolean isBlank() {
    return value == null || value.toString().isBlank();
  }

  boolean isFromYaml() {
    TextResourceOrigin origin = origin();
    return origin != null
        && origin.getResource() != null
        && YAML_EXTENSION
            .matcher(source.getName() + " " + origin.getResource().getFilename())
            .find();
  }

  boolean isEnvironmentVariable() {
    return source instanceof SystemEnvironmentPropertySource;
  }

  @SuppressWarnings("ReferenceEquality") // PropertySource.equals compares only the names
  boolean hasSameSourceAs(ConfiguredProperty other) {
    return source == other.source;
  }

  @Override
  public String toString() {
    return name + " (" + describeOrigin() + ")";
  }
}
