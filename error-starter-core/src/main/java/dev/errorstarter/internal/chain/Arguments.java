package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.text.PrintfMessage;
import dev.errorstarter.internal.text.Template;
import dev.errorstarter.internal.text.ValueText;
import java.util.Formattable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code withArguments}. They fill {@code {0}} and {@code {1}}, or a printf format.
 */
record Arguments(Throwable error, List<@Nullable Object> values) {

  /** Fills a constructor's message, of which nothing else is a placeholder. */
  @Nullable String fillMessage(String message, ValueText text) {
    if (!isNumbered(message)) {
      return format(message, text);
    }
    return text.fillNumbers(withSingleApostrophes(message), byNumber());
  }

  @Nullable String fillTemplate(
      String template, Map<String, ?> named, ValueText text, Locale language) {
    if (isNumbered(template)) {
      return text.fill(withSingleApostrophes(template), beneath(named), language);
    }
    String format = text.fill(template, named, language, filled -> filled.replace("%", "%%"));
    return format != null ? format(format, text) : null;
  }

  /** A title is no printf format. */
  @Nullable String fillTitle(
      String template, Map<String, ?> named, ValueText text, Locale language) {
    return text.fill(
        isNumbered(template) ? withSingleApostrophes(template) : template,
        beneath(named),
        language);
  }

  /** Returns the values that placeholders can name, with the arguments under their numbers. */
  Map<String, @Nullable Object> beneath(Map<String, ?> named) {
    return new LayeredValues(named, byNumber());
  }

  /**
   * Attaches a complaint if the arguments do not fit. It reads none of them, so making an error
   * calls no toString() and runs no query.
   */
  void check(String format) {
    if (!isNumbered(format)) {
      tryFormat(format, argument -> argument instanceof Formattable ? argument : "");
    }
  }

  /** A printf format may hold a regular expression, in which {@code {1}} is no placeholder. */
  private boolean isNumbered(String text) {
    return !text.contains("%s")
        && !text.contains("%d")
        && Template.names(text).stream().anyMatch(byNumber()::containsKey);
  }

  /** Texts with numbers come from message bundles, which double each apostrophe. */
  private static String withSingleApostrophes(String text) {
    return text.replace("''", "'");
  }

  private Map<String, @Nullable Object> byNumber() {
    Map<String, @Nullable Object> numbered = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      numbered.put(Integer.toString(i), requireNonNullElse(values.get(i), "null"));
    }
    return numbered;
  }

  private String format(String format, ValueText text) {
    String message = tryFormat(format, text::argument);
    return message != null ? message : format + " " + text.argument(values);
  }

  private @Nullable String tryFormat(String format, UnaryOperator<Object> textOf) {
    try {
      return PrintfMessage.format(format, values, textOf);
    } catch (Throwable failure) {
      Complaint.attach(error, "The message's arguments do not fit its format", failure);
      return null;
    }
  }
}
