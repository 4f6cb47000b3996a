package dev.errorstarter.internal.masking;

import dev.errorstarter.internal.text.Secrets;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Masks the usual secrets inside a text: the value after a secret key, the password in a URL, and
 * HTTP credentials.
 *
 * <p>Clients choose parts of these texts, so the time must stay linear. Each search ahead is
 * therefore bounded, or what it has passed is masked and not searched in that way again.
 */
public final class SecretsInText {

  private static final int LONGEST_LOOK_BACK = 80;

  /** What stands between a key and its value. A quote is escaped in JSON that is inside JSON. */
  private static final Pattern SEPARATOR =
      Pattern.compile(
          """
          (?: \\[[\\w.-]{0,40}+] | ] | %5B[\\w.-]{0,40}+%5D | %5D ){0,8}+  # user[password][0]
          (?: (?<json> \\\\*+["'] \\s*+ : (?: \\s | \\\\++[nrt] )*+ )
            | (?<colon> : [\\ \\t]*+ )
            | (?: \\\\*+["'] )? (?: \\ ++ (?:=>|->|=) \\ *+ | = | %3D )
            | (?<part> " \\r?\\n (?: Content-[^\\r\\n]{1,200}+ \\r?\\n ){0,4}+ \\r?\\n )  # multipart
          )
          """,
          Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

  /** "Bearer token is missing" and a challenge's "Basic realm=" hold no credentials. */
  private static final Pattern PLAIN_WORD =
      Pattern.compile("[A-Za-z][a-z]{0,19}[.:]?|[a-z_]{1,20}=");

  private final String text;
  private final Secrets secrets;
  private final PrintedValues values;
  private final StringBuilder masked = new StringBuilder();

  /** The end of the last part that was masked. */
  private int maskedUntil;

  private int openBrackets;
  private boolean afterSecretKey;

  private SecretsInText(String text, Secrets secrets) {
    this.text = text;
    this.secrets = secrets;
    this.values = new PrintedValues(text);
  }

  public static String mask(String text, Secrets secrets) {
    return new SecretsInText(text, secrets).scan();
  }

  private String scan() {
    for (int i = 0; i < text.length(); ) {
      int end = values.skip(i, PrintedValues::isInName);
      if (end == i) {
        openBrackets = Math.max(0, openBrackets + PrintedValues.nesting(text.charAt(i)));
        i = text.startsWith("://", i) ? maskUrlPassword(i + 3) : i + 1;
      } else if (isAuthenticationScheme(i)) {
        i = maskCredentials(values.skip(end, c -> c == ' '));
      } else {
        afterSecretKey = false;
        i = mayEndKey(end) && isSecretKey(i, end) ? maskValueOfKey(i, end) : end;
      }
    }
    return maskedUntil == 0 ? text : masked.append(text, maskedUntil, text.length()).toString();
  }

  /** Most words are followed by another word, and need not be compared with the secret ones. */
  private boolean mayEndKey(int end) {
    int next = values.skip(end, c -> c == ' ');
    return values.isOneOf(next, next == end ? "=:\"'\\[]%" : "=-");
  }

  private boolean isSecretKey(int start, int end) {
    if (secrets.hides(text.substring(start, end))) {
      return true;
    } else if (!values.isOneOf(end, "\"'\\")) {
      return false;
    }
    // A key in quotes may have several words.
    int first = skipBack(start, c -> c == ' ' || PrintedValues.isInName(c));
    return first < start
        && values.isOneOf(first - 1, "\"'")
        && secrets.hides(text.substring(first, end));
  }

  /** Like the other methods that mask, this returns where the scan goes on. */
  private int maskValueOfKey(int key, int keyEnd) {
    Matcher separator = SEPARATOR.matcher(text).region(keyEnd, text.length());
    if (!separator.lookingAt()) {
      return keyEnd;
    }
    afterSecretKey = true;
    int value = separator.end();
    if (isAuthenticationScheme(value)) {
      return value;
    } else if (separator.start("part") >= 0) {
      return maskAhead(value, () -> values.endOfLine(value));
    } else if (separator.start("colon") >= 0) {
      return maskValueAfterColon(key, keyEnd, value);
    } else if (values.isEnclosed(value)) {
      return maskEnclosed(value);
    }
    // The bracket in user[password]= opens no map.
    boolean inMap = separator.start("json") < 0 && isMapKey(key) && !values.isOneOf(keyEnd, "]");
    maskAhead(value, () -> inMap ? values.endOfMapValue(value, '=') : values.endOfObject(value));
    return hide(value, values.endOfWord(value));
  }

  /** A colon also follows a host, an exception's class, and a phrase such as "Invalid token". */
  private int maskValueAfterColon(int key, int keyEnd, int value) {
    String name = text.substring(key, keyEnd);
    boolean spaced = values.isOneOf(value - 1, " \t");
    if (name.endsWith("Exception") || name.endsWith("Error") || text.startsWith("://", keyEnd)) {
      return keyEnd;
    } else if (values.isEnclosed(value)) {
      if (!spaced && isMapKey(key) && values.isOneOf(value, "\"")) {
        maskAhead(value + 1, () -> values.endOfHeaderValues(value));
      }
      return maskEnclosed(value);
    } else if (isMapKey(key)) {
      return maskAhead(value, () -> values.endOfMapValue(value, ':'));
    } else if (!spaced && (values.isOneOf(value, "0123456789") || !startsLine(key))) {
      return keyEnd;
    } else if (startsLine(key) || !name.chars().allMatch(Character::isLowerCase)) {
      return maskAhead(value, () -> values.endOfLine(value));
    }
    // Inside a sentence, the next word is masked unless it reads as a word or a status.
    String word = text.substring(value, values.endOfWord(value));
    boolean isProse =
        word.length() <= 3 || word.chars().noneMatch(c -> c == '=' || Character.isDigit(c));
    return isProse ? value : maskAhead(value, () -> value + word.length());
  }

  private boolean isMapKey(int key) {
    return openBrackets > 0 && values.isOneOf(skipBack(key, c -> c == ' ') - 1, "{[(,");
  }

  /** The line may be indented, marked as curl does, or begin after an escaped line break. */
  private boolean startsLine(int key) {
    int start = skipBack(key, c -> " \t<>".indexOf(c) >= 0);
    return start == 0
        || values.isOneOf(start - 1, "\r\n")
        || text.startsWith("\\n", start - 2)
        || text.startsWith("\\n", key - 1)
        || text.startsWith("<EOL>", start - 4);
  }

  /** Masks what is inside quotes or brackets, and leaves those. */
  private int maskEnclosed(int value) {
    int opening = values.skip(value, c -> c == '\\');
    int closing = values.closingOf(value);
    hide(opening + 1, closing < text.length() ? closing - (opening - value) : closing);
    return closing + 1;
  }

  /**
   * Masks a value whose end is not certain. The scan goes on inside it, since another secret may
   * begin there and end later.
   */
  private int maskAhead(int start, IntSupplier end) {
    if (start >= maskedUntil) {
      hide(start, end.getAsInt());
    }
    return start;
  }

  private int maskUrlPassword(int start) {
    String authority =
        text.substring(start, values.skip(start, c -> c > ' ' && "/?\"".indexOf(c) < 0));
    int colon = authority.indexOf(':');
    int at = authority.lastIndexOf('@');
    // A connection string may go on with keys, as in host:1433;user=a@b;password=c.
    return colon >= 0 && colon < at && authority.lastIndexOf(";user", at) < 0
        ? hide(start + colon + 1, start + at)
        : start;
  }

  private boolean isAuthenticationScheme(int start) {
    return text.regionMatches(true, start, "Bearer ", 0, 7)
        || text.regionMatches(true, start, "Basic ", 0, 6);
  }

  private int maskCredentials(int start) {
    int padding = values.skip(start, c -> PrintedValues.isInName(c) || "~+/".indexOf(c) >= 0);
    int end = values.skip(padding, c -> c == '=');
    return afterSecretKey || !PLAIN_WORD.matcher(text).region(start, end).matches()
        ? hide(start, end)
        : start;
  }

  /** Parts that touch or overlap become one mask. */
  private int hide(int start, int end) {
    if (end > start) {
      if (start > maskedUntil) {
        masked.append(text, maskedUntil, start).append(Secrets.MASK);
      }
      maskedUntil = Math.max(maskedUntil, end);
    }
    return end;
  }

  private int skipBack(int end, IntPredicate skipped) {
    int start = end;
    while (start > 0 && end - start < LONGEST_LOOK_BACK && skipped.test(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }
}
