package dev.errorstarter.internal.text;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Formattable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives the text form of values, for templates, printf messages and detail functions.
 *
 * <p>A value's text is its own {@code toString()}, unless that shows a secret. A record, and a
 * value with no text of its own, is worded from its data form. Here that is its public properties,
 * which suits logs. A response overrides the protected methods, so that the data form is what
 * {@code info} would send, and so that no text shows a field which that lacks.
 */
public class ValueText {
  /** Masks the default secret keys. */
  public static final ValueText DEFAULT = new ValueText(Secrets.DEFAULT);

  /** The language of a text that is not a translation. */
  public static final Locale DEFAULT_LANGUAGE = Locale.ENGLISH;

  /** Stands for what is left out of a value, or cannot be read. */
  public static final String CUT = "…";

  /** How the placeholders begin that read a mapped exception. */
  public static final String EXCEPTION = "exception.";

  private static final int MOST_CHARACTERS = 100_000;

  private final Secrets secrets;

  public ValueText(Secrets secrets) {
    this.secrets = secrets;
  }

  public final Secrets secrets() {
    return secrets;
  }

  public final @Nullable String fill(
      String template, Map<String, ? extends @Nullable Object> values) {
    return fill(template, values, DEFAULT_LANGUAGE);
  }

  public final @Nullable String fill(
      String template, Map<String, ? extends @Nullable Object> values, Locale language) {
    return fill(template, values, language, UnaryOperator.identity());
  }

  /**
   * Returns the filled template. If a placeholder has no value, a log gets it as written. But the
   * result is null for a client, and wherever it reads a mapped exception.
   *
   * @param escape changes the text of each placeholder
   */
  public final @Nullable String fill(
      String template,
      Map<String, ? extends @Nullable Object> values,
      Locale language,
      UnaryOperator<String> escape) {
    if (template.indexOf('{') < 0 && template.indexOf('}') < 0) {
      return template;
    }
    Filling filling = new Filling(template, values, language);
    String text =
        Template.fillWithFormats(
            template,
            (name, format) -> {
              String filled = filling.textOf(name, format);
              return filled != null ? escape.apply(filled) : null;
            });
    return filling.isLeftOut ? null : text;
  }

  /** Does the same for a text that need not be a template. See {@link Template#fillLeniently}. */
  public final @Nullable String fillLeniently(
      String text, Map<String, ? extends @Nullable Object> values) {
    Filling filling = new Filling(text, values, DEFAULT_LANGUAGE);
    String filled =
        Template.fillLeniently(
            text,
            // The {3} of a regular expression is no placeholder.
            (name, format) ->
                Template.isNumber(name) && !values.containsKey(name)
                    ? null
                    : filling.textOf(name, format));
    return filling.isLeftOut ? null : filled;
  }

  /** Does the same for a text in which only {@code {0}} and the like are placeholders. */
  public final @Nullable String fillNumbers(
      String text, Map<String, ? extends @Nullable Object> values) {
    Filling filling = new Filling(text, values, DEFAULT_LANGUAGE);
    String filled =
        Template.fillLeniently(
            text, (name, format) -> Template.isNumber(name) ? filling.textOf(name, format) : null);
    return filling.isLeftOut ? null : filled;
  }

