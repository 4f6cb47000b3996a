package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebInputException;

/** Knows Spring's {@link ErrorResponse} and {@link ResponseStatus}. */
final class SpringRecognizer implements Recognizer {

  private static final ClassValue<Optional<ResponseStatus>> ANNOTATIONS =
      new ClassValue<>() {
        @Override
        protected Optional<ResponseStatus> computeValue(Class<?> type) {
          return Optional.ofNullable(
              AnnotatedElementUtils.findMergedAnnotation(type, ResponseStatus.class));
        }
      };

  private final Translations translations;

  SpringRecognizer(Translations translations) {
    this.translations = translations;
  }

  @Override
  public @Nullable Verdict recognize(Throwable link, Exchange exchange) {
    if (link instanceof ErrorResponse response) {
      return of(response, exchange);
    }
    ResponseStatus annotation = ANNOTATIONS.get(link.getClass()).orElse(null);
    if (annotation == null) {
      return null;
    }
    Verdict verdict = new Verdict(null, annotation.code().value());
    if (!annotation.reason().isEmpty()) {
      Translations.Text text =
          translations.isEmpty()
              ? null
              : translations.find(annotation.reason(), exchange.languages());
      verdict.detail = text != null ? text.value() : annotation.reason();
    }
    return verdict;
  }

  /** Applies Spring's message codes to a copy: updateAndGetBody would change a shared exception. */
  private ProblemDetail translated(ErrorResponse response, Languages languages) {
    ProblemDetail body = new ProblemDetail(response.getBody()) {};
    Function<MessageSource, @Nullable Object @Nullable []> arguments =
        messages -> response.getDetailMessageArguments(messages, languages.first());
    try {
      Translations.Text type = translations.find(response.getTypeMessageCode(), languages);
      Translations.Text title =
          translations.format(response.getTitleMessageCode(), messages -> null, languages);
      Translations.Text detail =
          response instanceof ResponseStatusException status
                  && status.getReason() != null
                  && status.getReason().equals(body.getDetail())
              ? requireNonNullElse(
                  translations.format(status.getReason(), arguments, languages),
                  new Translations.Text(status.getReason(), null))
              : translations.format(response.getDetailMessageCode(), arguments, languages);
      body.setType(type != null ? URI.create(type.value()) : body.getType());
      body.setTitle(title != null ? title.value() : body.getTitle());
      body.setDetail(detail != null ? detail.value() : body.getDetail());
      return body;
    } catch (RuntimeException brokenSource) {
      // The look-up of the title meets the same source, and reports it.
      return response.getBody();
    }
  }

  private Verdict of(ErrorResponse response, Exchange exchange) {
    ProblemDetail original = response.getBody();
    ProblemDetail body =
        translations.isEmpty() ? original : translated(response, exchange.languages());
    Map<String, @Nullable Object> extensions = new LinkedHashMap<>();
    if (body.getProperties() != null) {
      extensions.putAll(body.getProperties());
    }
    int status = response.getStatusCode().value();
    Verdict verdict =
        new Verdict(extensions.get(Members.CODE) instanceof String code ? code : null, status);
    verdict.extensions = extensions;
    verdict.headers = response.getHeaders();
    verdict.instance = body.getInstance();
    verdict.body = original.getClass() != ProblemDetail.class ? original : null;
    verdict.type = ProblemTypes.BLANK.equals(body.getType()) ? null : body.getType();
    verdict.title =
        Objects.equals(body.getTitle(), ProblemDetail.forStatus(status).getTitle())
            ? null
            : body.getTitle();
    Class<?> type = response.getClass();
    if (!type.getName().startsWith("org.springframework.")
        || type == ResponseStatusException.class
        || type == ErrorResponseException.class
        || RejectedInput.isTheAppsOwn((Throwable) response)) {
      verdict.detail = body.getDetail();
    } else if (status < 500 && status != 404 && type != ServerWebInputException.class) {
      // Spring's words for the other statuses speak of the app's insides.
      String detail = body.getDetail();
      // A 400 may end by quoting the value that it rejects.
      verdict.defaultDetail =
          detail != null && status == 400 ? detail.replaceFirst("(?s): '.*'", "") : detail;
    }
    return verdict;
  }
}
