package dev.errorstarter.internal.masking;

import java.util.function.IntPredicate;

/**
 * Finds where a value ends in a text that a program has printed. A value that is never closed ends
 * with the text, since a message may have been cut in the middle of it.
 */
record PrintedValues(String text) {

  /** Tells whether a bracket or a quote, which may be escaped, opens the value. */
  boolean isEnclosed(int value) {
    return isOneOf(value, "{[") || isOneOf(skip(value, c -> c == '\\'), "\"'");
  }

  /** Returns the index of the quote or bracket that closes an enclosed value. */
  int closingOf(int value) {
    return isOneOf(value, "{[") ? closingBracket(value) : closingQuote(value);
  }

  /**
   * Each time that JSON is put into a JSON string, its backslashes double and each quote gains one.
   * So the backslashes before the opening quote tell which later quote is its partner.
   */
  private int closingQuote(int value) {
    int opening = skip(value, c -> c == '\\');
    int escapes = opening - value;
    for (int i = opening + 1; i < text.length(); i++) {
      int start = i;
      i = skip(i, c -> c == '\\');
      if (i < text.length()
          && text.charAt(i) == text.charAt(opening)
          && (i - start) % (2 * escapes + 2) == escapes) {
        return i;
      }
    }
    return text.length();
  }

  private int closingBracket(int value) {
    char opening = text.charAt(value);
    char closing = opening == '{' ? '}' : ']';
    int depth = 0;
    for (int i = value; i < text.length(); i++) {
      int next = skip(i, c -> c == '\\');
      if (isOneOf(next, "\"") || (isOneOf(next, "'") && !isInName(text.charAt(i - 1)))) {
        i = closingQuote(i);
      } else if (next > i) {
        i = next;
      } else if (text.charAt(i) == opening) {
        depth++;
      } else if (text.charAt(i) == closing && --depth == 0) {
        return i;
      }
    }
    return text.length();
  }

  /** Returns the end of a value in a query, a connection string or a sentence. */
  int endOfWord(int value) {
    int end = skip(value, c -> c > ' ' && "&;\"".indexOf(c) < 0);
    // What closes a string, a list or a map around the value is not part of it.
    while (end > value && isOneOf(end - 1, isOneOf(end, "\"\\") ? ",)]}'\\" : ",)]}'")) {
      end--;
    }
    return end;
  }

  /** Returns the end of a value such as {@code Login[user=ann, key=1]}, or else its start. */
  int endOfObject(int value) {
    int i = skip(value, PrintedValues::isInName);
    if (!isOneOf(i, "{[(")) {
      return value;
    }
    int depth = 0;
    do {
      depth += nesting(text.charAt(i++));
    } while (depth > 0 && !endsLine(i));
    return i;
  }

  /** A map prints its values without quotes, so one ends only at the next key, or with the map. */
  int endOfMapValue(int value, char separator) {
    int depth = 0;
    int i = value;
    for (; !endsLine(i); i++) {
      depth += nesting(text.charAt(i));
      if (depth < 0 || (depth == 0 && startsNextEntry(i, separator))) {
        break;
      }
    }
    return i;
  }

  /** Spring prints a header as {@code Name:"one", "two"}, and escapes no quote inside a value. */
  int endOfHeaderValues(int value) {
    int i = closingQuote(value);
    while (!endsLine(i)
        && !(isOneOf(i, "\"") && (isOneOf(i + 1, "]})") || startsNextEntry(i + 1, ':')))) {
      i++;
    }
    return i;
  }

  int endOfLine(int value) {
    int i = value;
    while (!endsLine(i)) {
      i++;
    }
    return i;
  }

  private boolean endsLine(int index) {
    return index >= text.length() || isOneOf(index, "\r\n");
  }

  private boolean startsNextEntry(int comma, char separator) {
    if (!isOneOf(comma, ",")) {
      return false;
    }
    int key = skip(comma + 1, c -> c == ' ');
    int end = skip(key, PrintedValues::isInName);
    return end > key && end < text.length() && text.charAt(end) == separator;
  }

  /** Returns the first index from {@code start} on whose character is not to be skipped. */
  int skip(int start, IntPredicate skipped) {
    int end = start;
    while (end < text.length() && skipped.test(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns false for an index outside the text. */
  boolean isOneOf(int index, String characters) {
    return index >= 0 && index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
  }

  /** Returns 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
  static int nesting(char c) {
    return switch (c) {
      case '{', '[', '(' -> 1;
      case '}', ']', ')' -> -1;
      default -> 0;
    };
  }

  static boolean isInName(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }
}
