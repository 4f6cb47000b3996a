package dev.errorstarter.internal.text;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Masks the usual secrets inside a text, in one pass: the value after a secret key, a URL's user
 * password, and HTTP credentials.
 */
public final class SecretsInText {
  private static final Pattern PLAIN_WORD =
      Pattern.compile("[A-Za-z][a-z]{0,19}[.:]?|[a-z_]{1,20}=");

  private final String text;
  private final Secrets secrets;
  private final StringBuilder masked = new StringBuilder();
  private int copied;

  private SecretsInText(String text, Secrets secrets) {
    this.text = text;
    this.secrets = secrets;
  }

  public static String mask(String text, Secrets secrets) {
    return new SecretsInText(text, secrets).scan();
  }

  private String scan() {
    boolean afterSecretKey = false;
    for (int i = 0; i < text.length(); ) {
      int end = skip(i, SecretsInText::isInName);
      if (end == i) {
        i = text.startsWith("://", i) ? userPassword(i + 3) : i + 1;
      } else if (isScheme(i)) {
        i = credentials(skip(end, c -> c == ' '), afterSecretKey);
      } else {
        int value = valueAfter(end);
        afterSecretKey =
            (value >= 0 || text.startsWith(":", end)) && secrets.hides(text.substring(i, end));
        i = afterSecretKey && value >= 0 ? value(value) : end;
      }
    }
    return copied == 0 ? text : masked.append(text, copied, text.length()).toString();
  }

  /** Returns where the value starts in {@code key=value} or {@code "key": value}, else -1. */
  private int valueAfter(int key) {
    if (text.startsWith("=", key)) {
      return key + 1;
    }
    return text.startsWith(" = ", key)
        ? key + 3
        : text.startsWith("\":", key) ? skip(key + 2, c -> c == ' ') : -1;
  }

  private int value(int start) {
    int quote = start < text.length() ? "\"'{[".indexOf(text.charAt(start)) : -1;
    if (quote >= 0) {
      char closing = "\"'}]".charAt(quote);
      int end = start + 1;
      while (end < text.length() && text.charAt(end) != closing) {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      return hide(start + 1, Math.min(end, text.length()));
    } else if (isScheme(start)) {
      return start;
    }
    int end = skip(start, c -> c > ' ' && "&;\"".indexOf(c) < 0);
    // What closes a list or a map around it is not part of the value.
    while (end > start && ",)]}'".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return hide(start, end);
  }

  private int userPassword(int start) {
    String authority = text.substring(start, skip(start, c -> c > ' ' && "/?\"".indexOf(c) < 0));
    int colon = authority.indexOf(':');
    int at = authority.lastIndexOf('@');
    // A connection string may go on with keys, as in host:1433;user=a@b;password=c.
    return colon >= 0 && colon < at && authority.lastIndexOf(";user", at) < 0
        ? hide(start + colon + 1, start + at)
        : start;
  }

  private boolean isScheme(int start) {
    return text.regionMatches(true, start, "Bearer ", 0, 7)
        || text.regionMatches(true, start, "Basic ", 0, 6);
  }

  /** "Bearer token is missing" and a challenge's "Basic realm=" hold none. */
  private int credentials(int start, boolean afterSecretKey) {
    int end = skip(skip(start, c -> isInName(c) || "~+/".indexOf(c) >= 0), c -> c == '=');
    return afterSecretKey || !PLAIN_WORD.matcher(text).region(start, end).matches()
        ? hide(start, end)
        : start;
  }

  private int hide(int start, int end) {
    if (end > start) {
      masked.append(text, copied, start).append(Secrets.MASK);
      copied = end;
    }
    return end;
  }

  private int skip(int start, IntPredicate part) {
    int end = start;
    while (end < text.length() && part.test(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isInName(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }
}
