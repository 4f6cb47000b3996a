package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** The text of one file whose bytes were taken for ISO-8859-1, one character for each. */
final class MisreadText {
  /** ISO-8859-1 with the euro sign and curly quotes for its control characters. */
  private static final Charset LATIN = Charset.forName("windows-1252");

  private static final String UTF_8_LETTER =
      "[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\xF0-\\xF4][\\x80-\\xBF]{3}";
  private static final Pattern LETTER = Pattern.compile(UTF_8_LETTER);
  private static final Pattern HIGH_BYTE = Pattern.compile("[\\x80-\\xFF]");
  private static final Pattern LETTER_OR_BYTE = Pattern.compile(UTF_8_LETTER + "|[\\x80-\\xFF]");

  /** UTF-8 for an accented letter or a punctuation mark; no Latin-1 text has these pairs. */
  private static final Pattern SURELY_UTF_8 =
      Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\x82]");

  /** Unassigned or very rare in Latin text, but the first bytes of Shift JIS. */
  private static final Pattern NOT_LATIN =
      Pattern.compile("[\\x81\\x83\\x88\\x8D\\x8F\\x90\\x98\\x9D]");

  private static final Pattern ACCENTED_WORD =
      Pattern.compile("[A-Za-z]{2}[\\xC0-\\xFF]|[\\xC0-\\xFF][A-Za-z]{2}");

  /** Spaces, digits, quotes, dashes and signs. */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^A-Za-z\\x80-\\xFF]|[\\x80\\x84\\x85\\x91-\\x97\\x99\\xA0\\xA1\\xA3\\xA7\\xA9\\xAB\\xAE\\xB0\\xBB\\xBF]");

  /** The bytes show which characters came from them, and not from an escape or a decoder. */
  private final String file;

  private final boolean allUtf8;

  MisreadText(String file) {
    this.file = file;
    this.allUtf8 = !HIGH_BYTE.matcher(LETTER.matcher(file).replaceAll("")).find();
  }

  static boolean isPossible(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0 || text.charAt(i) > 127) {
        return true;
      }
    }
    return false;
  }

  /**
   * Decodes what stands in the file as it does in the text: as UTF-8 if it is that, else as Latin.
   */
  String decode(String text) {
    boolean utf8 = strayBytes(text) == 0 || isMixed(text);
    return (utf8 ? LETTER_OR_BYTE : HIGH_BYTE)
        .matcher(text)
        .replaceAll(
            match -> {
              byte[] bytes = match.group().getBytes(ISO_8859_1);
              return file.contains(match.group())
                  ? new String(bytes, bytes.length > 1 ? UTF_8 : LATIN)
                  : match.group();
            });
  }

  /** Latin words are mostly ASCII; those of other alphabets have no ASCII at all. */
  boolean isInUnknownEncoding(String text) {
    if (strayBytes(text) == 0) {
      return false;
    }
    return isMixed(text)
        || NOT_LATIN.matcher(text).find()
        || BETWEEN_WORDS
            .splitAsStream(text)
            .anyMatch(word -> isForeign(word, text) && file.contains(word));
  }

  private static boolean isForeign(String word, String text) {
    long high = HIGH_BYTE.matcher(word).results().count();
    // Icelandic, for one, has words of two accented letters.
    return high >= (ACCENTED_WORD.matcher(text).find() ? 3 : 2)
        && high > 3 * (word.length() - high);
  }

  private boolean isMixed(String text) {
    return SURELY_UTF_8.matcher(text).find()
        || LETTER.matcher(text).results().count() > 2 * strayBytes(text);
  }

  /** Counts the bytes that are not part of UTF-8. */
  private long strayBytes(String text) {
    return allUtf8
        ? 0
        : HIGH_BYTE
            .matcher(LETTER.matcher(text).replaceAll(""))
            .results()
            .filter(stray -> file.contains(stray.group()))
            .count();
  }
}
