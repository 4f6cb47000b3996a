package dev.errorstarter.internal.pipeline.decide;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.classes.PerClass;
import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebInputException;

/** Knows Spring's {@link ErrorResponse} and {@link ResponseStatus}. */
public final class SpringClassifier implements ExceptionClassifier {

  private static final ClassValue<Optional<ResponseStatus>> ANNOTATIONS =
      new PerClass<>(
          type ->
              Optional.ofNullable(
                  AnnotatedElementUtils.findMergedAnnotation(type, ResponseStatus.class)));

  private final Translations translations;

  public SpringClassifier(Translations translations) {
    this.translations = translations;
  }

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (link instanceof ErrorResponse response) {
      return of(response, context);
    }
    ResponseStatus annotation = ANNOTATIONS.get(link.getClass()).orElse(null);
    if (annotation == null) {
      return null;
    }
    String reason = annotation.reason();
    Translations.Text text =
        reason.isEmpty() || translations.isEmpty()
            ? null
            : translations.find(reason, context.languages());
    return Classification.of(null, annotation.code().value())
        .with(
            ErrorResponseContent.of(
                text != null ? text.value() : reason.isEmpty() ? null : reason, HttpHeaders.EMPTY));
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

  private Classification of(ErrorResponse response, FailureContext context) {
    ProblemDetail original = response.getBody();
    ProblemDetail body =
        translations.isEmpty() ? original : translated(response, context.languages());
    Map<String, @Nullable Object> extensions = new LinkedHashMap<>();
    if (body.getProperties() != null) {
      extensions.putAll(body.getProperties());
    }
    int status = response.getStatusCode().value();
    Class<?> type = response.getClass();
    boolean appsWords =
        !type.getName().startsWith("org.springframework.")
            || type == ResponseStatusException.class
            || type == ErrorResponseException.class
            || InputQuotingExceptions.isThrownByTheApp((Throwable) response);
    String detail = body.getDetail();
    Classification classification =
        Classification.of(extensions.get(Members.CODE) instanceof String code ? code : null, status)
            .with(
                new ErrorResponseContent(
                    ProblemTypes.BLANK.equals(body.getType()) ? null : body.getType(),
                    Objects.equals(body.getTitle(), ProblemDetail.forStatus(status).getTitle())
                        ? null
                        : body.getTitle(),
                    appsWords ? detail : null,
                    body.getInstance(),
                    extensions,
                    original.getClass() != ProblemDetail.class ? original : null,
                    response.getHeaders()));
    // Spring's words for these speak of the app's insides.
    if (appsWords
        || detail == null
        || status >= 500
        || status == 404
        || type == ServerWebInputException.class) {
      return classification;
    }
    // A 400 may end by quoting the value that it rejects.
    return classification.withDefaultDetail(
        status == 400 ? detail.replaceFirst("(?s): '.*'", "") : detail, Map.of());
  }
}
