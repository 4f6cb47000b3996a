package dev.errorstarter.internal.graphql;

import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.decide.Recognizer;
import dev.errorstarter.internal.input.InputRecognizer;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindException;

/**
 * Knows the arguments that Spring for GraphQL refused. From the app's code, the same classes are
 * bugs.
 */
public record ArgumentRecognizer(InputRecognizer input) implements Recognizer {

  private static final boolean VALIDATION =
      ClassUtils.isPresent(
          "jakarta.validation.ConstraintViolationException",
          ArgumentRecognizer.class.getClassLoader());

  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    if (link instanceof BindException unbound && isSprings(link)) {
      return Meaning.ofViolations(
          unbound.getFieldErrors().stream()
              .map(
                  bad ->
                      RequestViolation.of(
                          place(bad.getField().replaceFirst("^\\$\\.?", "")),
                          RequestViolation.INVALID,
                          RequestViolation.NOT_VALID))
              .toList(),
          List.of());
    }
    Map<Object, Place> violations = VALIDATION ? Violations.in(link) : Map.of();
    return violations.isEmpty() ? null : input.ofConstraints(violations, context);
  }

  private static boolean isSprings(Throwable link) {
    return Arrays.stream(Frames.original(link))
        .limit(1)
        .anyMatch(frame -> frame.getClassName().startsWith("org.springframework.graphql."));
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
