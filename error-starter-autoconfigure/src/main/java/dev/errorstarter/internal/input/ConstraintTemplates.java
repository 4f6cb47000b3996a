package dev.errorstarter.internal.input;

import dev.errorstarter.internal.language.Translations;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentReferenceHashMap;

/**
 * Resolves the keys in a constraint's message template from the bundles that the validator reads.
 * That is only to learn whether its message quotes the rejected value; the text stays the
 * validator's.
 */
public final class ConstraintTemplates {
  private static final List<String> BUNDLES =
      List.of(
          "ValidationMessages",
          "ContributorValidationMessages",
          "org.hibernate.validator.ValidationMessages");
  private static final Pattern PLACEHOLDER = Pattern.compile("[$\\\\]?\\{([^{}]*)}");

  /** The texts are the app's own, and a failure would otherwise search each several times. */
  private static final Map<String, List<MatchResult>> PLACEHOLDERS =
      new ConcurrentReferenceHashMap<>();

  /** The text of a key may name other keys, or by mistake its own. */
  private static final int MOST_ROUNDS = 5;

  private final Translations translations;
  private final ClassLoader classes;

  /** Each locale is one of the known ones, so their number is limited. */
  private final Map<Locale, List<ResourceBundle>> bundles = new ConcurrentHashMap<>();

  public ConstraintTemplates(Translations translations, ClassLoader classes) {
    this.translations = translations;
    this.classes = classes;
  }

  /** Leaves the constraint's attributes, and any other name that is no key, as they are written. */
  String resolve(String template, Locale locale) {
    String resolved = template;
    String before = "";
    for (int round = 0; round < MOST_ROUNDS && !resolved.equals(before); round++) {
      before = resolved;
      resolved = resolveOnce(before, locale);
    }
    return resolved;
  }

  private String resolveOnce(String template, Locale locale) {
    StringBuilder resolved = new StringBuilder();
    int copied = 0;
    for (MatchResult name : placeholdersOf(template)) {
      String text = template.charAt(name.start()) == '{' ? find(name.group(1), locale) : null;
      if (text != null) {
        resolved.append(template, copied, name.start()).append(text);
        copied = name.end();
      }
    }
    return copied == 0 ? template : resolved.append(template, copied, template.length()).toString();
  }

  /** Returns the names in braces, each with the dollar sign or the backslash before it. */
  static List<MatchResult> placeholdersOf(String template) {
    List<MatchResult> found = PLACEHOLDERS.get(template);
    if (found == null) {
      found = PLACEHOLDER.matcher(template).results().toList();
      PLACEHOLDERS.put(template, found);
    }
    return found;
  }

  private @Nullable String find(String key, Locale locale) {
    String text = translations.get(key, locale);
    for (ResourceBundle bundle : bundles.computeIfAbsent(locale, this::load)) {
      text = text == null && bundle.containsKey(key) ? bundle.getString(key) : text;
    }
    return text;
  }

  private List<ResourceBundle> load(Locale locale) {
    return BUNDLES.stream().flatMap(name -> load(name, locale)).toList();
  }

  private Stream<ResourceBundle> load(String name, Locale locale) {
    try {
      return Stream.of(ResourceBundle.getBundle(name, locale, classes));
    } catch (MissingResourceException none) {
      return Stream.empty();
    }
  }
}
