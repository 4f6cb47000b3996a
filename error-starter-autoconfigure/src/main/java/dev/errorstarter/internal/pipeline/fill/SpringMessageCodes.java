package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ErrorResponseContent;
import dev.errorstarter.internal.pipeline.decide.SpringClassifier;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ResponseStatusException;

/**
 * Applies the message codes with which Spring lets an app word a problem: {@code
 * problemDetail.[type.|title.]<class>}, and a reason that is a key. Spring's own way to apply them,
 * {@code ErrorResponse.updateAndGetBody}, changes the exception, which requests may share.
 */
record SpringMessageCodes(
    Translations translations, Secrets secrets, Function<Translations.Text, String> use) {

  /** Returns the classification with the texts that the app's message source has for the link. */
  Classification applyTo(Classification classification, Throwable link, Languages languages) {
    ErrorResponse response = asErrorResponse(link);
    if (response != null) {
      return translate(classification, link, response, languages);
    }
    String reason = SpringClassifier.annotatedReasonOf(link);
    Translations.Text text =
        reason != null && reason.equals(classification.errorResponse().detail())
            ? translations.formatInAnyLanguage(reason, () -> null, languages)
            : null;
    return text != null
        ? classification.with(ErrorResponseContent.of(use.apply(text), HttpHeaders.EMPTY))
        : classification;
  }

  private Classification translate(
      Classification classification, Throwable link, ErrorResponse response, Languages languages) {
    Translations.Text type = translations.find(response.getTypeMessageCode(), languages);
    Translations.Text title =
        translations.format(response.getTitleMessageCode(), () -> null, languages);
    Translations.Text detail = findDetail(link, response, classification.violations(), languages);
    if (type == null && title == null && detail == null) {
      return classification;
    }

    ErrorResponseContent content = classification.errorResponse();
    String heading = title != null ? use.apply(title) : content.title();
    String text = detail != null ? use.apply(detail) : null;
    boolean appsDetail = SpringClassifier.hasTheAppsDetail(link);
    Classification translated =
        classification.with(
            new ErrorResponseContent(
                type != null ? URI.create(type.value()) : content.type(),
                heading,
                text != null && appsDetail ? text : content.detail(),
                content.instance(),
                content.extensions(),
                content.subclass(),
                content.headers()));
    Classification.DefaultDetail replaced = classification.defaultDetail();
    return text != null && !appsDetail
        ? translated.withDefaultDetail(text, replaced != null ? replaced.values() : Map.of())
        : translated;
  }

  private Translations.@Nullable Text findDetail(
      Throwable link,
      ErrorResponse response,
      List<RequestViolation> violations,
      Languages languages) {
    Supplier<@Nullable Object @Nullable []> arguments =
        () -> {
          // Spring would put in the validators' own messages, which may quote the rejected values.
          if (link instanceof BindingResult) {
            return new Object[] {
              join(violations, place -> place.field() == null, languages),
              join(violations, place -> place.field() != null, languages)
            };
          }
          return link instanceof MethodValidationResult
              ? new Object[] {join(violations, place -> true, languages)}
              : response.getDetailMessageArguments();
        };
    boolean reasonIsDetail =
        link instanceof ResponseStatusException status
            && status.getReason() != null
            && status.getReason().equals(status.getBody().getDetail());
    Translations.Text ofReason =
        reasonIsDetail
            ? translations.formatInAnyLanguage(
                requireNonNull(response.getBody().getDetail()), arguments, languages)
            : null;
    // As in Spring, a reason that the app wrote is not replaced by the text for its whole class.
    return ofReason != null || (reasonIsDetail && SpringClassifier.hasTheAppsDetail(link))
        ? ofReason
        : translations.format(response.getDetailMessageCode(), arguments, languages);
  }

  private String join(
      List<RequestViolation> violations, Predicate<Place> wanted, Languages languages) {
    StringJoiner texts = new StringJoiner(", and ");
    for (RequestViolation violation : violations) {
      MessageSourceResolvable message = violation.wording().spring();
      if (wanted.test(violation.place())) {
        Translations.Text text = message != null ? translations.format(message, languages) : null;
        String filled = message != null ? translations.formatDefault(message, languages) : null;
        texts.add(text != null ? text.value() : requireNonNullElse(filled, violation.detail()));
      }
    }
    return texts.toString();
  }

  /** Two of Spring's exceptions get their message codes only in ResponseEntityExceptionHandler. */
  private @Nullable ErrorResponse asErrorResponse(Throwable link) {
    if (link instanceof TypeMismatchException mismatch) {
      String name = String.valueOf(mismatch.getPropertyName());
      Class<?> required = mismatch.getRequiredType();
      return ErrorResponse.builder(link, HttpStatus.BAD_REQUEST, "")
          .detailMessageCode(
              ErrorResponse.getDefaultDetailMessageCode(TypeMismatchException.class, null))
          .detailMessageArguments(
              name,
              secrets.hides(name) ? Secrets.MASK : String.valueOf(mismatch.getValue()),
              required != null ? required.getSimpleName() : "")
          .build();
    } else if (link instanceof HttpMessageNotReadableException) {
      return ErrorResponse.create(link, HttpStatus.BAD_REQUEST, "");
    }
    return link instanceof ErrorResponse response ? response : null;
  }
}
