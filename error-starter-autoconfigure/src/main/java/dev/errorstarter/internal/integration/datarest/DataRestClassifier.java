package dev.errorstarter.internal.integration.datarest;

import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.input.BadInput;
import dev.errorstarter.internal.input.ValidationResults;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ErrorResponseContent;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;

/** Gives Spring Data REST's failures the statuses and headers that its own advice would send. */
final class DataRestClassifier implements ExceptionClassifier, InputQuotingExceptions.OfLibrary {
  static final String WEBMVC = "org.springframework.data.rest.webmvc.";
  static final String STALE_ETAG = WEBMVC + "support.ETagDoesntMatchException";

  private static final ByClassName<Integer> STATUSES =
      new ByClassName<>(
          Map.of(
              STALE_ETAG,
              412,
              WEBMVC + "InvalidStateTransitionRequest",
              400,
              "org.springframework.dao.DataIntegrityViolationException",
              409,
              "org.springframework.dao.OptimisticLockingFailureException",
              409));

  private final BadInput input;

  DataRestClassifier(BadInput input) {
    this.input = input;
  }

  /** Tells whether the request went to one of Data REST's controllers, and not to the app's. */
  static boolean isRoutedThere(FailureContext context) {
    return context.handler() instanceof HandlerMethod handler
        && handler.getBeanType().getName().startsWith(WEBMVC);
  }

  /** Reads a property of an exception whose class the library is not compiled against. */
  static @Nullable Object read(Throwable link, String property) {
    return new BeanWrapperImpl(link).getPropertyValue(property);
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    org.springframework.validation.Errors rejected = DataRestInput.errorsOf(link);
    ValidationResults results = input.resultsFor(context);
    Classification invalid =
        rejected != null && rejected.hasErrors()
            ? results.classify(results.ofBody(rejected))
            : null;
    RequestViolation mismatch = DataRestInput.mismatchOf(link, context);
    if (invalid != null || mismatch != null) {
      return mismatch != null ? Classification.of(List.of(mismatch)) : invalid;
    }
    Integer status = STATUSES.find(link);
    if (status == null || !isRoutedThere(context)) {
      return null;
    }
    HttpHeaders headers = new HttpHeaders();
    String tag = status == 412 ? Objects.toString(read(link, "expectedETag"), "") : "";
    if (!tag.isEmpty()) {
      headers.set(HttpHeaders.ETAG, tag);
    }
    return Classification.of(null, status).with(ErrorResponseContent.of(null, headers));
  }

  @Override
  public boolean quotesInput(Throwable link) {
    return link.getClass().getName().equals(DataRestInput.BAD_SEARCH_VALUE);
  }
}
