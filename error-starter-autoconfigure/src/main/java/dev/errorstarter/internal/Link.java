package dev.errorstarter.internal;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One throwable of a chain, with its facts and the kind of error that it is taken for. */
public final class Link {

  public final Throwable error;
  public final Facts facts;

  /** Starts as the definition the error was made from; a registry may know a better one. */
  public @Nullable ErrorDefinition definition;

  private Map<String, @Nullable Object> info;

  public Link(Throwable error) {
    this.error = error;
    this.facts = Facts.of(error);
    this.definition = facts.definition;
    this.info = facts.info();
  }

  /** Returns this link's public info; its definition's defaults too, once the chain is filled. */
  public Map<String, @Nullable Object> info() {
    return info;
  }

  /** Tells whether all that lies beneath this link is for logs only. */
  public boolean seals() {
    return facts.causeHidden || facts.remote;
  }

  public String name() {
    if (facts.name != null) {
      return facts.name;
    }
    String simpleName = error.getClass().getSimpleName();
    return simpleName.isEmpty() ? error.getClass().getName() : simpleName;
  }

  /** Returns the first line of this link's stack trace. */
  public String heading(@Nullable String message) {
    String name = requireNonNullElse(facts.name, error.getClass().getName());
    return message == null || message.isEmpty() ? name : name + ": " + message;
  }

  /** Lays this link's info over {@code values}, which holds the sendable info of its causes. */
  void fill(Map<String, @Nullable Object> values, ValueText text) {
    values.keySet().removeAll(facts.privateInfo().keySet());
    values.putAll(facts.info());
    if (definition == null || definition.getInfo().isEmpty()) {
      return;
    }
    Map<String, @Nullable Object> filled = new LinkedHashMap<>(facts.info());
    // Defaults without placeholders go first, so that the others can use them in any order.
    for (boolean templated : new boolean[] {false, true}) {
      definition
          .getInfo()
          .forEach(
              (key, value) -> {
                if (templated == (value instanceof String string && string.indexOf('{') >= 0)
                    && !filled.containsKey(key)
                    && !facts.privateInfo().containsKey(key)) {
                  Object result =
                      value instanceof String template ? text.fill(template, values) : value;
                  filled.put(key, result);
                  values.put(key, result);
                }
              });
    }
    info = filled;
  }

  /** Returns the message without its cause's, given the values that its placeholders may use. */
  public @Nullable String ownMessage(Map<String, @Nullable Object> values, ValueText text) {
    if (facts.message == null && facts.definition == null) {
      return error instanceof CodedException ? null : Safe.message(error);
    }
    String detail = detail(values, text);
    if (detail != null || definition == null) {
      return detail;
    }
    return text.fill(definition.getTitle(), values);
  }

  /** Returns the constructor's message, else the definition's detail, else null. */
  public @Nullable String detail(Map<String, @Nullable Object> values, ValueText text) {
    return facts.message != null ? format(facts.message, text) : definedDetail(values, text);
  }

  /** Returns the definition's detail, or null. */
  public @Nullable String definedDetail(Map<String, @Nullable Object> values, ValueText text) {
    if (definition == null) {
      return null;
    }
    String template = definition.getDetail();
    if (template != null) {
      return fillDetail(template, values, text);
    }
    Function<Map<String, @Nullable Object>, String> function =
        Access.core().detailFunctionOf(definition);
    try {
      return function != null ? function.apply(new MaskedView(values, text.secrets())) : null;
    } catch (Throwable failure) {
      Complaint.attach(
          error, "The detail function of " + definition.getCode() + " failed", failure);
      return null;
    }
  }

  /** Fills a detail template, or a translation of it. */
  public String fillDetail(String template, Map<String, @Nullable Object> values, ValueText text) {
    if (facts.arguments == null) {
      return text.fill(template, values);
    }
    return format(
        Template.fill(
            template,
            key -> {
              Object value = values.get(key);
              String filled = value != null ? text.of(key, value) : null;
              return filled != null ? filled.replace("%", "%%") : null;
            }),
        text);
  }

  private String format(String format, ValueText text) {
    if (facts.arguments == null) {
      return format;
    }
    Object[] arguments =
        facts.arguments.stream().map(value -> masked(value, text.secrets())).toArray();
    try {
      return String.format(Locale.ROOT, format, arguments);
    } catch (Throwable failure) {
      Complaint.attach(error, "The message's arguments do not fit its format", failure);
      return format + " " + Plain.of(arguments, text.secrets());
    }
  }

  private static @Nullable Object masked(@Nullable Object value, Secrets secrets) {
    return value != null && Plain.holdsSecret(value, secrets) ? Plain.of(value, secrets) : value;
  }

  /** The info as a detail function sees it: what it could print is masked already. */
  private static final class MaskedView extends AbstractMap<String, @Nullable Object> {

    private final Map<String, @Nullable Object> values;
    private final Secrets secrets;

    MaskedView(Map<String, @Nullable Object> values, Secrets secrets) {
      this.values = values;
      this.secrets = secrets;
    }

    @Override
    public @Nullable Object get(Object key) {
      Object value = values.get(key);
      return value != null && secrets.hides(key.toString()) ? Secrets.MASK : masked(value, secrets);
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
