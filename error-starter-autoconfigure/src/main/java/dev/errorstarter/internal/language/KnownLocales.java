package dev.errorstarter.internal.language;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The locales that the JDK knows. Message sources, and the JDK itself, cache each locale that they
 * meet, so a client must not be able to invent them without end. Loaded on first use: listing them
 * is slow.
 */
final class KnownLocales {
  private static final Map<String, Locale> BY_TAG =
      Stream.concat(
              Arrays.stream(Locale.getAvailableLocales()),
              Arrays.stream(Locale.getISOLanguages()).map(Locale::forLanguageTag))
          .collect(
              Collectors.toMap(
                  locale -> locale.toLanguageTag().toLowerCase(Locale.ROOT),
                  locale -> locale,
                  (first, second) -> first));

  private KnownLocales() {}

  /**
   * Drops subtags from the end until the tag is known; {@link Locale#ROOT} if its language is not.
   */
  static Locale nearest(String tag) {
    String rest = tag.toLowerCase(Locale.ROOT);
    while (!rest.isEmpty() && !BY_TAG.containsKey(rest)) {
      rest = rest.substring(0, Math.max(0, rest.lastIndexOf('-')));
    }
    return BY_TAG.getOrDefault(rest, Locale.ROOT);
  }

  static Locale nearest(Locale locale) {
    return locale.equals(Locale.ROOT) ? locale : nearest(locale.toLanguageTag());
  }
}
