package dev.errorstarter.internal.input;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a value should have been, in the client's terms.
 *
 * @param text such as "an integer"
 * @param allowed all values that would do, if the type has a fixed set of them
 */
public record Expected(String text, List<?> allowed) {
  private static final int MOST_IN_TEXT = 50;

  public static Expected of(String text) {
    return new Expected(text, List.of());
  }

  static Expected oneOf(List<?> values) {
    return new Expected("one of " + listed(values), List.copyOf(values));
  }

  /** Describes an entry of a map, given what its key should have been. */
  static Expected ofKey(@Nullable Expected key) {
    return key != null
        ? new Expected("under a key that is " + key.text, key.allowed)
        : of("under a valid key");
  }

  static String listed(List<?> values) {
    return values.stream()
            .limit(MOST_IN_TEXT)
            .map(String::valueOf)
            .collect(Collectors.joining(", "))
        + (values.size() > MOST_IN_TEXT ? ", …" : "");
  }
}
