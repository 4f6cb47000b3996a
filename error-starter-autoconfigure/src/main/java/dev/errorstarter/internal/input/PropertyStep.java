package dev.errorstarter.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One step from an object to a value inside it, in Java's terms.
 *
 * @param property the name of a bean's property; null for an element
 * @param key the index or key of an element; null if it has none, as in a set
 */
public record PropertyStep(@Nullable String property, @Nullable Object key) {

  private static final Pattern PART = Pattern.compile("\\[([^]]*)]|([^.\\[]+)");

  /** Reads one of Spring's field paths, such as {@code lines[1].quantity}. */
  static List<PropertyStep> parse(String field) {
    List<PropertyStep> steps = new ArrayList<>();
    for (Matcher part = PART.matcher(field); part.find(); ) {
      String key = part.group(1);
      steps.add(new PropertyStep(part.group(2), key == null || key.isEmpty() ? null : key));
    }
    return steps;
  }

  /** Writes steps as one of Spring's field paths. Returns null if there are none. */
  static @Nullable String toField(List<PropertyStep> steps) {
    StringBuilder field = new StringBuilder();
    for (PropertyStep step : steps) {
      if (step.property() != null) {
        field.append(field.isEmpty() ? "" : ".").append(step.property());
      } else {
        field.append('[').append(step.key() != null ? step.key() : "").append(']');
      }
    }
    return field.isEmpty() ? null : field.toString();
  }
}
