package dev.errorstarter.internal.input;

import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;

/** Takes a rejected value out of a message that a validator has put together. */
final class QuotedValues {
  private static final Pattern PATH_SEPARATOR = Pattern.compile("[.\\[\\]]");

  /** A shorter secret is masked only as a whole word, since ordinary words may contain it. */
  private static final int UNMISTAKABLE_LENGTH = 6;

  private QuotedValues() {}

  /** Tells whether a property path leads to a secret or through one. */
  static boolean isSecret(String path, Secrets secrets) {
    return secrets.hides(path)
        && secrets.hides(
            PATH_SEPARATOR
                .splitAsStream(path)
                .filter(name -> !isUnmaskedKey(name, secrets))
                .collect(Collectors.joining(".")));
  }

  /** An unmasked key has a secret word in it, and is exempt only under its exact name. */
  private static boolean isUnmaskedKey(String name, Secrets secrets) {
    return !secrets.hides(name) && secrets.hides(name + "0");
  }

  /** Masks the value where it stands as a word of its own. */
  static String mask(String message, @Nullable Object value) {
    String text = textOf(value);
    return text.isBlank() || !message.contains(text)
        ? message
        : message.replaceAll(asWord(text), Secrets.MASK);
  }

  /** Masks a secret in upper and lower case, also where it is joined to other text. */
  static String maskSecret(String message, @Nullable Object secret) {
    String text = textOf(secret).strip();
    if (text.isEmpty() || text.length() > message.length()) {
      return message;
    }
    String quoted = text.length() < UNMISTAKABLE_LENGTH ? asWord(text) : Pattern.quote(text);
    return message.replaceAll("(?iu)" + quoted, Secrets.MASK);
  }

  /** Masks a secret among a message's arguments, before a format can make it hard to find. */
  @SuppressWarnings("NullAway") // On JDK 17 it cannot read that Spring allows null arguments.
  static MessageSourceResolvable maskArguments(
      MessageSourceResolvable message, @Nullable Object secret) {
    Object[] arguments = message.getArguments();
    String defaultMessage = message.getDefaultMessage();
    return new DefaultMessageSourceResolvable(
        message.getCodes(),
        arguments != null
            ? Arrays.stream(arguments).map(argument -> maskArgument(argument, secret)).toArray()
            : null,
        defaultMessage != null ? maskSecret(defaultMessage, secret) : null);
  }

  private static @Nullable Object maskArgument(@Nullable Object argument, @Nullable Object secret) {
    if (argument instanceof MessageSourceResolvable nested) {
      return maskArguments(nested, secret);
    }
    String text = textOf(argument);
    String masked = maskSecret(text, secret);
    return masked.equals(text) ? argument : masked;
  }

  private static String asWord(String text) {
    return "(?<!\\p{Alnum})" + Pattern.quote(text) + "(?!\\p{Alnum})";
  }

  static String textOf(@Nullable Object value) {
    if (value instanceof char[] characters) {
      return new String(characters);
    }
    return value != null ? SafeText.of(value) : "";
  }
}
