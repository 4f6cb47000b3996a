package dev.errorstarter.internal.decide;

import dev.errorstarter.internal.classes.ByClassName;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;

/** Gives Spring Data REST's failures the statuses and headers that its own advice would send. */
public final class DataRestRecognizer implements Recognizer {
  public static final String WEBMVC = "org.springframework.data.rest.webmvc.";
  public static final String STALE_ETAG = WEBMVC + "support.ETagDoesntMatchException";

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

  /** Tells whether the request went to one of Data REST's controllers, and not to the app's. */
  public static boolean isRoutedThere(FailureContext context) {
    return context.handler() instanceof HandlerMethod handler
        && handler.getBeanType().getName().startsWith(WEBMVC);
  }

  /** Reads a property of an exception whose class the library is not compiled against. */
  public static @Nullable Object read(Throwable link, String property) {
    return new BeanWrapperImpl(link).getPropertyValue(property);
  }

  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    Integer status = STATUSES.find(link);
    if (status == null || !isRoutedThere(context)) {
      return null;
    }
    HttpHeaders headers = new HttpHeaders();
    String tag = status == 412 ? Objects.toString(read(link, "expectedETag"), "") : "";
    if (!tag.isEmpty()) {
      headers.set(HttpHeaders.ETAG, tag);
    }
    return Meaning.of(null, status).with(CarriedProblem.of(null, headers));
  }
}
