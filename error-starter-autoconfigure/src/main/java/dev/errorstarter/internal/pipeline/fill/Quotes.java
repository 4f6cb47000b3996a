package dev.errorstarter.internal.pipeline.fill;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds withheld messages where other exceptions quote them, and leaves the text around alone. */
final class Quotes {

  /** A text of this length does not occur by chance. */
  private static final int UNMISTAKABLE_LENGTH = 16;

  /** A text like this occurs in any sentence, so it counts as a quote only where it is set off. */
  private static final Pattern ORDINARY = Pattern.compile("\\p{L}{1,7}|.{1,2}");

  private static final String OPENING = "[(<\"'=";
  private static final String CLOSING = "])>\"';,:\n";

  private final Map<String, String> replacements = new LinkedHashMap<>();

  void add(String message, String replacement) {
    if (!message.isEmpty()) {
      replacements.put(message, replacement);
    }
  }

  /** Reads the message as it was given, so that no replacement is searched again. */
  String replaceIn(String message) {
    if (replacements.isEmpty() || replacements.containsValue(message)) {
      return message;
    }
    Map<Integer, String> byStart = new TreeMap<>();
    for (String quote : replacements.keySet()) {
      int start = message.indexOf(quote);
      while (start >= 0) {
        boolean found = isQuote(quote, message, start);
        if (found) {
          byStart.merge(start, quote, (one, other) -> one.length() > other.length() ? one : other);
        }
        start = message.indexOf(quote, start + (found ? quote.length() : 1));
      }
    }
    StringBuilder replaced = new StringBuilder();
    int done = 0;
    for (Map.Entry<Integer, String> quote : byStart.entrySet()) {
      if (quote.getKey() >= done) {
        replaced.append(message, done, quote.getKey()).append(replacements.get(quote.getValue()));
      }
      done = Math.max(done, quote.getKey() + quote.getValue().length());
    }
    return replaced.append(message, done, message.length()).toString();
  }

  private static boolean isQuote(String quote, String message, int start) {
    if (quote.length() >= UNMISTAKABLE_LENGTH) {
      return true;
    }
    int end = start + quote.length();
    char before = start > 0 ? message.charAt(start - 1) : '[';
    char after = end < message.length() ? message.charAt(end) : ']';
    if (Character.isLetterOrDigit(before) || Character.isLetterOrDigit(after)) {
      return false;
    }
    boolean opened = OPENING.indexOf(before) >= 0 || message.startsWith(": ", start - 2);
    return (opened && CLOSING.indexOf(after) >= 0)
        || end == message.length()
        || !ORDINARY.matcher(quote).matches();
  }
}
