package dev.errorstarter.internal.input;

import dev.errorstarter.internal.text.ObjectFields;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;

/**
 * The secrets of the object that was validated, to take them out of what a validator wrote. Any of
 * its errors may quote one, and not just that of the secret's own field.
 */
public final class TargetSecrets {
  private static final Pattern PATH_SEPARATOR = Pattern.compile("[.\\[\\]]");

  /** A shorter value hides nothing, and is more likely the 4 of "A PIN has 4 digits". */
  private static final int SHORTEST = 3;

  /** A shorter secret is masked only as a whole word, since ordinary words may contain it. */
  private static final int UNMISTAKABLE_LENGTH = 6;

  private final Secrets secrets;

  /** Each message is searched for each secret, and a client chooses how many there are of both. */
  private int comparisonsLeft = 1_000_000;

  private final List<Object> unsearched = new ArrayList<>(2);
  private final Set<Object> searched = Collections.newSetFromMap(new IdentityHashMap<>(2));

  /** The longest comes first, since it may contain another. */
  private final Set<String> found =
      new TreeSet<>(
          Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

  TargetSecrets(Secrets secrets) {
    this.secrets = secrets;
  }

  /** Adds an object, which is searched only if a text may quote it. */
  void addTarget(@Nullable Object target) {
    if (target != null && searched.add(target)) {
      unsearched.add(target);
    }
  }

  /** Adds a value whose property path may lead to a secret or through one. */
  void addValue(String path, @Nullable Object value) {
    if (value != null && isSecret(path)) {
      found.add(textOf(value).strip());
    }
  }

  /**
   * Masks each secret in upper and lower case. Once the work is used up, gives the general text.
   */
  String mask(String message) {
    if (comparisonsLeft <= 0) {
      return RequestViolation.NOT_VALID;
    }
    unsearched.forEach(
        target ->
            ObjectFields.secretsIn(target, secrets).forEach(secret -> found.add(secret.strip())));
    unsearched.clear();
    // People do choose this one, and masking the word in a text about passwords would only give it
    // away.
    found.removeIf("password"::equalsIgnoreCase);
    comparisonsLeft -= found.size();
    String lowerCase = message.toLowerCase(Locale.ROOT);
    String masked = message;
    for (String secret : found) {
      if (secret.length() <= message.length()
          && lowerCase.contains(secret.toLowerCase(Locale.ROOT))) {
        masked = maskValue(masked, secret);
      }
    }
    return masked;
  }

  /** Masks the secrets among a message's arguments, before a format can make one hard to find. */
  @SuppressWarnings("NullAway") // On JDK 17 it cannot read that Spring allows null arguments.
  MessageSourceResolvable mask(MessageSourceResolvable message) {
    Object[] arguments = message.getArguments();
    String defaultMessage = message.getDefaultMessage();
    return new DefaultMessageSourceResolvable(
        message.getCodes(),
        arguments != null ? Arrays.stream(arguments).map(this::maskArgument).toArray() : null,
        defaultMessage != null ? mask(defaultMessage) : null);
  }

  /** Masks one value wherever a message seems to quote it. */
  static String maskValue(String message, String value) {
    if (value.length() < SHORTEST || value.isBlank() || value.length() > message.length()) {
      return message;
    }
    String quoted = Pattern.quote(value);
    return message.replaceAll(
        "(?iu)"
            + (value.length() < UNMISTAKABLE_LENGTH
                ? "(?<!\\p{Alnum})" + quoted + "(?!\\p{Alnum})"
                : quoted),
        Secrets.MASK);
  }

  static String textOf(@Nullable Object value) {
    if (value instanceof char[] characters) {
      return new String(characters);
    }
    return value != null ? SafeText.of(value) : "";
  }

  private @Nullable Object maskArgument(@Nullable Object argument) {
    if (argument instanceof MessageSourceResolvable nested) {
      return mask(nested);
    }
    String text = textOf(argument);
    String masked = mask(text);
    if (!masked.equals(text)) {
      return masked;
    }
    // A text that is the whole secret quotes it, however short it is. A number may be a bound.
    return argument instanceof CharSequence && !text.isBlank() && found.contains(text)
        ? Secrets.MASK
        : argument;
  }

  /** An unmasked key has a secret word in it, and is exempt only under its exact name. */
  private boolean isSecret(String path) {
    return secrets.hides(path)
        && secrets.hides(
            PATH_SEPARATOR
                .splitAsStream(path)
                .filter(name -> secrets.hides(name) || !secrets.hides(name + "0"))
                .collect(Collectors.joining(".")));
  }
}
