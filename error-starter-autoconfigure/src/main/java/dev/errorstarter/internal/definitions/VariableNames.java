package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.Codes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Reads the name of an environment variable, in which an underscore may part two words or two keys.
 * Boot's binder takes each for a dot, so that ORDER_NOT_FOUND would be three nested keys.
 */
final class VariableNames {
  private VariableNames() {}

  /**
   * Splits what follows {@code ERRORS_DEFINITIONS_} into a code, a key and the rest. The best split
   * has a known key, then a code that is defined already, then a key other than info.
   */
  static List<String> split(String name, Predicate<String> isDefined) {
    List<String> words = List.of(StringUtils.tokenizeToStringArray(name, "_[]"));
    List<String> best = words;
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
        best = concat(List.of(code), key);
      }
    }
    return best;
  }

  /**
   * Gives a variable under {@code info} the spelling and the nesting of the key that it overrides
   * or adds to. Without such a key, a number at its end is an index if there is an item 0.
   *
   * @param known the paths beneath {@code info} that lower sources have
   */
  static ConfiguredProperty placeInInfo(ConfiguredProperty variable, List<List<String>> known) {
    List<String> words = List.of(variable.path().get(2).split("_", -1));
    String first = variable.name().replaceFirst("_\\d+(_?)$", "_0$1");
    boolean isItem =
        words.size() > 1
            && ConfiguredProperty.isIndex(words.get(words.size() - 1))
            && variable.source().containsProperty(first);
    List<String> above = variable.path().subList(0, 2);
    for (int end = words.size(); end > 0; end--) {
      String name = String.join("_", words.subList(0, end));
      List<String> rest = words.subList(end, words.size());
      Match match = find(name, known);
      if (match != null && rest.isEmpty()) {
        return variable.at(concat(above, match.path()));
      } else if (match != null && match.firstKey() != null && !match.firstKey().equals("0")) {
        return variable.at(concat(above, concat(match.path(), joined(rest))));
      } else if (match != null
          && match.firstKey() != null
          && ConfiguredProperty.isIndex(rest.get(0))) {
        List<String> item = concat(rest.subList(0, 1), joined(rest.subList(1, rest.size())));
        return variable.at(concat(above, concat(match.path(), item)));
      } else if (isItem && rest.size() == 1 && match != null) {
        return variable.at(concat(above, concat(match.path(), rest)));
      }
    }
    int last = words.size() - 1;
    return isItem
        ? variable.at(
            concat(above, concat(joined(words.subList(0, last)), words.subList(last, last + 1))))
        : variable;
  }

  /** A known key, and the first key beneath it if it is a map or a list. */
  private record Match(List<String> path, @Nullable String firstKey) {}

  private static @Nullable Match find(String name, List<List<String>> known) {
    String wanted = Codes.key(name);
    return known.stream()
        .flatMap(
            path ->
                IntStream.rangeClosed(1, path.size())
                    .mapToObj(
                        end ->
                            new Match(
                                path.subList(0, end), end < path.size() ? path.get(end) : null)))
        .filter(match -> Codes.key(String.join("", match.path())).equals(wanted))
        .min(Comparator.comparingInt(match -> match.path().size()))
        .orElse(null);
  }

  private static List<String> splitKey(List<String> words) {
    int last = words.size() - 1;
    if (last > 0 && words.get(0).equalsIgnoreCase("info")) {
      return List.of(
          "info", String.join("_", words.subList(1, words.size())).toLowerCase(Locale.ROOT));
    } else if (last > 0 && ConfiguredProperty.isIndex(words.get(last))) {
      return List.of(String.join("_", words.subList(0, last)), words.get(last));
    }
    return joined(words);
  }

  private static List<String> joined(List<String> words) {
    return words.isEmpty() ? words : List.of(String.join("_", words));
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
