package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.Link;
import dev.errorstarter.internal.Statuses;
import dev.errorstarter.internal.ValueText;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses the title and the detail of a problem, translated if the app has a translation. */
final class Wording {

  private final ErrorRegistry registry;
  private final Translations translations;

  Wording(ErrorRegistry registry, Translations translations) {
    this.registry = registry;
    this.translations = translations;
  }

  String title(
      Decision decision, Map<String, @Nullable Object> values, ValueText text, Failure failure) {
    Verdict verdict = decision.verdict();
    if (verdict != null && verdict.title != null) {
      return verdict.title;
    }
    ErrorDefinition definition = decision.definition();
    String template = translate(definition, Members.TITLE, ErrorDefinition::getTitle, failure);
    if (template == null
        && !translations.isEmpty()
        && definition.getTitle().equals(Statuses.title(definition.getStatus()))) {
      template = translate(Statuses.code(definition.getStatus()), Members.TITLE, failure);
    }
    return text.fill(template != null ? template : definition.getTitle(), values);
  }

  @Nullable String detail(
      Decision decision, Map<String, @Nullable Object> values, ValueText text, Failure failure) {
    ErrorDefinition definition = decision.definition();
    Link link = decision.link();
    Verdict verdict = decision.verdict();
    if (verdict != null && verdict.detail != null) {
      return verdict.detail;
    }
    boolean ownMessage =
        decision.basis() == Decision.Basis.LINK && link != null && link.facts.message != null;
    // A bare status says less than the error's own message, in any language.
    String template =
        ownMessage && requireNonNull(link).facts.code == null
            ? null
            : translate(definition, Members.DETAIL, ErrorDefinition::getDetail, failure);
    if (link == null || link.facts.remote || decision.basis() == Decision.Basis.UNKNOWN) {
      template = template != null ? template : definition.getDetail();
      return template != null ? text.fill(template, values) : null;
    } else if (template != null) {
      return link.fillDetail(template, values, text);
    } else if (verdict != null
        && verdict.defaultDetail != null
        && Objects.equals(definition.getDetail(), Decider.builtInDetail(definition))) {
      return verdict.defaultDetail;
    }
    return ownMessage ? link.detail(values, text) : link.definedDetail(values, text);
  }

  /** A child that inherits a text inherits its translations. */
  private @Nullable String translate(
      ErrorDefinition definition,
      String member,
      Function<ErrorDefinition, @Nullable String> text,
      Failure failure) {
    ErrorDefinition kind = translations.isEmpty() ? null : definition;
    while (kind != null && Objects.equals(text.apply(kind), text.apply(definition))) {
      String found = translate(kind.getName(), member, failure);
      if (found == null && !kind.getCode().equals(kind.getName())) {
        found = translate(kind.getCode(), member, failure);
      }
      if (found != null) {
        return found;
      }
      kind = kind.getParent() != null ? registry.find(kind.getParent()).orElse(null) : null;
    }
    return null;
  }

  private @Nullable String translate(String code, String member, Failure failure) {
    try {
      Translations.Text found =
          translations.find("errors." + code + "." + member, failure.languages());
      if (found != null && found.language() != null) {
        failure.language = found.language();
      }
      return found != null ? found.value() : null;
    } catch (Throwable fault) {
      failure.addFault("The message source failed", fault);
      return null;
    }
  }
}
