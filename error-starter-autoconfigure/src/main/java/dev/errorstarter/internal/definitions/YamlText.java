package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.TextResourceOrigin.Location;
import org.springframework.core.io.Resource;

/**
 * The text of a YAML file, to compare a value that Boot has loaded with what is written at its
 * origin. YAML reads an unquoted {@code 0101} as 65, and drops all from {@code #} on.
 */
final class YamlText {

  private static final Pattern LINE_START =
      Pattern.compile("(?<=[\\n\\u0085\\u2028\\u2029])|(?<=\\r)(?!\\n)");
  private static final Pattern ANCHOR = Pattern.compile("^&\\S+\\s+");
  private static final Pattern WORD = Pattern.compile("[^\\s,\\]}]+");

  /** A comment that looks like the rest of a sentence: {@code #12}, or one with a placeholder. */
  private static final Pattern TEXT_TAKEN_FOR_COMMENT =
      Pattern.compile("\\h+(#[^\\s#].*|#.*\\{[\\w.-]+}.*)");

  /** Boot puts a key that is not a string in brackets. */
  private static final Pattern BOOLEAN_KEY = Pattern.compile("\\[(true|false)]");

  private final String text;
  private final int[] lineOffsets;

  YamlText(Resource file) {
    text = read(file);
    lineOffsets = LINE_START.matcher(text).results().mapToInt(line -> line.start()).toArray();
  }

  boolean isQuotedOrList(Location location) {
    int start = offsetOf(location);
    return start < text.length() && "\"'[".indexOf(text.charAt(start)) >= 0;
  }

  /**
   * Says how YAML changed a property and what to write instead, or returns null if it did not.
   *
   * @param key the key of the definition that gets the value
   */
  @Nullable String describeChange(
      ConfiguredProperty property, Location location, @Nullable DefinitionKey key) {
    Matcher booleanKey = BOOLEAN_KEY.matcher(property.name());
    if (booleanKey.find() && !text.contains(booleanKey.group(1) + ":")) {
      return "YAML reads a key such as 'no' or 'on' as %s. Put that key in quotes."
          .formatted(booleanKey.group(1));
    }
    int start = offsetOf(location);
    Matcher anchor = ANCHOR.matcher(text).region(start, text.length());
    start = anchor.lookingAt() ? anchor.end() : start;
    if (start == text.length() || "\"'[|>!".indexOf(text.charAt(start)) >= 0) {
      return null;
    }
    Object value = property.value();
    String loaded = String.valueOf(value);
    boolean sentAsText = key == null || key.isText() || key == DefinitionKey.INFO;
    Matcher word = WORD.matcher(text).region(start, text.length());
    if ((!(value instanceof CharSequence) || loaded.isEmpty())
        && word.lookingAt()
        && !word.group().equalsIgnoreCase(loaded)
        && (sentAsText || (value instanceof Number && !isSameNumber(word.group(), loaded)))) {
      return "YAML reads %s as '%s'. Put the value in quotes to keep it as it is written."
          .formatted(word.group(), loaded);
    }
    Matcher comment =
        TEXT_TAKEN_FOR_COMMENT.matcher(text).region(endOf(loaded, start), text.length());
    if (sentAsText && comment.lookingAt()) {
      return "YAML takes '%s' for a comment, so the value is '%s'. Put the whole text in quotes, or the comment on a line of its own."
          .formatted(comment.group(1), loaded);
    }
    return null;
  }

  /** In a status or an errno, {@code 007}, {@code 1_000} and {@code 0x1F} mean what they say. */
  private static boolean isSameNumber(String written, String loaded) {
    return written.startsWith("0x")
        || written.replace("_", "").replaceFirst("^\\+?0*(?=\\d)", "").equals(loaded);
  }

  /** An unquoted text may go on over several lines, which YAML joins with spaces. */
  private int endOf(String loaded, int start) {
    int end = start;
    for (int i = 0; i < loaded.length(); i++) {
      if (!Character.isWhitespace(loaded.charAt(i))) {
        while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
          end++;
        }
        end = Math.min(end + 1, text.length());
      }
    }
    return end;
  }

  /** Returns the end of the text if the file has become shorter since Boot read it. */
  private int offsetOf(Location location) {
    try {
      int line = location.getLine();
      return text.offsetByCodePoints(line == 0 ? 0 : lineOffsets[line - 1], location.getColumn());
    } catch (IndexOutOfBoundsException shorter) {
      return text.length();
    }
  }

  private static String read(Resource file) {
    try {
      byte[] bytes = file.getContentAsByteArray();
      boolean utf16 = bytes.length > 0 && (bytes[0] == (byte) 0xFE || bytes[0] == (byte) 0xFF);
      return new String(bytes, utf16 ? UTF_16 : UTF_8).replaceFirst("^\uFEFF", "");
    } catch (IOException unreadable) {
      return "";
    }
  }
}
