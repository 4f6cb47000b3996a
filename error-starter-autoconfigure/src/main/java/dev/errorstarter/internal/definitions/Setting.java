package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.PropertySource;

/**
 * One property under {@code errors.definitions}.
 *
 * @param path the parts of its name after that prefix: the code, the key, and any more
 */
record Setting(String name, List<String> path, @Nullable Object value, PropertySource<?> source) {

  /** Returns {@code application.yml:14}, or else the name of the source. */
  String where() {
    if (OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin text
        && text.getResource() != null
        && text.getLocation() != null) {
      return requireNonNullElse(text.getResource().getFilename(), source.getName())
          + ":"
          + (text.getLocation().getLine() + 1);
    }
    return source.getName();
  }

  boolean isBlank() {
    return value == null || value.toString().isBlank();
  }

  boolean isFromYaml() {
    return where().matches("(?i).*\\.ya?ml:\\d+");
  }

  @Override
  public String toString() {
    return name + " (" + where() + ")";
  }
}
