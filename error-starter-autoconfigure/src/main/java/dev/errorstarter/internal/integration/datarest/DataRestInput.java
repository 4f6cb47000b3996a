package dev.errorstarter.internal.integration.datarest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.input.Expectations;
import dev.errorstarter.internal.input.Expected;
import dev.errorstarter.internal.input.Places;
import dev.errorstarter.internal.input.Violations;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.util.StringUtils;
import org.springframework.validation.Errors;

/** Reads the bad values of a request to Spring Data REST. */
final class DataRestInput {
  static final String BAD_SEARCH_VALUE =
      "org.springframework.data.repository.support.QueryMethodParameterConversionException";

  static final String REJECTED_ENTITY =
      "org.springframework.data.rest.core.RepositoryConstraintViolationException";

  private static final ByClassName<Boolean> REJECTIONS =
      new ByClassName<>(Map.of(REJECTED_ENTITY, true));

  private DataRestInput() {}

  /** Returns what the repository's validators found, or null if the link is something else. */
  static @Nullable Errors errorsOf(Throwable link) {
    return REJECTIONS.find(link) != null ? (Errors) DataRestClassifier.read(link, "errors") : null;
  }

  /** Returns the search parameter or the id that could not be converted, or null. */
  static @Nullable RequestViolation mismatchOf(Throwable link, FailureContext context) {
    if (!DataRestClassifier.isRoutedThere(context)) {
      return null;
    } else if (link.getClass().getName().equals(BAD_SEARCH_VALUE)
        && DataRestClassifier.read(link, "parameter") instanceof MethodParameter parameter) {
      Class<?> type = parameter.nestedIfOptional().getNestedParameterType();
      return Violations.mismatch(
          Place.of(Place.PARAMETER, parameter.getParameterName()),
          Expectations.ofText(type, null, null));
    } else if (link instanceof ConversionFailedException failed && isOfId(failed)) {
      // An association's links in the body have ids too.
      boolean inPath =
          List.of(StringUtils.uriDecode(String.valueOf(context.path()), UTF_8).split("/"))
              .contains(String.valueOf(failed.getValue()));
      Expected expected =
          Expectations.ofText(failed.getTargetType().getType(), null, failed.getValue());
      return inPath
          ? Violations.mismatch(Place.of(Place.PARAMETER, "id"), expected)
          : Violations.mismatch(Places.BODY, null);
    }
    return null;
  }

  /**
   * Tells whether Data REST itself was converting an id. With the app's code in between, such as an
   * event handler, or without stack frames, the failure is left as a server error.
   */
  private static boolean isOfId(ConversionFailedException failed) {
    return isThrownBeneath(failed, frame -> frame.getMethodName().equals("convertId"))
        && isThrownBeneath(
            failed, frame -> frame.getClassName().startsWith(DataRestClassifier.WEBMVC));
  }

  private static boolean isThrownBeneath(Throwable error, Predicate<StackTraceElement> caller) {
    return ThrowSites.wasThrownBeneath(error, caller, "java.", "jdk.", "org.springframework.");
  }
}
