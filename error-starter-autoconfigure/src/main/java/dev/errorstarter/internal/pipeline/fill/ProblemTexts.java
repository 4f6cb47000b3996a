package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.chain.AttachedViolation;
import dev.errorstarter.internal.chain.LayeredValues;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.client.PassedOnProblem;
import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.text.ValueText;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.http.HttpHeaders;

/** Chooses the texts of one problem, translated where the app has a translation. */
final class ProblemTexts {

  private final ErrorRegistry registry;
  private final Translations translations;
  private final FailedRequestView request;
  private @Nullable Languages wanted;
  private @Nullable Locale found;

  /** The language of the translation that was found last; null for the default bundle's. */
  private @Nullable Locale latest;

  ProblemTexts(ErrorRegistry registry, Translations translations, FailedRequestView request) {
    this.registry = registry;
    this.translations = translations;
    this.request = request;
  }

  /** Returns the decision with the texts that the app has for an exception of Spring's kind. */
  Decision withSpringMessages(Decision decision, Secrets secrets) {
    if (translations.isEmpty() || decision.basis() != Decision.Basis.CLASSIFIER) {
      return decision;
    }
    try {
      return decision.with(
          new SpringMessageCodes(translations, secrets, this::use)
              .applyTo(decision.classification(), decision.source(), languages()),
          decision.secondaryFailures());
    } catch (RuntimeException brokenSource) {
      request.secondaryFailures().add("The message source failed", brokenSource);
      return decision;
    }
  }

  String title(Decision decision, Map<String, ?> values, ValueText text) {
    String own = decision.classification().errorResponse().title();
    if (own != null) {
      return own;
    }
    ErrorDefinition definition = decision.definition();
    String template = translate(definition, Members.TITLE, ErrorDefinition::getTitle);
    if (template == null
        && !translations.isEmpty()
        && definition.getTitle().equals(Statuses.title(definition.getStatus()))
        && !isNamesake(definition)) {
      template = translate(Statuses.code(definition.getStatus()), Members.TITLE);
    }
    Link link = decision.link();
    String chosen = template != null ? template : definition.getTitle();
    Locale language = template != null ? formatLocale() : ValueText.DEFAULT_LANGUAGE;
    String title =
        link != null
            ? link.fillTitle(chosen, values, text, language)
            : text.fill(chosen, values, language);
    return title != null ? title : Statuses.title(decision.status());
  }

  @Nullable String detail(Decision decision, Map<String, ?> values, ValueText text) {
    ErrorDefinition definition = decision.definition();
    Link link = decision.link();
    Classification classification = decision.classification();
    if (classification.errorResponse().detail() != null) {
      return classification.errorResponse().detail();
    }
    boolean ownMessage =
        decision.basis() == Decision.Basis.CODED_ERROR
            && link != null
            && link.error() instanceof ErrorWithStatusCode
            && link.facts().message() != null;
    // A bare status says less than the error's own message, in any language.
    String template =
        ownMessage
                && requireNonNull(link).facts().code() == null
                && definition.getName().equals(Statuses.code(decision.status()))
            ? null
            : translate(definition, Members.DETAIL, ErrorDefinition::getDetail);
    if (link == null || link.isRemote() || decision.basis() == Decision.Basis.UNKNOWN) {
      String chosen = template != null ? template : definition.getDetail();
      return chosen == null
          ? null
          : text.fill(
              chosen, values, template != null ? formatLocale() : ValueText.DEFAULT_LANGUAGE);
    } else if (template != null) {
      String filled = link.fillDetail(template, values, text, formatLocale());
      // Another service may send less info than the translation needs.
      return filled == null && link.error() instanceof PassedOnProblem
          ? link.facts().message()
          : filled;
    } else if (classification.defaultDetail() != null && decision.hasBuiltInDetail()) {
      return classification.defaultDetail().text();
    }
    return ownMessage ? link.detail(values, text) : link.definedDetail(values, text);
  }

