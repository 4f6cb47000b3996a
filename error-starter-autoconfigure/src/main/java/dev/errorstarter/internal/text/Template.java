package dev.errorstarter.internal.text;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The template syntax: {@code {name}} is a placeholder, and a doubled brace is a brace. */
public final class Template {

  private Template() {}

  /**
   * Fills the placeholders in one pass, so a value is never read as a template. A placeholder
   * without a value, and any brace that is out of place, stays as written.
   */
  public static String fill(String template, Function<String, @Nullable String> values) {
    return scan(template, values, stray -> {});
  }

  private static String scan(
      String template, Function<String, @Nullable String> values, IntConsumer strayBrace) {
    if (template.indexOf('{') < 0 && template.indexOf('}') < 0) {
      return template;
    }
    StringBuilder text = new StringBuilder(template.length() + 16);
    int i = 0;
    while (i < template.length()) {
      int end = placeholderEnd(template, i);
      if (end < 0) {
        char c = template.charAt(i++);
        if ((c == '{' || c == '}') && i < template.length() && template.charAt(i) == c) {
          i++;
        } else if (c == '{' || c == '}') {
          strayBrace.accept(i - 1);
        }
        text.append(c);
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
    scan(
        template,
        name -> "",
        stray -> {
          throw new IllegalArgumentException(
              "the '%1$c' at position %2$d of \"%3$s\" is not part of a placeholder. Write {name} for a placeholder, or %1$c%1$c for a brace."
                  .formatted(template.charAt(stray), stray + 1, template));
        });
    return template;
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
