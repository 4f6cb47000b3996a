package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits property names into a code, a key and the rest. */
final class SettingNames {

  static final String PREFIX = "errors.definitions";

  private static final String VARIABLE_PREFIX = "ERRORS_DEFINITIONS_";

  private SettingNames() {}

  /** Returns the parts after the prefix, or null for another property. */
  static @Nullable List<String> ofProperty(String name) {
    if (!name.regionMatches(true, 0, PREFIX, 0, PREFIX.length())
        || (name.length() > PREFIX.length() && ".[".indexOf(name.charAt(PREFIX.length())) < 0)) {
      return null;
    }
    List<String> parts = new ArrayList<>(3);
    for (int start = PREFIX.length(); start < name.length(); ) {
      boolean bracket = name.charAt(start) == '[';
      int end = start + 1;
      while (end < name.length()
          && (bracket
              ? name.charAt(end) != ']'
              : name.charAt(end) != '.' && name.charAt(end) != '[')) {
        end++;
      }
      // "a.[b]" is the same as "a[b]".
      if (bracket || end > start + 1 || end == name.length()) {
        parts.add(name.substring(start + 1, end).strip());
      }
      start = bracket ? end + 1 : end;
    }
    return parts;
  }

  /**
   * Tells whether a name was surely meant to be under the prefix, as errors.definition.X.status.
   */
  static boolean isMistyped(String name) {
    if (!name.regionMatches(true, 0, "error", 0, "error".length())) {
      return false;
    }
    String[] parts = name.toLowerCase(Locale.ROOT).split("\\.", -1);
    return parts.length > 3
        && DefinitionKey.find(parts[3]) != null
        && Spelling.distance(parts[0] + "." + parts[1], PREFIX) <= 2;
  }

  /**
   * Does the same for an environment variable, where an underscore may or may not end the code. A
   * code that is defined already settles that; else the key is taken to be a plain one.
   */
  static @Nullable List<String> ofVariable(String name, Predicate<String> isDefined) {
    if (!name.regionMatches(true, 0, VARIABLE_PREFIX, 0, VARIABLE_PREFIX.length())) {
      return ofProperty(name);
    }
    List<String> words = List.of(name.substring(VARIABLE_PREFIX.length()).split("_+", 0));
    List<String> best = null;
    int bestRank = -1;
    for (int end = 1; end < words.size(); end++) {
      String code = String.join("_", words.subList(0, end));
      List<String> key = keyOf(words.subList(end, words.size()));
      DefinitionKey known = DefinitionKey.find(key.get(0));
      int rank =
          (known != null ? 4 : 0)
              + (isDefined.test(code) ? 2 : 0)
              + (known != DefinitionKey.INFO ? 1 : 0);
      if (rank > bestRank || (rank == bestRank && known == null)) {
        bestRank = rank;
        best = Stream.concat(Stream.of(code), key.stream()).toList();
      }
    }
    return best != null ? best : words;
  }

  private static List<String> keyOf(List<String> words) {
    int last = words.size() - 1;
    if (last > 0 && words.get(0).equalsIgnoreCase("info")) {
      return List.of(
          "info", String.join("_", words.subList(1, words.size())).toLowerCase(Locale.ROOT));
    } else if (last > 0 && words.get(last).matches("\\d+")) {
      return List.of(String.join("_", words.subList(0, last)), words.get(last));
    }
    return List.of(String.join("_", words));
  }
}
