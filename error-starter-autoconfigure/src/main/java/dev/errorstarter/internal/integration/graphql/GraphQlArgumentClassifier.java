package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.chain.ThrowSites;
import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.input.InputClassifier;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindException;

/**
 * Knows the arguments that Spring for GraphQL refused. From the app's code, the same classes are
 * bugs.
 */
public record GraphQlArgumentClassifier(InputClassifier input) implements ExceptionClassifier {

  private static final boolean VALIDATION =
      ClassPath.has("jakarta.validation.ConstraintViolationException");

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (link instanceof BindException unbound && isThrownBySpringGraphQl(link)) {
      return Classification.of(
          unbound.getFieldErrors().stream()
              .map(bad -> place(bad.getField().replaceFirst("^\\$\\.?", "")))
              .map(
                  place ->
                      RequestViolation.of(
                          place, RequestViolation.INVALID, RequestViolation.NOT_VALID))
              .toList());
    }
    Map<Object, Place> violations = VALIDATION ? Violations.in(link) : Map.of();
    return violations.isEmpty() ? null : input.ofConstraints(violations, context);
  }

  private static boolean isThrownBySpringGraphQl(Throwable link) {
    return ThrowSites.throwingClass(link).startsWith("org.springframework.graphql.");
  }

  private static Place place(String path) {
    return path.isEmpty() ? Place.UNNAMED_PARAMETERS : Place.of(Place.PARAMETER, path);
  }

  /** Loaded only with Bean Validation. */
  private static final class Violations {

    static Map<Object, Place> in(Throwable link) {
      if (!(link instanceof ConstraintViolationException failure
          && isThrownBySpringGraphQl(link))) {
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
  }
}
