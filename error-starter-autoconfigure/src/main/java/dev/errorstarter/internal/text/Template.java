package dev.errorstarter.internal.text;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The template syntax: {@code {name}} is a placeholder, and a doubled brace is a brace. */
public final class Template {

  private Template() {}

  /**
   * Fills the placeholders in one pass, so a value is never read as a template. A placeholder
   * without a value, and any brace that is out of place, stays as written.
   */
  public static String fill(String template, Function<String, @Nullable String> values) {
    if (template.indexOf('{') < 0 && template.indexOf('}') < 0) {
      return template;
    }
    StringBuilder text = new StringBuilder(template.length() + 16);
    int i = 0;
    while (i < template.length()) {
      int end = placeholderEnd(template, i);
      if (end < 0) {
        text.append(template.charAt(i));
        i += isDoubledBrace(template, i) ? 2 : 1;
        continue;
      }
      String value = values.apply(template.substring(i + 1, end - 1));
      if (value != null) {
        text.append(value);
      } else {
        text.append(template, i, end);
      }
      i = end;
    }
    return text.toString();
  }

  /** Returns the names of the placeholders, in order. */
  public static Set<String> names(@Nullable String template) {
    Set<String> names = new LinkedHashSet<>();
    if (template != null) {
      fill(
          template,
          name -> {
            names.add(name);
            return null;
          });
    }
    return names;
  }

  /** Returns the template, or throws an {@link IllegalArgumentException} if a brace is astray. */
  public static String check(String template) {
    int i = 0;
    while (i < template.length()) {
      char c = template.charAt(i);
      int end = placeholderEnd(template, i);
      if (end > 0) {
        i = end;
      } else if (isDoubledBrace(template, i)) {
        i += 2;
      } else if (c == '{' || c == '}') {
        throw new IllegalArgumentException(
            "the '%c' at position %d of \"%s\" is not part of a placeholder. Write {name} for a placeholder, or %c%c for a brace."
                .formatted(c, i + 1, template, c, c));
      } else {
        i++;
      }
    }
    return template;
  }

  private static boolean isDoubledBrace(String template, int i) {
    char c = template.charAt(i);
    return (c == '{' || c == '}') && i + 1 < template.length() && template.charAt(i + 1) == c;
  }

  /** Returns the index after the placeholder that starts here, or -1. */
  private static int placeholderEnd(String template, int start) {
    if (template.charAt(start) != '{') {
      return -1;
    }
    int i = start + 1;
    while (i < template.length() && isNamePart(template.charAt(i))) {
      i++;
    }
    return i > start + 1 && i < template.length() && template.charAt(i) == '}' ? i + 1 : -1;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }
}
