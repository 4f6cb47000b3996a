package dev.errorstarter.internal.input;

import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes a rejected value out of a message that cannot be worded again. */
final class QuotedValues {
  private QuotedValues() {}

  /** For a text that the app put together: it may quote what it likes, but no secret. */
  static String maskIfSecret(String message, String name, @Nullable Object value) {
    return Secrets.DEFAULT.hides(name) ? mask(message, value) : message;
  }

  /** Masks the value where it stands as a word of its own. */
  static String mask(String message, @Nullable Object value) {
    String text = value != null ? SafeText.of(value) : "";
    return text.isBlank() || !message.contains(text)
        ? message
        : message.replaceAll(
            "(?<!\\p{Alnum})" + Pattern.quote(text) + "(?!\\p{Alnum})", Secrets.MASK);
  }
}
