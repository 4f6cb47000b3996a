package dev.errorstarter.internal.text;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Formattable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the text form of values, for templates, printf messages and detail functions.
 *
 * <p>A value's text is its own {@code toString()}, unless that shows a secret. A value with no text
 * of its own is worded from its data form. Here that is its public properties, which suits logs. A
 * response overrides the protected methods, so that the data form is what {@code info} would send.
 */
public class ValueText {
  /** Masks the default secret keys. */
  public static final ValueText DEFAULT = new ValueText(Secrets.DEFAULT);

  /** The language of a text that is not a translation. */
  public static final Locale DEFAULT_LANGUAGE = Locale.ENGLISH;

  /** Stands for what is left out of a value, or cannot be read. */
  static final String CUT = "…";

  private final Secrets secrets;

  public ValueText(Secrets secrets) {
    this.secrets = secrets;
  }

  public final Secrets secrets() {
    return secrets;
  }

  public final String fill(String template, Map<String, ? extends @Nullable Object> values) {
    return fill(template, values, DEFAULT_LANGUAGE);
  }

  public final String fill(
      String template, Map<String, ? extends @Nullable Object> values, Locale language) {
    return template.indexOf('{') < 0 && template.indexOf('}') < 0
        ? template
        : Template.fillWithFormats(
            template, (name, format) -> placeholder(name, format, values, language));
  }

  /** Fills the placeholders that have a value, and leaves all other text exactly as it is. */
  public final String fillLeniently(String text, Map<String, ? extends @Nullable Object> values) {
    return Template.fillLeniently(
        text, (name, format) -> placeholder(name, format, values, DEFAULT_LANGUAGE));
  }

  /** Returns the text of a placeholder, or null to leave it as written. */
  public final @Nullable String placeholder(
      String name,
      @Nullable String format,
      Map<String, ? extends @Nullable Object> values,
      Locale language) {
    Object value = find(name, values);
    if (value == null) {
      return null;
    }
    Object content = format != null ? PublicProperties.unwrap(value) : null;
    String text =
        format != null && content != null
            ? ValueFormat.format(
                content, format, language, choice -> fill(choice, values, language))
            : null;
    text = text != null ? text : MaskedValues.textOf(value, this, true);
    return text != null ? clip(text) : null;
  }

  /** Returns the value that a placeholder names, or null. A key that has a dot wins over a path. */
  public final @Nullable Object find(String name, Map<String, ? extends @Nullable Object> values) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      String key = name.substring(0, end);
      Object value = values.get(key);
      if (value != null && secrets.hides(key)) {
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
            && !new SecretsInValue(secrets, false)
                .isShown(String.format(Locale.ROOT, "%s", value), value, List.of()))) {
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
      Function<Map<String, @Nullable Object>, String> function,
      Map<String, @Nullable Object> values) {
    FunctionInput input = new FunctionInput(values);
    String text = function.apply(input);
    if (text == null || input.objectsRead.isEmpty()) {
      return text;
    }
    SecretsInValue search = new SecretsInValue(secrets, false);
    for (Object value : input.objectsRead) {
      String own = search.hasSecretKey(text) ? SafeText.of(value) : "";
      if (!own.isEmpty() && text.contains(own)) {
        text = text.replace(own, argument(value).toString());
      }
      text = search.mask(text, value, List.of());
    }
    return text;
  }

  /** Tells whether the text goes to a client, who never learns of an exception among the values. */
  protected boolean isForClient() {
    return false;
  }

  /** Returns a value's data form, of which at least the top level is a map, a list or a scalar. */
  protected @Nullable Object dataOf(Object value) throws Exception {
    Object content =
        ReadOnce.appliesTo(value) ? ReadOnce.itemsOf(value) : PublicProperties.unwrap(value);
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

  /** Cuts a text to the limit, if there is one. */
  protected String clip(String text) {
    return text;
  }

  /** Notes that a part of a value was left out. */
  protected void markTruncated() {}

  /** The info as a detail function sees it. */
  private final class FunctionInput extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> values;
    private final List<Object> objectsRead = new ArrayList<>();

    FunctionInput(Map<String, @Nullable Object> values) {
      this.values = values;
    }

    @Override
    public @Nullable Object get(Object key) {
      Object value = values.get(key);
      if (value == null) {
        return null;
      } else if (secrets.hides(key.toString())) {
        return Secrets.MASK;
      } else if (!MaskedValues.isScalar(value)) {
        objectsRead.add(
            value instanceof Stream<?> || value instanceof Iterator<?>
                ? ReadOnce.itemsOf(value)
                : value);
      }
      return ReadOnce.renew(value);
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
