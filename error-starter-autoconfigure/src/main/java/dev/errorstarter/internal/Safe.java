package dev.errorstarter.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Calls into other people's throwables and values, any of whose methods may throw. */
public final class Safe {

  private Safe() {}

  public static @Nullable String message(Throwable error) {
    try {
      return error.getMessage();
    } catch (Throwable failure) {
      return "[getMessage() threw " + failure.getClass().getName() + "]";
    }
  }

  /** Tells whether a logger can call this error's methods without one of them throwing. */
  public static boolean isPrintable(Throwable error) {
    try {
      Object[] unused = {
        error.getMessage(),
        error.getCause(),
        error.toString(),
        requireNonNull(error.getStackTrace())
      };
      return true;
    } catch (Throwable failure) {
      return false;
    }
  }

  public static @Nullable Throwable cause(Throwable error) {
    try {
      return error.getCause();
    } catch (Throwable failure) {
      return null;
    }
  }

  public static StackTraceElement[] stack(Throwable error) {
    try {
      return requireNonNull(error.getStackTrace());
    } catch (Throwable failure) {
      return new StackTraceElement[0];
    }
  }

  public static String text(@Nullable Object value) {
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
