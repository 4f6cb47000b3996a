package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;

/**
 * Decodes the values of one properties file, which Boot has read as ISO-8859-1: one character for
 * each byte. A "high" byte is one outside ASCII, and a "stray" one is not part of valid UTF-8.
 */
final class PropertiesTextDecoder {
  /** ISO-8859-1 with the euro sign and curly quotes for its control characters. */
  private static final Charset LATIN = Charset.forName("windows-1252");

  private static final String UTF_8_REGEX =
      "[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\xF0-\\xF4][\\x80-\\xBF]{3}";
  private static final Pattern UTF_8_CHARACTER = Pattern.compile(UTF_8_REGEX);
  private static final Pattern HIGH_BYTE = Pattern.compile("[\\x80-\\xFF]");
  private static final Pattern UTF_8_CHARACTER_OR_HIGH_BYTE =
      Pattern.compile(UTF_8_REGEX + "|[\\x80-\\xFF]");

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

  private static final Pattern HIGH_BYTES = Pattern.compile("[\\x80-\\xFF]+");

  /**
   * The high bytes of the file: each alone, each UTF-8 character, and each run within a word. What
   * a value has beyond these came from an escape, and is right as it is.
   */
  private final Set<String> bytesInFile = new HashSet<>();

  private final boolean allUtf8;

  PropertiesTextDecoder(Resource file) {
    String content = read(file);
    Stream.of(
            HIGH_BYTE.matcher(content).results(),
            UTF_8_CHARACTER.matcher(content).results(),
            BETWEEN_WORDS
                .splitAsStream(content)
                .flatMap(word -> HIGH_BYTES.matcher(word).results()))
        .flatMap(matches -> matches)
        .forEach(match -> bytesInFile.add(match.group()));
    this.allUtf8 = !HIGH_BYTE.matcher(UTF_8_CHARACTER.matcher(content).replaceAll("")).find();
  }

  static boolean mayNeedDecoding(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0 || text.charAt(i) > 127) {
        return true;
      }
    }
    return false;
  }

  /**
   * Decodes the characters that were bytes in the file: as UTF-8 if they are that, else as Latin.
   */
  String decode(String text) {
    boolean utf8 = countStrayBytes(text) == 0 || isMostlyUtf8(text);
    return (utf8 ? UTF_8_CHARACTER_OR_HIGH_BYTE : HIGH_BYTE)
        .matcher(text)
        .replaceAll(
            match -> {
              byte[] bytes = match.group().getBytes(ISO_8859_1);
              return bytesInFile.contains(match.group())
                  ? new String(bytes, bytes.length > 1 ? UTF_8 : LATIN)
                  : match.group();
            });
  }

  /** Tells whether the text, left as Boot has read it, differs from what its author wrote. */
  boolean isGarbled(String text) {
    return !decode(text).equals(text) || isInUnknownEncoding(text);
  }

  /** Words in a Latin alphabet are mostly ASCII, while those in other alphabets have none. */
  boolean isInUnknownEncoding(String text) {
    if (countStrayBytes(text) == 0) {
      return false;
    }
    return isMostlyUtf8(text)
        || NOT_LATIN.matcher(text).find()
        || BETWEEN_WORDS
            .splitAsStream(text)
            .anyMatch(word -> isNonLatinWord(word, text) && isWrittenAsBytes(word));
  }

  private boolean isWrittenAsBytes(String word) {
    return HIGH_BYTES.matcher(word).results().allMatch(run -> bytesInFile.contains(run.group()));
  }

  private static String read(Resource file) {
    try {
      return file.getContentAsString(ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static boolean isNonLatinWord(String word, String text) {
    long high = HIGH_BYTE.matcher(word).results().count();
    // Icelandic, for one, has words of two accented letters.
    return high >= (ACCENTED_WORD.matcher(text).find() ? 3 : 2)
        && high > 3 * (word.length() - high);
  }

  private boolean isMostlyUtf8(String text) {
    return SURELY_UTF_8.matcher(text).find()
        || UTF_8_CHARACTER.matcher(text).results().count() > 2 * countStrayBytes(text);
  }

  private long countStrayBytes(String text) {
    return allUtf8
        ? 0
        : HIGH_BYTE
            .matcher(UTF_8_CHARACTER.matcher(text).replaceAll(""))
            .results()
            .filter(stray -> bytesInFile.contains(stray.group()))
            .count();
  }
}
