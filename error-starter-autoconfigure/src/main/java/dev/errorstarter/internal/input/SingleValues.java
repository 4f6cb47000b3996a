package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ServerErrorException;
import org.springframework.web.server.ServerWebInputException;

/**
 * Knows Spring's exceptions for one parameter, header, cookie or part that is missing or invalid.
 */
final class SingleValues {
  private static final boolean SERVLET = ClassPath.has("jakarta.servlet.ServletException");

  private SingleValues() {}

  static @Nullable RequestViolation of(Throwable link, ParameterExpectations expectations) {
    if (link instanceof MethodArgumentTypeMismatchException mismatch) {
      return mismatch(mismatch, mismatch.getParameter(), mismatch.getName(), expectations);
    } else if (link
        instanceof org.springframework.web.server.MissingRequestValueException missing) {
      MethodParameter parameter = missing.getMethodParameter();
      if (parameter == null) {
        return Violations.required(Place.of(Place.PARAMETER, missing.getName()));
      }
      // Attributes are set by the server's own code, so the client cannot have left one out.
      return parameter.hasParameterAnnotation(RequestAttribute.class)
              || parameter.hasParameterAnnotation(SessionAttribute.class)
          ? null
          : Violations.required(Places.named(parameter, missing.getName()));
    } else if (link instanceof ServerWebInputException bad
        && bad.getMethodParameter() != null
        && bad.getCause() instanceof TypeMismatchException mismatch) {
      return mismatch(
          mismatch,
          bad.getMethodParameter(),
          requireNonNullElse(mismatch.getPropertyName(), ""),
          expectations);
    }
    Place missing = SERVLET ? MissingValues.placeOf(link) : null;
    return missing != null ? Violations.required(missing) : null;
  }

  private static RequestViolation mismatch(
      TypeMismatchException mismatch,
      MethodParameter parameter,
      String name,
      ParameterExpectations expectations) {
    Class<?> element =
        ResolvableType.forMethodParameter(parameter).asCollection().getGeneric().resolve();
    return Violations.mismatch(
        Places.named(parameter, name).withField(name.isEmpty() ? null : name),
        expectations.of(mismatch, element));
  }

  /**
   * For a path variable that became null. One that the route's template lacks is the app's fault.
   */
  static @Nullable Classification nullInPath(Throwable link, FailureContext context) {
    MethodParameter parameter =
        link instanceof ServerErrorException failed && failed.getCause() == null
            ? failed.getMethodParameter()
            : SERVLET ? MissingValues.pathVariableOf(link) : null;
    if (parameter == null || !parameter.hasParameterAnnotation(PathVariable.class)) {
      return null;
    }
    Place place = Places.ofSingle(parameter);
    String text = context.pathVariable(requireNonNull(place.name()));
    if (text == null) {
      return null;
    } else if (text.isBlank()) {
      return Classification.of(List.of(Violations.required(place)));
    }
    // A converter to anything but a plain value looks something up.
    return BeanUtils.isSimpleValueType(parameter.getParameterType())
        ? Classification.of(List.of(Violations.mismatch(place, null)))
        : Classification.of(404, Classification.Role.BAD_INPUT);
  }
}
