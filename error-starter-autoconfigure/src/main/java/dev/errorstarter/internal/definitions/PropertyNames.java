package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits property names into a code, a key and the rest. */
final class PropertyNames {

  static final String PREFIX = "errors.definitions";

  private static final String VARIABLE_PREFIX = "ERRORS_DEFINITIONS_";

  private PropertyNames() {}

  /**
   * Removes the prefix of {@code SpringApplication.setEnvironmentPrefix} from the name of a
   * variable. Returns null if the name does not begin with it.
   */
  static @Nullable String removePrefix(String name, String prefix) {
    String wanted = Codes.key(prefix);
    for (int end = 0; end < name.length(); end++) {
      if ("_.".indexOf(name.charAt(end)) >= 0 && Codes.key(name.substring(0, end)).equals(wanted)) {
        return name.substring(end + 1);
      }
    }
    return null;
  }

  /** Returns the parts after {@code errors.definitions}, or null for any other property. */
  static @Nullable List<String> splitProperty(String name) {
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
   * Tells whether a name narrowly misses the prefix, as {@code errors.definition.X.status} does.
   */
  static boolean hasMistypedPrefix(String name) {
    if (!name.regionMatches(true, 0, "error", 0, "error".length())) {
      return false;
    }
    String[] parts = name.toLowerCase(Locale.ROOT).split("\\.", -1);
    return parts.length > 3
        && DefinitionKey.find(parts[3]) != null
        && Spelling.distance(parts[0] + "." + parts[1], PREFIX) <= 2;
  }

  /**
   * Splits the name of an environment variable, in which any underscore may be the end of the code.
   * The best split has a known key, then a code that is defined already, then a key other than
   * info.
   */
  static @Nullable List<String> splitVariable(String name, Predicate<String> isDefined) {
    if (!name.regionMatches(true, 0, VARIABLE_PREFIX, 0, VARIABLE_PREFIX.length())) {
      return splitProperty(name);
    }
    List<String> words = List.of(name.substring(VARIABLE_PREFIX.length()).split("_+", 0));
    List<String> best = null;
    int bestRank = -1;
    for (int end = 1; end < words.size(); end++) {
      String code = String.join("_", words.subList(0, end));
      List<String> key = splitKey(words.subList(end, words.size()));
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

  private static List<String> splitKey(List<String> words) {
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
