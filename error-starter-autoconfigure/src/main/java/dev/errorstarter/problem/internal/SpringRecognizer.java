package dev.errorstarter.problem.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
          translations.isEmpty() ? null : translations.find(annotation.reason(), exchange.locale());
      verdict.detail = text != null ? text.value() : annotation.reason();
    }
    return verdict;
  }

  private Verdict of(ErrorResponse response, Exchange exchange) {
    ProblemDetail body = translations.bodyOf(response, exchange);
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
    verdict.body = body.getClass() != ProblemDetail.class ? body : null;
    verdict.type = ProblemTypes.BLANK.equals(body.getType()) ? null : body.getType();
    verdict.title =
        Objects.equals(body.getTitle(), ProblemDetail.forStatus(status).getTitle())
            ? null
            : body.getTitle();
    Class<?> type = response.getClass();
    if (!type.getName().startsWith("org.springframework.")
        || type == ResponseStatusException.class
        || type == ErrorResponseException.class
        || (type == ServerWebInputException.class && ((Throwable) response).getCause() == null)) {
      verdict.detail = body.getDetail();
    } else if (status < 500 && status != 404) {
      // Spring's words for the other statuses speak of the app's insides.
      String detail = body.getDetail();
      // A 400 may end by quoting the value that it rejects.
      verdict.defaultDetail =
          detail != null && status == 400 ? detail.replaceFirst("(?s): '.*'", "") : detail;
    }
    return verdict;
  }
}
