package dev.errorstarter.internal.text;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which keys hold secrets. A key's words end at separators, digits and changes of case. */
public final class Secrets {

  public static final String MASK = "***";

  /** These are long enough to count anywhere in a key, as in {@code passwordhash}. */
  private static final List<String> PARTS =
      List.of(
          "PASSWORD",
          "PASSWD",
          "PASSPHRASE",
          "SECRET",
          "TOKEN",
          "AUTHORIZATION",
          "APIKEY",
          "PRIVATEKEY",
          "CREDENTIAL",
          "COOKIE");

  /** Ordinary words that contain one of those parts. */
  private static final Set<String> ORDINARY_WORDS =
      Set.of("SECRETARY", "SECRETARIES", "SECRETARIAT", "TOKENIZER", "TOKENIZERS", "TOKENISER");

  /** These count only as whole words, or as two that follow each other: shipping has no PIN. */
  private static final List<String> WORDS =
      List.of("PWD", "PIN", "CVV", "CVC", "OTP", "JWT", "SSN", "CARDNUMBER");

  /** A number under a key with one of these words says how many secrets, or how long a one. */
  private static final Set<String> COUNTS =
      Set.of(
          "MAX",
          "MAXIMUM",
          "MIN",
          "MINIMUM",
          "LIMIT",
          "QUOTA",
          "COUNT",
          "TOTAL",
          "LEFT",
          "REMAINING",
          "LENGTH",
          "ATTEMPTS",
          "TRIES");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[_\\d]+");

  public static final Secrets DEFAULT = new Secrets(List.of(), List.of());

  /** For values that are sent as they are. */
  public static final Secrets NONE = new Secrets(List.of(), List.of(), List.of(), List.of());

  private final List<String> parts;
  private final List<String> words;

  /** The app's own words, which count anywhere in a key and whatever the value is. */
  private final List<String> appsParts;

  private final Set<String> exempt;

  public Secrets(Collection<String> moreWords, Collection<String> exemptKeys) {
    this(PARTS, WORDS, moreWords, exemptKeys);
  }

  private Secrets(
      List<String> parts,
      List<String> words,
      Collection<String> moreWords,
      Collection<String> exemptKeys) {
    this.parts = parts;
    this.words = words;
    this.appsParts = moreWords.stream().map(Codes::key).filter(word -> !word.isEmpty()).toList();
    this.exempt = exemptKeys.stream().map(Codes::key).collect(Collectors.toSet());
  }

  public boolean isDefault() {
    return appsParts.isEmpty() && exempt.isEmpty();
  }

  /** Tells whether the key has a word that the app itself has listed as secret. */
  public boolean isListed(String key) {
    return containsAny(Codes.key(key), appsParts);
  }

  /** Tells whether the key is secret, where its value is not known or is only a text. */
  public boolean hides(String key) {
    return hides(key, null);
  }

  public boolean hides(String key, @Nullable Object value) {
    String letters = Codes.key(key);
    boolean secret =
        containsAny(letters, appsParts)
            // Few keys pass this quick test, and only those are split into words.
            || ((containsAny(letters, parts) || containsAny(letters, words))
                && isSecret(wordsOf(key), value));
    // The placeholder {exception.tokenType} is exempt where the key tokenType is.
    return secret
        && !exempt.contains(letters)
        && !(key.startsWith("exception.")
            && exempt.contains(Codes.key(key.substring("exception.".length()))));
  }

  private boolean isSecret(List<String> keyWords, @Nullable Object value) {
    if (value instanceof Boolean || (isNumber(value) && isCount(keyWords))) {
      return false;
    }
    StringBuilder letters = new StringBuilder();
    String previous = "";
    for (String word : keyWords) {
      if (words.contains(word) || (word.equals("NUMBER") && words.contains(previous + word))) {
        return true;
      }
      letters.append(ORDINARY_WORDS.contains(word) ? " " : word);
      previous = word;
    }
    return containsAny(letters.toString(), parts);
  }

  /** A properties file gives a number as its digits. */
  private static boolean isNumber(@Nullable Object value) {
    return value instanceof Number || (value instanceof String text && text.matches("\\d{1,9}"));
  }

  /** "Used" is a count in tokensUsed, but not in usedPin. */
  private static boolean isCount(List<String> keyWords) {
    return !Collections.disjoint(keyWords, COUNTS)
        || keyWords.containsAll(List.of("TOKENS", "USED"));
  }

  private static List<String> wordsOf(String key) {
    return List.of(BETWEEN_WORDS.split(Codes.upperSnake(key)));
  }

  private static boolean containsAny(String letters, List<String> candidates) {
    for (int i = 0; i < candidates.size(); i++) {
      if (letters.contains(candidates.get(i))) {
        return true;
      }
    }
    return false;
  }
}
