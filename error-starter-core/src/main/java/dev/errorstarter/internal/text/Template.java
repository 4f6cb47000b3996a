package dev.errorstarter.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The template syntax: {@code {name}} and {@code {name,format}} are placeholders, and a doubled
 * brace is a brace.
 */
public final class Template {

  /** Gives the text for a placeholder, or null to leave it as written. */
  public interface Placeholders {
    @Nullable String textOf(String name, @Nullable String format);
  }

  private Template() {}

  /** Returns the template as a reader sees it: with its placeholders, and with single braces. */
  public static String unescaped(String template) {
    return fill(template, name -> null);
  }

  /** Fills the placeholders by their names alone, whatever formats they have. */
  public static String fill(String template, Function<String, @Nullable String> values) {
    return fillWithFormats(template, (name, format) -> values.apply(name));
  }

  /**
   * Fills the placeholders in one pass, so a value is never read as a template. A placeholder
   * without a value, and any brace that is out of place, stays as written.
   */
  public static String fillWithFormats(String template, Placeholders placeholders) {
    return scan(template, placeholders, false, stray -> {});
  }

  /**
   * Fills the placeholders of a text that need not be a template, such as a sample of JSON. Doubled
   * braces stay doubled, and {@code {id,name}} is no placeholder, since it names no format.
   */
  public static String fillLeniently(String text, Placeholders placeholders) {
    return scan(
        text,
        (name, format) ->
            format == null || ValueFormat.faultOf(format) == null
                ? placeholders.textOf(name, format)
                : null,
        true,
        stray -> {});
  }

  /** Returns the names of the placeholders in order, also of those inside a choice. */
  public static Set<String> names(@Nullable String template) {
    Set<String> names = new LinkedHashSet<>();
    forEachPlaceholder(template, (name, format) -> names.add(name));
    return names;
  }

  /** Describes each placeholder whose format is wrong. */
  public static List<String> wrongFormats(@Nullable String template) {
    List<String> faults = new ArrayList<>();
    forEachPlaceholder(
        template,
        (name, format) -> {
          String fault = format != null ? ValueFormat.faultOf(format) : null;
          if (fault != null) {
            faults.add("{" + name + "," + format + "} has a wrong format (" + fault + ")");
          }
        });
    return faults;
  }

  /** Tells whether a placeholder names an argument, as {@code {0}} does. */
  public static boolean isNumber(String name) {
    return name.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /**
   * Returns the template, or throws an {@link IllegalArgumentException} for a stray brace or a
   * currency format.
   */
  public static String check(String template) {
    forEachPlaceholder(
        template,
        (name, format) -> {
          if (format != null && ValueFormat.namesCurrency(format)) {
            throw new IllegalArgumentException(
                "{%1$s,%2$s} would let a client's language choose the currency. Write {%1$s,number,0.00} {currency}, and give the currency as info."
                    .formatted(name, format));
          }
        });
    scan(
        template,
        (name, format) -> "",
        false,
        stray -> {
          throw new IllegalArgumentException(
              "the '%1$c' at position %2$d of \"%3$s\" is not part of a placeholder. Write {name} for a placeholder, or %1$c%1$c for a brace."
                  .formatted(template.charAt(stray), stray + 1, template));
        });
    return template;
  }

  private static void forEachPlaceholder(
      @Nullable String template, BiConsumer<String, @Nullable String> action) {
    if (template != null) {
      fillWithFormats(
          template,
          (name, format) -> {
            action.accept(name, format);
            forEachPlaceholder(format, action);
            return null;
          });
    }
  }

  private static String scan(
      String template, Placeholders placeholders, boolean keepDoubled, IntConsumer strayBrace) {
    if (template.indexOf('{') < 0 && template.indexOf('}') < 0) {
      return template;
    }
    StringBuilder text = new StringBuilder(template.length() + 16);
    int i = 0;
    while (i < template.length()) {
      char c = template.charAt(i);
      int nameEnd = c == '{' ? nameEnd(template, i + 1) : -1;
      int closing = nameEnd > i + 1 ? closingBrace(template, nameEnd) : -1;
      if (closing >= 0) {
        String value =
            placeholders.textOf(
                template.substring(i + 1, nameEnd),
                closing > nameEnd ? template.substring(nameEnd + 1, closing) : null);
        text.append(value != null ? value : template.substring(i, closing + 1));
        i = closing + 1;
        continue;
      }
      text.append(c);
      i++;
      if ((c == '{' || c == '}') && i < template.length() && template.charAt(i) == c) {
        text.append(template, i, keepDoubled ? i + 1 : i);
        i++;
      } else if (c == '{' || c == '}') {
        strayBrace.accept(i - 1);
      }
    }
    return text.toString();
  }

  private static int nameEnd(String template, int start) {
    int end = start;
    while (end < template.length() && isNamePart(template.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns the index of the brace that closes a placeholder after its name, or -1. */
  private static int closingBrace(String template, int nameEnd) {
    return template.startsWith("}", nameEnd) || template.startsWith(",", nameEnd)
        ? indexOutsideBraces(template, '}', nameEnd)
        : -1;
  }

  /** Finds a character that is not inside a pair of braces; -1 if there is none. */
  static int indexOutsideBraces(String text, char wanted, int start) {
    int depth = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == wanted && depth == 0) {
        return i;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return -1;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }
}
