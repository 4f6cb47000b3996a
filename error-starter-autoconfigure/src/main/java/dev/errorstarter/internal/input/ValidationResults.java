package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.method.HandlerMethod;

/** Reads the results of binding and validation, whichever way Spring delivers them. */
final class ValidationResults {

  /** The exceptions of the converters that have failed. */
  final List<Throwable> wrapped = new ArrayList<>();

  private final Places places;
  private final Constraints constraints;
  private final ParameterExpectations expectations;
  private final List<ObjectErrorReader> errorReaders;
  private final Secrets secrets;
  private final FailureContext context;

  ValidationResults(
      JsonLibraries libraries,
      Constraints constraints,
      ParameterExpectations expectations,
      List<ObjectErrorReader> errorReaders,
      Secrets secrets,
      FailureContext context) {
    this.expectations = expectations;
    this.secrets = secrets;
    this.errorReaders = errorReaders;
    this.places = new Places(libraries, context);
    this.context = context;
    this.constraints = constraints.forOneFailure();
  }

  List<RequestViolation> ofBinding(BindingResult result, @Nullable MethodParameter parameter) {
    Object target = result.getTarget();
    return ofErrors(
        result.getAllErrors(),
        parameter,
        steps ->
            parameter != null
                ? places.of(parameter, target, steps)
                : FormNames.of(target != null ? target.getClass() : Object.class, steps));
  }

  /** Reads the errors of an object that a framework has read from the body. */
  List<RequestViolation> ofBody(org.springframework.validation.Errors errors) {
    Object body = errors instanceof BindingResult result ? result.getTarget() : null;
    return ofErrors(
        errors.getAllErrors(), null, steps -> places.ofObject(body, steps, Places.BODY));
  }

  private List<RequestViolation> ofErrors(
      List<ObjectError> errors,
      @Nullable MethodParameter parameter,
      Function<List<PropertyStep>, Place> placeOf) {
    List<RequestViolation> found = new ArrayList<>();
    for (ObjectError error : errors) {
      Constraints.Broken broken =
          constraints.of(type -> error.contains(type) ? error.unwrap(type) : null);
      List<PropertyStep> steps =
          broken != null
              ? broken.steps()
              : error instanceof FieldError field
                  ? PropertyStep.parse(field.getField())
                  : List.of();
      Place place = placeOf.apply(steps).withField(fieldOf(error));
      if (broken != null) {
        found.add(Violations.broken(place, broken, error));
      } else if (error instanceof FieldError field && error.contains(TypeMismatchException.class)) {
        TypeMismatchException mismatch = error.unwrap(TypeMismatchException.class);
        wrapped.add(mismatch);
        found.add(BindingFailures.ofMismatch(field, mismatch, context, expectations));
      } else if (error instanceof FieldError field && field.isBindingFailure()) {
        // Its message is that of an exception, and so must not be sent.
        if (error.contains(Throwable.class)) {
          wrapped.add(error.unwrap(Throwable.class));
        }
        found.add(
            "required".equals(error.getCode())
                ? Violations.required(place)
                : Violations.mismatch(place, null, error));
      } else {
        found.add(
            errorReaders.stream()
                .map(reader -> reader.read(error, parameter))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> Violations.rejected(place, error, secrets)));
      }
    }
    return found;
  }

  List<RequestViolation> ofMethod(MethodValidationResult result, @Nullable HandlerMethod handler) {
    List<RequestViolation> found = new ArrayList<>();
    for (ParameterValidationResult argument : result.getParameterValidationResults()) {
      int index = argument.getMethodParameter().getParameterIndex();
      // The handler's parameters have the annotations of its interfaces too.
      MethodParameter parameter =
          handler != null ? handler.getMethodParameters()[index] : argument.getMethodParameter();
      for (MessageSourceResolvable error : argument.getResolvableErrors()) {
        Constraints.Broken broken = constraints.of(type -> source(argument, error, type));
        Place place =
            broken != null
                ? places.of(parameter, broken.root(), broken.steps())
                : places.of(parameter, argument.getArgument(), List.of());
        place = place.withField(fieldOf(argument, error));
        found.add(
            broken != null
                ? Violations.broken(place, broken, error)
                : Violations.rejected(place, error, secrets));
      }
    }
    result
        .getCrossParameterValidationResults()
        .forEach(error -> found.add(Violations.rejected(Place.UNNAMED_PARAMETERS, error, secrets)));
    return found;
  }

  /** Reads what a {@code @Validated} controller's proxy threw. */
  List<RequestViolation> ofProxy(Throwable link, HandlerMethod handler) {
    List<RequestViolation> found = new ArrayList<>();
    for (Constraints.Broken broken : constraints.ofArguments(link, handler)) {
      int index = broken.parameter();
      Place place =
          index < 0
              ? Place.UNNAMED_PARAMETERS
              : places.of(handler.getMethodParameters()[index], broken.root(), broken.steps());
      found.add(Violations.broken(place.withField(fieldOf(broken)), broken, null));
    }
    return found;
  }

  /**
   * Reads what a service or an entity was validated with. Its values may have come from anywhere.
   */
  List<RequestViolation> ofService(Throwable link) {
    List<RequestViolation> found = new ArrayList<>();
    for (Constraints.Broken broken : constraints.ofAnyInput(link)) {
      found.add(inObject(broken, Place.UNNAMED_PARAMETERS, fieldOf(broken)));
    }
    if (link instanceof MethodValidationResult result && !result.isForReturnValue()) {
      for (ParameterValidationResult argument : result.getParameterValidationResults()) {
        for (MessageSourceResolvable error : argument.getResolvableErrors()) {
          Constraints.Broken broken = constraints.of(type -> source(argument, error, type));
          if (broken != null) {
            found.add(inObject(broken, Place.UNNAMED_PARAMETERS, fieldOf(argument, error)));
          }
        }
      }
    }
    return found;
  }

  RequestViolation ofConstraint(Object violation, Place place) {
    Constraints.Broken broken = requireNonNull(constraints.of(type -> violation));
    if (!place.equals(Places.BODY)) {
      return Violations.broken(place.withField(fieldOf(broken)), broken, null);
    }
    // A body that was validated by itself has the fields that Spring's binder would give it.
    return inObject(
        broken,
        place,
        broken.parameter() < 0 ? PropertyStep.toField(broken.steps()) : fieldOf(broken));
  }

  private RequestViolation inObject(
      Constraints.Broken broken, Place whole, @Nullable String field) {
    Place place = places.ofObject(broken.root(), broken.steps(), whole);
    return Violations.broken(place.withField(field), broken, null);
  }

  private static @Nullable String fieldOf(ObjectError error) {
    return error instanceof FieldError fieldError ? fieldError.getField() : null;
  }

  private static @Nullable String fieldOf(Constraints.Broken broken) {
    return broken.path().isEmpty() ? null : broken.path();
  }

  /** Method validation names an error inside a bean by its field, and others by the parameter. */
  private static @Nullable String fieldOf(
      ParameterValidationResult argument, MessageSourceResolvable error) {
    return error instanceof ObjectError ofBean
        ? fieldOf(ofBean)
        : argument.getMethodParameter().getParameterName();
  }

  private static @Nullable Object source(
      ParameterValidationResult argument, MessageSourceResolvable error, Class<?> type) {
    try {
      return argument.unwrap(error, type);
    } catch (IllegalArgumentException none) {
      return null;
    }
  }
}
