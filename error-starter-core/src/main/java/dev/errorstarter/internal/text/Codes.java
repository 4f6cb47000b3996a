package dev.errorstarter.internal.text;

import java.util.Locale;
import java.util.Set;

/** The spellings of an error code. */
public final class Codes {

  public static final String UNKNOWN_ERROR = "UNKNOWN_ERROR";
  public static final String UPSTREAM_ERROR = "UPSTREAM_ERROR";
  public static final String MULTIPLE_ERRORS = "MULTIPLE_ERRORS";
  public static final String VALIDATION_FAILED = "VALIDATION_FAILED";
  public static final String MALFORMED_BODY = "MALFORMED_BODY";

  private Codes() {}

  /** Tells whether every standard registry has a code of this name. */
  public static boolean isBuiltIn(String name) {
    return Set.of(UNKNOWN_ERROR, UPSTREAM_ERROR, MULTIPLE_ERRORS, VALIDATION_FAILED, MALFORMED_BODY)
            .contains(name)
        || Statuses.named().stream().map(Statuses::code).anyMatch(name::equals);
  }

  /** Returns what all spellings of a name share: its letters and digits, in upper case. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        key.append(Character.toUpperCase(c));
      }
    }
    return key.toString();
  }

  /** Turns {@code order-not-found} and {@code orderNotFound} into {@code ORDER_NOT_FOUND}. */
  public static String upperSnake(String name) {
    StringBuilder result = new StringBuilder(name.length() + 4);
    boolean separated = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Character.isLetterOrDigit(c)) {
        separated = true;
        continue;
      }
      if (!result.isEmpty() && (separated || startsWord(name, i))) {
        result.append('_');
      }
      result.append(Character.toUpperCase(c));
      separated = false;
    }
    return result.toString();
  }

  public static String kebab(String name) {
    return upperSnake(name).toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static boolean startsWord(String name, int i) {
    return Character.isUpperCase(name.charAt(i))
        && (Character.isLowerCase(name.charAt(i - 1))
            || (i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1))));
  }
}
