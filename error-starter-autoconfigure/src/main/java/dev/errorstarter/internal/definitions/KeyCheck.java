package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Spelling;
import dev.errorstarter.internal.text.Statuses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with the name of a definition's property, and says what to write instead. */
final class KeyCheck {
  /** The binder calls itself for each part of a name. */
  private static final int MOST_PARTS = 100;

  private KeyCheck() {}

  /** Returns the line for the report, or null if a definition can have this property. */
  static @Nullable String faultOf(ConfiguredProperty property) {
    List<String> path = property.path();
    DefinitionKey key = property.key();
    if (path.size() > MOST_PARTS) {
      return property + " has more than " + MOST_PARTS + " parts. Nest it less deeply.";
    } else if (fits(path, 1)) {
      return null;
    } else if (path.size() == 1 || (key == DefinitionKey.INFO && path.size() == 2)) {
      return "%s has a value but no key. Write %s.%s=…"
          .formatted(property, property.name(), key == null ? "status" : "<name>");
    } else if (key != null && property.isFromYaml() && property.text().isBlank()) {
      return property + ": " + YamlFailureAnalyzer.QUOTE_THE_TEXT;
    }
    String suggestion = key != null ? "" : Spelling.suggest(path.get(1), DefinitionKey.names(), "");
    for (int at = 2; at < path.size(); at++) {
      // In A.inof.status, the info is misspelt; in loan.error.io.status, nothing is.
      if (fits(path, at) && !(at == 2 && suggestion.contains("info'"))) {
        return property + " is not a known key. " + bracketAdvice(property, at);
      }
    }
    if (key == null) {
      return property
          + " is not a known key."
          + (suggestion.isEmpty()
              ? " The keys are " + String.join(", ", DefinitionKey.names()) + "."
              : suggestion);
    }
    return property
        + ": "
        + (property.isFromYaml()
            ? YamlFailureAnalyzer.QUOTE_THE_TEXT
            : "'" + path.get(1) + "' takes one value, and has no keys of its own.");
  }

  /**
   * Checks a property of a code that has nothing but info. In {@code user.info.missing.status=404},
   * the info is a part of the code.
   */
  static @Nullable String faultOfLoneInfo(ConfiguredProperty property) {
    int last = property.path().size() - 1;
    DefinitionKey key = DefinitionKey.find(property.path().get(last));
    boolean isKeyOfADefinition =
        key == DefinitionKey.STATUS
            ? property.text().strip().matches("[45]\\d\\d")
                || Statuses.byName(property.text().strip()) != null
            : last > 2 && (key == DefinitionKey.PARENT || key == DefinitionKey.DETAIL);
    return isKeyOfADefinition
        ? "%s is read as info of %s, which has no other key. %s If it is meant as info, give %2$s a status."
            .formatted(property, Codes.upperSnake(property.code()), bracketAdvice(property, last))
        : null;
  }

  /** Tells whether a key stands at this index, with as many parts after it as it takes. */
  private static boolean fits(List<String> path, int at) {
    DefinitionKey key = at < path.size() ? DefinitionKey.find(path.get(at)) : null;
    int after = path.size() - at - 1;
    boolean isItem = after > 0 && ConfiguredProperty.isIndex(path.get(at + 1));
    return key != null
        && switch (key) {
          case INFO -> after > 0;
          // YAML reads the item "- orderId: Long" as a map of one entry.
          case REQUIRED_INFO -> after <= 1 || (after == 2 && isItem);
          case EXCEPTIONS, CONSTRAINTS -> after == 0 || (after == 1 && isItem);
          default -> after == 0;
        };
  }

  private static String bracketAdvice(ConfiguredProperty property, int keyAt) {
    List<String> path = property.path();
    String code = "[" + String.join(".", path.subList(0, keyAt)) + "]";
    return "A code with dots needs brackets: write %s%s.%s%s."
        .formatted(
            PropertyScanner.PREFIX,
            code,
            String.join(".", path.subList(keyAt, path.size())),
            property.isFromYaml() ? ", in YAML under the key \"" + code + "\"" : "");
  }
}
