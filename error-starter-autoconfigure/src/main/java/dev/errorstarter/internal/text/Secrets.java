package dev.errorstarter.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which keys hold secrets: those that contain a listed word, in any case or separator. */
public final class Secrets {

  public static final String MASK = "***";

  private static final List<String> WORDS =
      List.of(
          "password",
          "passwd",
          "passphrase",
          "secret",
          "token",
          "authorization",
          "apikey",
          "privatekey",
          "credential",
          "cookie");

  public static final Secrets DEFAULT = new Secrets(List.of(), List.of());

  private final String[] words;

  private final Set<String> exempt;

  public Secrets(Collection<String> moreWords, Collection<String> exemptKeys) {
    exempt = exemptKeys.stream().map(Codes::key).collect(Collectors.toSet());
    words =
        Stream.concat(WORDS.stream(), moreWords.stream())
            .map(Codes::key)
            .filter(word -> !word.isEmpty())
            .toArray(String[]::new);
  }

  public boolean isDefault() {
    return words.length == WORDS.size() && exempt.isEmpty();
  }

  public boolean hides(String key) {
    String letters = Codes.key(key);
    for (String word : words) {
      if (letters.contains(word)) {
        // The placeholder {exception.tokensLeft} is exempt where the key tokensLeft is.
        return !exempt.contains(letters)
            && !(key.startsWith("exception.")
                && exempt.contains(Codes.key(key.substring("exception.".length()))));
      }
    }
    return false;
  }
}
