package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.PerClass;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.accept.InvalidApiVersionException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.server.ResponseStatusException;

/**
 * Knows Spring's {@link ErrorResponse} and {@link ResponseStatus}. It is asked after those that
 * know their subclasses.
 */
public final class SpringClassifier implements ExceptionClassifier {

  private static final ClassValue<Optional<ResponseStatus>> ANNOTATIONS =
      new PerClass<>(
          type ->
              Optional.ofNullable(
                  AnnotatedElementUtils.findMergedAnnotation(type, ResponseStatus.class)));

  /** Spring's detail for a 400 may quote the request. For these classes it is known not to. */
  private static final ByClassName<Boolean> FIXED_DETAILS =
      new ByClassName<>(
          Map.of(
              "org.springframework.web.accept.MissingApiVersionException", true,
              "org.springframework.web.bind.ServletRequestBindingException", true,
              "org.springframework.web.server.MissingRequestValueException", true,
              "org.springframework.web.server.UnsatisfiedRequestParameterException", true));

  private static final MappingPolicy STAYS_A_TIMEOUT =
      new MappingPolicy() {
        @Override
        public Classification.Role roleOnceMapped() {
          return Classification.Role.TIMED_OUT;
        }
      };

  private static final int CAUSES_COMPARED = 100;

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE - 1;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (link instanceof AsyncRequestTimeoutException timeout) {
      return of(timeout).as(Classification.Role.TIMED_OUT).with(STAYS_A_TIMEOUT);
    } else if (link instanceof ErrorResponse response) {
      // Beneath an unknown exception, the values that could not be bound may be the app's own.
      return link instanceof BindingResult || link instanceof MethodValidationResult
          ? of(response).ifOutermost()
          : of(response);
    }
    ResponseStatus annotation = ANNOTATIONS.get(link.getClass()).orElse(null);
    if (annotation == null) {
      return null;
    }
    return Classification.of(null, annotation.code().value())
        .with(ErrorResponseContent.of(annotatedReasonOf(link), HttpHeaders.EMPTY));
  }

  /** Returns the reason of an exception's {@link ResponseStatus}, or null if it has none. */
  public static @Nullable String annotatedReasonOf(Throwable link) {
    return ANNOTATIONS
        .get(link.getClass())
        .map(ResponseStatus::reason)
        .filter(StringUtils::hasLength)
        .orElse(null);
  }

  /**
   * Returns the status of a {@link ResponseStatusException} whose reason only repeats its cause, or
   * else 0.
   */
  public static int statusIfItRepeatsItsCause(Throwable link) {
    return link.getClass() == ResponseStatusException.class
            && link instanceof ResponseStatusException wrapper
            && link.getCause() != null
            && Objects.equals(wrapper.getReason(), SafeText.message(link.getCause()))
        ? wrapper.getStatusCode().value()
        : 0;
  }

  /** Tells whether the app wrote the detail of an exception, and not Spring. */
  public static boolean hasTheAppsDetail(Throwable link) {
    Class<?> type = link.getClass();
    return !type.getName().startsWith("org.springframework.")
        || type == ResponseStatusException.class
        || type == ErrorResponseException.class
        || InputQuotingExceptions.isThrownByTheApp(link);
  }

  private static Classification of(ErrorResponse response) {
    ProblemDetail body = response.getBody();
    Map<String, @Nullable Object> extensions = new LinkedHashMap<>();
    if (body.getProperties() != null) {
      extensions.putAll(body.getProperties());
    }
    int status = response.getStatusCode().value();
    boolean appsDetail = hasTheAppsDetail((Throwable) response);
    Classification classification =
        Classification.of(codeOf(extensions.get(Members.CODE)), status)
            .with(
                new ErrorResponseContent(
                    ProblemTypes.BLANK.equals(body.getType()) ? null : body.getType(),
                    Objects.equals(body.getTitle(), ProblemDetail.forStatus(status).getTitle())
                        ? null
                        : body.getTitle(),
                    appsDetail && !isWithheldReason(response) ? body.getDetail() : null,
                    body.getInstance(),
                    extensions,
                    body.getClass() != ProblemDetail.class ? body : null,
                    response.getHeaders()));
    String springsDetail = appsDetail ? null : sendableDetail(response, status);
    return springsDetail != null
        ? classification.withDefaultDetail(springsDetail, Map.of())
        : classification;
  }

  private static @Nullable String codeOf(@Nullable Object member) {
    return member instanceof Enum<?> constant
        ? constant.name()
        : member instanceof String code ? code : null;
  }

  /**
   * Boot sends no reason, so apps put anything there. One that is a message key is looked up later,
   * whatever this says.
   */
  private static boolean isWithheldReason(ErrorResponse response) {
    if (!(response instanceof ResponseStatusException thrown)) {
      return false;
    }
    String reason = thrown.getReason();
    return reason != null
        && reason.equals(thrown.getBody().getDetail())
        && (thrown.getStatusCode().is5xxServerError()
            || Errors.stream(Throwables.cause(thrown))
                .limit(CAUSES_COMPARED)
                .map(SafeText::message)
                .anyMatch(quote -> quote != null && !quote.isBlank() && reason.contains(quote)));
  }

  /**
   * Spring's detail for a 404 or a 5xx speaks of the app's insides, such as "No static resource".
   */
  private static @Nullable String sendableDetail(ErrorResponse response, int status) {
    if (response instanceof InvalidApiVersionException) {
      return "Invalid API version.";
    }
    boolean sendable =
        status == 400
            ? FIXED_DETAILS.find((Throwable) response) != null
            : status != 404 && status < 500;
    return sendable ? response.getBody().getDetail() : null;
  }
}
