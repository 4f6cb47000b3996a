package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.Template;
import dev.errorstarter.internal.text.ValueText;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One throwable of a chain.
 *
 * @param definition what it is taken for: the definition that it was made from, or a better one
 * @param info its public info; with the definition's defaults, in a chain that is filled
 */
public record Link(
    Throwable error,
    Facts facts,
    @Nullable BaseDefinition definition,
    Map<String, @Nullable Object> info) {
  public Link(Throwable error) {
    this(error, Facts.of(error));
  }

  private Link(Throwable error, Facts facts) {
    this(error, facts, facts.definition(), facts.info());
  }

  public Link as(@Nullable BaseDefinition other) {
    return new Link(error, facts, other, info);
  }

  /** Returns this link with its definition as the registry has it. */
  public Link resolvedIn(BaseRegistry registry) {
    return definition != null ? as(registry.resolve(definition)) : this;
  }

  public Optional<String> bugsUrlIn(BaseRegistry registry) {
    return registry.findBugsUrl(error);
  }

  public boolean isRemote() {
    return error instanceof RemoteLink;
  }

  /** Tells whether all that lies beneath this link is for logs only. */
  public boolean hidesCauses() {
    return facts.causeRole() == CauseRole.HIDDEN || isRemote();
  }

  public String name() {
    String simpleName = error.getClass().getSimpleName();
    return requireNonNullElse(
        facts.name(), simpleName.isEmpty() ? error.getClass().getName() : simpleName);
  }

  /** Returns the first line of this link's stack trace. */
  public String heading(@Nullable String message) {
    String name = requireNonNullElse(facts.name(), error.getClass().getName());
    return message == null || message.isEmpty() ? name : name + ": " + message;
  }

  /** Lays this link's info over {@code values}, which holds the sendable info of its causes. */
  Link filled(Map<String, @Nullable Object> values, ValueText text) {
    values.keySet().removeAll(facts.privateInfo().keySet());
    values.putAll(facts.info());
    if (definition == null || definition.getInfo().isEmpty()) {
      return this;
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
    return new Link(error, facts, definition, filled);
  }

  /** Returns the message without its cause's, given the values that its placeholders may use. */
  public @Nullable String ownMessage(Map<String, @Nullable Object> values, ValueText text) {
    if (facts.message() == null && facts.definition() == null) {
      return error instanceof FactHolder ? null : SafeText.message(error);
    }
    String detail = detail(values, text);
    if (detail != null || definition == null) {
      return detail;
    }
    return text.fill(definition.getTitle(), values);
  }

  /** Returns the constructor's message, else the definition's detail, else null. */
  public @Nullable String detail(Map<String, @Nullable Object> values, ValueText text) {
    String message = facts.message();
    return message != null ? format(message, text) : definedDetail(values, text);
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
    Function<Map<String, @Nullable Object>, String> function = definition.detailFunction;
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
    if (facts.arguments() == null) {
      return text.fill(template, values);
    }
    return format(
        Template.fill(
            template,
            key -> {
              String filled = text.of(key, values.get(key));
              return filled != null ? filled.replace("%", "%%") : null;
            }),
        text);
  }

  private String format(String format, ValueText text) {
    List<@Nullable Object> given = facts.arguments();
    if (given == null) {
      return format;
    }
    Object[] arguments = given.stream().map(value -> masked(value, text.secrets())).toArray();
    try {
      return String.format(Locale.ROOT, format, arguments);
    } catch (Throwable failure) {
      Complaint.attach(error, "The message's arguments do not fit its format", failure);
      return format + " " + MaskedValues.of(arguments, text.secrets());
    }
  }

  private static @Nullable Object masked(@Nullable Object value, Secrets secrets) {
    return value != null && MaskedValues.holdsSecret(value, secrets)
        ? MaskedValues.of(value, secrets)
        : value;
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
