package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.input.BadInput;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.Refusals;
import dev.errorstarter.internal.pipeline.decide.SubtaskContext;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.graphql.data.GraphQlArgumentBinder;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindException;

/**
 * Knows the arguments that Spring for GraphQL refused. From the app's code, the same classes are
 * bugs.
 */
public record GraphQlArgumentClassifier(BadInput input) implements ExceptionClassifier {

  private static final String BINDER = GraphQlArgumentBinder.class.getName();

  private static final boolean VALIDATION =
      ClassPath.has("jakarta.validation.ConstraintViolationException");

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (link instanceof BindException unbound
        && unbound.getBindingResult().getClass().getName().startsWith(BINDER)) {
      ArgumentValues values = argumentsOf(context);
      return Classification.of(
          unbound.getFieldErrors().stream().map(error -> invalid(values.pathOf(error))).toList());
    } else if (link instanceof BeanInstantiationException failed
        && failed.getConstructor() != null
        && isRefusedByConstructor(failed)) {
      return Classification.of(
          List.of(invalid(argumentsOf(context).pathOf(failed.getConstructor()))));
    }
    Map<Object, Place> violations = VALIDATION ? Violations.in(link) : Map.of();
    return violations.isEmpty() ? null : input.ofConstraints(violations, context);
  }

  /**
   * Only the frames tell the binder from other code that creates objects, such as a row mapper.
   * Without them, the failure is an internal error.
   */
  private static boolean isRefusedByConstructor(BeanInstantiationException failed) {
    return failed.getConstructor() != null
        && failed.getConstructor().getParameterCount() > 0
        && Refusals.isDeliberate(failed)
        && ThrowSites.throwingClass(failed, "org.springframework.beans.").equals(BINDER);
  }

  private static ArgumentValues argumentsOf(FailureContext context) {
    return new ArgumentValues(
        context instanceof SubtaskContext subtask
                && subtask.request() instanceof GraphQlFailureContext request
            ? request.arguments()
            : Map.of());
  }

  private static RequestViolation invalid(String path) {
    return RequestViolation.of(place(path), RequestViolation.INVALID, RequestViolation.NOT_VALID);
  }

  private static Place place(String path) {
    return path.isEmpty() ? Place.UNNAMED_PARAMETERS : Place.of(Place.PARAMETER, path);
  }

  /** This class is loaded only with Bean Validation. */
  private static final class Violations {

    static Map<Object, Place> in(Throwable link) {
      if (!(link instanceof ConstraintViolationException failure && isAboutArguments(failure))) {
        return Map.of();
      }
      Map<Object, Place> places = new HashMap<>();
      for (ConstraintViolation<?> violation : failure.getConstraintViolations()) {
        String path = violation.getPropertyPath().toString().replaceAll("\\.<[a-z -]+>", "");
        // The path of a parameter begins with the method's name.
        places.put(
            violation,
            place(
                violation.getExecutableParameters() != null
                    ? path.replaceFirst("^[^.]*\\.?", "")
                    : path));
      }
      return places;
    }

    /**
     * A violation of a controller's parameter says so itself. For an argument that is marked
     * {@code @Validated}, only the frames tell; without them, the failure is an internal error.
     */
    private static boolean isAboutArguments(ConstraintViolationException failure) {
      Set<ConstraintViolation<?>> violations = failure.getConstraintViolations();
      return violations != null
          && (violations.stream()
                  .allMatch(
                      violation ->
                          violation.getExecutableParameters() != null
                              && AnnotatedElementUtils.hasAnnotation(
                                  violation.getRootBeanClass(), Controller.class))
              || ThrowSites.throwingClass(failure).startsWith("org.springframework.graphql."));
    }
  }
}
