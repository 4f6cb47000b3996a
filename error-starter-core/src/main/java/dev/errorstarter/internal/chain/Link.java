package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.text.Template;
import dev.errorstarter.internal.text.ValueText;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One throwable of a chain.
 *
 * @param definition the one that it was made from, or the registry's version of it, or the one that
 *     lists its class
 * @param info its public info; with the definition's defaults, after {@link Chain#withDefaultInfo}
 * @param templateValues further values that its definition's templates can name; they are not info
 */
public record Link(
    Throwable error,
    Facts facts,
    @Nullable ErrorDefinition definition,
    Map<String, @Nullable Object> info,
    Map<String, ?> templateValues) {
  public Link(Throwable error) {
    this(error, Facts.of(error));
  }

  private Link(Throwable error, Facts facts) {
    this(error, facts, facts.definition(), facts.info(), Collections.emptyMap());
  }

  public Link as(@Nullable ErrorDefinition other) {
    return new Link(error, facts, other, info, templateValues);
  }

  /**
   * Returns this link with values, under keys such as {@code exception.capacity}, that its
   * definition's title, detail and default info can name. Nothing else sends or logs them.
   */
  public Link withTemplateValues(Map<String, ?> values) {
    return new Link(error, facts, definition, info, values);
  }

  /** Returns all that this link's templates can name. The given info wins on a repeated key. */
  public Map<String, ?> placeholderValues(Map<String, ?> sendable) {
    if (templateValues.isEmpty()) {
      return sendable;
    }
    return new LayeredValues(sendable, templateValues);
  }

  public boolean isRemote() {
    return error instanceof RemoteLink;
  }

  /** Tells whether all that lies beneath this link is for logs only. */
  public boolean hidesCauses() {
    return facts.causeRole() == CauseRole.HIDDEN || isRemote() || facts.isShared();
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
  Link addDefaultsAndMergeInto(Map<String, @Nullable Object> values, ValueText text) {
    values.keySet().removeAll(facts.privateInfo().keySet());
    values.putAll(facts.info());
    if (definition == null || definition.getInfo().isEmpty() || facts.isShared()) {
      return this;
    }
    Map<String, @Nullable Object> filled = new LinkedHashMap<>(facts.info());
    // Defaults without placeholders go first, so that the others can use them in any order.
    for (boolean templated : new boolean[] {false, true}) {
      definition
          .getInfo()
          .forEach(
              (key, value) -> {
                if (templated == mayHavePlaceholders(value)
                    && !filled.containsKey(key)
                    && !facts.privateInfo().containsKey(key)) {
                  Object result =
                      fillDefault(value, withArguments(placeholderValues(values)), text);
                  if (result != null || value == null) {
                    filled.put(key, result);
                    values.put(key, result);
                  }
                }
              });
    }
    return new Link(error, facts, definition, filled, templateValues);
  }

  private Map<String, ?> withArguments(Map<String, ?> values) {
    Arguments arguments = argumentsOfTemplates();
    if (arguments == null) {
      return values;
    }
    return arguments.beneath(values);
  }

  private static boolean mayHavePlaceholders(@Nullable Object value) {
    return value instanceof String string
        ? string.indexOf('{') >= 0
        : NestedDefaults.holdBrace(value);
  }

  private @Nullable Object fillDefault(
      @Nullable Object value, Map<String, ?> values, ValueText text) {
    if (!(value instanceof String template)) {
      return NestedDefaults.holdBrace(value)
          ? NestedDefaults.replaceTexts(value, nested -> text.fillLeniently(nested, values))
          : value;
    }
    // A default that is just one placeholder of the exception keeps the type of the value.
    String whole = templateValues.isEmpty() ? null : ExceptionGetters.wholePlaceholderOf(template);
    return whole != null ? text.find(whole, values) : text.fill(template, values);
  }

  /** Returns the message without its cause's, given the values that its placeholders may use. */
  public @Nullable String ownMessage(Map<String, ?> values, ValueText text) {
    if (facts.message() == null && facts.definition() == null) {
      return error instanceof CodedException ? null : SafeText.message(error);
    }
    String detail = detail(values, text);
    if (detail != null || definition == null) {
      return detail;
    }
    return requireNonNullElse(
        fillTitle(definition.getTitle(), values, text, ValueText.DEFAULT_LANGUAGE),
        Statuses.title(definition.getStatus()));
  }

  /** Returns the constructor's message, else the definition's detail, else null. */
  public @Nullable String detail(Map<String, ?> values, ValueText text) {
    String message = facts.message();
    if (message == null) {
      return definedDetail(values, text);
    }
    List<@Nullable Object> arguments = facts.arguments();
    if (arguments == null) {
      return message;
    }
    return facts.isShared() ? null : new Arguments(error, arguments).fillMessage(message, text);
  }

  /** Returns the definition's detail, or null. */
  public @Nullable String definedDetail(Map<String, ?> values, ValueText text) {
    if (definition == null) {
      return null;
    }
    String template = definition.getDetail();
    if (template != null) {
      return fillDetail(template, values, text, ValueText.DEFAULT_LANGUAGE);
    }
    Function<Map<String, @Nullable Object>, String> function =
        Internals.get().detailFunctionOf(definition);
    try {
      return function != null && !facts.isShared() ? text.compute(function, values) : null;
    } catch (Throwable failure) {
      Complaint.attach(
          error, "The detail function of " + definition.getCode() + " failed", failure);
      return null;
    }
  }

  /** Fills a title, or a translation of it. Returns null if it is left out. */
  public @Nullable String fillTitle(
      String template, Map<String, ?> sendable, ValueText text, Locale language) {
    Arguments arguments = argumentsOfTemplates();
    Map<String, ?> values = placeholderValues(sendable);
    return arguments != null
        ? arguments.fillTitle(template, values, text, language)
        : text.fill(template, values, language);
  }

  /** Fills a detail, or a translation of it. Returns null if it is left out. */
  public @Nullable String fillDetail(
      String template, Map<String, ?> sendable, ValueText text, Locale language) {
    Arguments arguments = argumentsOfTemplates();
    Map<String, ?> values = placeholderValues(sendable);
    if (arguments == null) {
      return text.fill(template, values, language);
    }
    return facts.isShared() ? null : arguments.fillTemplate(template, values, text, language);
  }

  /** Attaches a complaint if the arguments do not fit the message. */
  public void checkArguments() {
    String format = facts.message();
    if (format == null && definition != null && definition.getDetail() != null) {
      format = Template.fill(definition.getDetail(), name -> Template.isNumber(name) ? null : "");
    }
    if (format != null && !facts.isShared()) {
      new Arguments(error, requireNonNull(facts.arguments())).check(format);
    }
  }

  /** The arguments of a message that is only for the log fill no text that a client gets. */
  private @Nullable Arguments argumentsOfTemplates() {
    List<@Nullable Object> values = facts.arguments();
    return values != null && (facts.message() == null || error instanceof ErrorWithStatusCode)
        ? new Arguments(error, values)
        : null;
  }
}