  /** Returns the app's own violations, and then those that the deciding link holds. */
  List<RequestViolation> violations(Decision decision, Map<String, ?> info) {
    List<AttachedViolation> own = decision.chain().sendableViolations();
    return own.isEmpty()
        ? decision.violations()
        : Stream.concat(
                own.stream().map(violation -> translatable(violation, info)),
                decision.violations().stream())
            .toList();
  }

  private static RequestViolation translatable(AttachedViolation own, Map<String, ?> info) {
    return new RequestViolation(
        Place.of(own.place(), own.name()),
        own.code().isEmpty() ? RequestViolation.INVALID : own.code(),
        own.detail(),
        own.info(),
        new RequestViolation.Wording(null, new LayeredValues(own.info(), info), null));
  }

  /**
   * Returns the text under Spring's message codes, else that under the violation's code, else its
   * own.
   */
  String detail(RequestViolation violation, ValueText values) {
    MessageSourceResolvable spring = violation.wording().spring();
    Map<String, ?> placeholders = violation.wording().placeholders();
    try {
      Translations.Text text =
          spring != null && !translations.isEmpty()
              ? translations.format(spring, languages())
              : null;
      if (text != null) {
        return use(text);
      }
      String template =
          placeholders != null && !translations.isEmpty()
              ? translate(violation.code(), Members.DETAIL)
              : null;
      String detail =
          template != null && placeholders != null
              ? values.fill(template, placeholders, formatLocale())
              : null;
      if (detail == null && spring != null && spring.getDefaultMessage() != null) {
        detail = translations.formatDefault(spring, languages());
      }
      found = found != null ? found : violation.wording().language();
      return detail != null ? detail : violation.detail();
    } catch (Throwable failure) {
      request.secondaryFailures().add("Wording a violation failed", failure);
      return violation.detail();
    }
  }

  /** Says which language the texts are in, and that they depend on the request's. */
  void addLanguageTo(HttpHeaders headers) {
    if (found != null && !headers.containsHeader(HttpHeaders.CONTENT_LANGUAGE)) {
      headers.set(HttpHeaders.CONTENT_LANGUAGE, found.toLanguageTag());
    }
    if (found != null
        || !translations.isEmpty()
        || !request.decision().classification().violations().isEmpty()) {
      headers.add(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    }
  }

  /**
   * Tells whether this is a bare status whose name the app uses for another status. The
   * translations under that name are then the app's own code's.
   */
  private boolean isNamesake(ErrorDefinition definition) {
    return definition.getName().equals(Statuses.code(definition.getStatus()))
        && registry
            .find(definition.getName())
            .filter(own -> own.getStatus() != definition.getStatus())
            .isPresent();
  }

  /** A child that inherits a text inherits its translations. */
  private @Nullable String translate(
      ErrorDefinition definition, String member, Function<ErrorDefinition, @Nullable String> text) {
    ErrorDefinition kind = translations.isEmpty() || isNamesake(definition) ? null : definition;
    while (kind != null && Objects.equals(text.apply(kind), text.apply(definition))) {
      String translation = translate(kind.getName(), member);
      if (translation == null && !kind.getCode().equals(kind.getName())) {
        translation = translate(kind.getCode(), member);
      }
      if (translation != null) {
        return translation;
      }
      kind = kind.getParent() != null ? registry.find(kind.getParent()).orElse(null) : null;
    }
    return null;
  }

  private @Nullable String translate(String code, String member) {
    Translations.Text text = find(code, member);
    return text != null ? use(text) : null;
  }

  private Translations.@Nullable Text find(String code, String member) {
    try {
      return translations.find("errors." + code + "." + member, languages());
    } catch (Throwable failure) {
      request.secondaryFailures().add("The message source failed", failure);
      return null;
    }
  }

  private String use(Translations.Text text) {
    found = text.language() != null ? text.language() : found;
    latest = text.language();
    return text.value();
  }

  /** Returns the locale for the formats in the latest translation, with the client's region. */
  private Locale formatLocale() {
    return languages().withRegion(latest != null ? latest : ValueText.DEFAULT_LANGUAGE);
  }

  private Languages languages() {
    wanted = wanted != null ? wanted : request.languages();
    return wanted;
  }
}