  /** Returns the value that a placeholder names, or null. A key that has a dot wins over a path. */
  public final @Nullable Object find(String name, Map<String, ? extends @Nullable Object> values) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      String key = name.substring(0, end);
      Object value = values.get(key);
      if (value != null && secrets.hides(key, value)) {
        return Secrets.MASK;
      } else if (value == null ? values.containsKey(key) : end == name.length()) {
        return value;
      } else if (value != null) {
        return findInside(value, name.substring(end + 1));
      }
    }
    return null;
  }

  private @Nullable Object findInside(Object value, String path) {
    try {
      Object data = Secrets.MASK.equals(value) || CUT.equals(value) ? value : dataOf(value);
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      if (data instanceof Map<?, ?> map) {
        map.forEach((key, member) -> members.put(SafeText.of(key), member));
      } else if (data instanceof Collection<?> items) {
        items.forEach(item -> members.put(String.valueOf(members.size()), item));
      } else {
        return Secrets.MASK.equals(data) || CUT.equals(data) ? data : null;
      }
      // A JSON library's result is plain already, and must not be written by it a second time.
      return (isForClient() ? new ValueText(secrets) : this).find(path, members);
    } catch (Throwable unreadable) {
      return CUT;
    }
  }

  /** Returns what a {@code %s} prints for an argument of a message. */
  public final Object argument(Object value) {
    // The app has put it into the message itself, so an exception is printed as String.format does.
    if (value instanceof Throwable
        || (value instanceof Formattable
            && new ObjectFields(secrets, false)
                    .shownIn(String.format(Locale.ROOT, "%s", value), value, List.of())
                == ObjectFields.Shown.NOTHING)) {
      return value;
    }
    String text = MaskedValues.textOf(value, this, false);
    return text != null ? clip(text) : CUT;
  }

  /**
   * Calls a detail function with the objects that were passed, and with a mask under each secret
   * key. Secrets from inside those objects are then masked in its result.
   */
  public final @Nullable String compute(
      Function<Map<String, @Nullable Object>, String> function, Map<String, ?> values) {
    FunctionInput input = new FunctionInput(values);
    String text = function.apply(input);
    if (text == null || input.objectsRead.isEmpty()) {
      return text;
    }
    ObjectFields fields = new ObjectFields(secrets, false);
    for (Object value : input.objectsRead) {
      boolean mayQuote =
          fields.hasSecretKey(text) || (isForClient() && mayShowFieldsOf(value, text));
      String own = mayQuote ? SafeText.of(value) : "";
      if (!own.isEmpty() && text.contains(own)) {
        text = text.replace(own, argument(value).toString());
      }
      text = fields.mask(text, value, List.of());
    }
    return text;
  }

  /** A generated toString() begins with the name of the class. That of a list is its items'. */
  private static boolean mayShowFieldsOf(Object value, String text) {
    Class<?> type = PublicProperties.userClassOf(value);
    return PublicProperties.isOfJdk(type)
        ? text.contains("=")
        : text.contains(type.getSimpleName());
  }

  /** Tells whether the client gets this very object as info, and so all of its data. */
  protected boolean isSentAsInfo(Object value) {
    return false;
  }

  /** Tells whether the text goes to a client, who never learns of an exception among the values. */
  protected boolean isForClient() {
    return false;
  }

  /** Returns a value's data form, of which at least the top level is a map, a list or a scalar. */
  protected @Nullable Object dataOf(Object value) throws Exception {
    Object content = PublicProperties.unwrap(value);
    if (content instanceof Object[] items) {
      return Arrays.asList(items);
    }
    return content == null || content instanceof Map<?, ?> || content instanceof Collection<?>
        ? content
        : PublicProperties.read(content, name -> true);
  }

  /** Returns the values that are masked in the data form, which no text may show either. */
  protected List<Object> secretsInDataOf(Object value) {
    return List.of();
  }

  /** Returns how many characters the text of one value may have. */
  protected int limit() {
    return MOST_CHARACTERS;
  }

  /** Keeps a huge text from being copied and encoded whole. */
  public final String clip(String text) {
    if (text.length() > limit()) {
      markTruncated();
    }
    return SafeText.clip(text, limit());
  }

  /** Notes that a part of a value was left out. */
  protected void markTruncated() {}

  /** Notes that a template is left out of a response, because this placeholder has no value. */
  protected void markUnfilled(String template, String name) {}

  /** Gives the placeholders of one template their texts. */
  private final class Filling implements Template.Placeholders {
    private final String template;
    private final Map<String, ? extends @Nullable Object> values;
    private final Locale language;
    private boolean isLeftOut;

    Filling(String template, Map<String, ? extends @Nullable Object> values, Locale language) {
      this.template = template;
      this.values = values;
      this.language = language;
    }

    @Override
    public @Nullable String textOf(String name, @Nullable String format) {
      Object value = find(name, values);
      String text = value != null ? textOf(value, format) : null;
      if (text == null && name.startsWith(EXCEPTION)) {
        // That is normal for an error which did not come from that exception.
        isLeftOut = true;
      } else if (text == null && isForClient()) {
        isLeftOut = true;
        markUnfilled(template, name);
      }
      return text != null ? clip(text) : null;
    }

    private @Nullable String textOf(Object value, @Nullable String format) {
      Object content = format != null ? PublicProperties.unwrap(value) : null;
      String formatted =
          format != null && content != null
              ? ValueFormat.format(
                  content, format, language, choice -> Template.fillWithFormats(choice, this))
              : null;
      return formatted != null ? formatted : MaskedValues.textOf(value, ValueText.this, true);
    }
  }

  /** The info as a detail function sees it. */
  private final class FunctionInput extends AbstractMap<String, @Nullable Object> {
    private final Map<String, ?> values;
    private final List<Object> objectsRead = new ArrayList<>();

    FunctionInput(Map<String, ?> values) {
      this.values = values;
    }

    @Override
    public @Nullable Object get(Object key) {
      Object value = values.get(key);
      if (value == null) {
        return null;
      } else if (secrets.hides(key.toString(), value)) {
        return Secrets.MASK;
      } else if (!MaskedValues.isScalar(value)) {
        objectsRead.add(value);
      }
      return value;
    }

    @Override
    public boolean containsKey(Object key) {
      return values.containsKey(key);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      values.keySet().forEach(key -> copy.put(key, get(key)));
      return copy.entrySet();
    }
  }
}
