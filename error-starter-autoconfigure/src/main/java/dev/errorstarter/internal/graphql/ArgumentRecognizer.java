package dev.errorstarter.internal.graphql;

import dev.errorstarter.internal.chain.Origins;
import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.decide.Recognizer;
import dev.errorstarter.internal.input.InputRecognizer;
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
public record ArgumentRecognizer(InputRecognizer input) implements Recognizer {

  private static final boolean VALIDATION =
      ClassPath.has("jakarta.validation.ConstraintViolationException");

  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    if (link instanceof BindException unbound && isSprings(link)) {
      return Meaning.of(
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

  private static boolean isSprings(Throwable link) {
    return Origins.thrower(link).startsWith("org.springframework.graphql.");
  }

  private static Place place(String path) {
    return path.isEmpty() ? Place.SEVERAL : Place.of(Place.PARAMETER, path);
  }

  /** Loaded only with Bean Validation. */
  private static final class Violations {

    static Map<Object, Place> in(Throwable link) {
      if (!(link instanceof ConstraintViolationException failure && isSprings(link))) {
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
