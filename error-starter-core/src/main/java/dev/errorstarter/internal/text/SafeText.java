package dev.errorstarter.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Gets the text of any object without throwing, and makes it fit for a message or a log line. */
public final class SafeText {

  private SafeText() {}

  public static @Nullable String message(Throwable error) {
    try {
      return error.getMessage();
    } catch (Throwable failure) {
      return "[getMessage() threw " + failure.getClass().getName() + "]";
    }
  }

  public static String of(@Nullable Object value) {
    try {
      return requireNonNullElse(String.valueOf(value), "null");
    } catch (Throwable failure) {
      return "[toString() threw " + failure.getClass().getName() + "]";
    }
  }

  /** Cuts text to at most this many characters and an ellipsis, never inside a surrogate pair. */
  public static String clip(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end =
        length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
    return text.substring(0, end) + "…";
  }

  /** Escapes whatever could end a log line or steer a terminal. */
  public static String oneLine(String text) {
    StringBuilder line = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
        line = line != null ? line : new StringBuilder(text.length() + 8).append(text, 0, i);
        line.append(
            switch (c) {
              case '\n' -> "\\n";
              case '\r' -> "\\r";
              case '\t' -> "\\t";
              default -> "\\u" + HexFormat.of().toHexDigits(c);
            });
      } else if (line != null) {
        line.append(c);
      }
    }
    return line != null ? line.toString() : text;
  }
}
