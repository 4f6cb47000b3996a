package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.language.Translations;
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
import org.springframework.http.HttpHeaders;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.method.HandlerMethod;

/** Reads the results of binding and validation, whichever way Spring delivers them. */
final class ValidationResults {

  private final Places places;
  private final ViolationTexts texts;
  private final Constraints constraints;

  private final BindingFailures binding;
  private final FailureContext context;

  ValidationResults(
      JsonLibraries libraries,
      FailureContext context,
      ViolationTexts texts,
      Constraints constraints) {
    this.places = new Places(libraries, context.header(HttpHeaders.CONTENT_TYPE));
    this.binding = new BindingFailures(texts);
    this.context = context;
    this.texts = texts;
    this.constraints = constraints;
  }

  /** Reads the errors of one object, and adds the converters' exceptions to {@code wrapped}. */
  List<RequestViolation> ofBinding(
      BindingResult result, @Nullable MethodParameter parameter, List<Throwable> wrapped) {
    return ofErrors(
        result.getAllErrors(),
        parameter,
        steps ->
            parameter != null
                ? places.of(parameter, result.getTarget(), steps)
                : FormNames.of(
                    result.getTarget() != null ? result.getTarget().getClass() : Object.class,
                    steps),
        wrapped);
  }

  /** Reads the errors of an object that a framework has read from the body. */
  List<RequestViolation> ofBody(
      org.springframework.validation.Errors errors, List<Throwable> wrapped) {
    Object body = errors instanceof BindingResult result ? result.getTarget() : null;
    return ofErrors(
        errors.getAllErrors(),
        null,
        steps -> body == null || steps.isEmpty() ? Places.BODY : places.ofObject(body, steps),
        wrapped);
  }

  private List<RequestViolation> ofErrors(
      List<ObjectError> errors,
      @Nullable MethodParameter parameter,
      Function<List<PropertyStep>, Place> placeOf,
      List<Throwable> wrapped) {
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
      Place place = placeOf.apply(steps);
      if (broken != null) {
        found.add(of(broken, place, error));
      } else if (error instanceof FieldError field && error.contains(TypeMismatchException.class)) {
        TypeMismatchException mismatch = error.unwrap(TypeMismatchException.class);
        wrapped.add(mismatch);
        found.add(binding.ofMismatch(field, mismatch, context));
      } else if (error instanceof FieldError field && field.isBindingFailure()) {
        // Its message is an exception's.
        if (error.contains(Throwable.class)) {
          wrapped.add(error.unwrap(Throwable.class));
        }
        found.add(
            "required".equals(error.getCode())
                ? texts.required(place)
                : texts.mismatch(place, null, error));
      } else {
        RequestViolation missing = binding.ofKotlinNull(error, parameter);
        found.add(missing != null ? missing : texts.rejected(place, error));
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
        found.add(
            broken != null
                ? of(broken, places.of(parameter, broken.root(), broken.steps()), error)
                : texts.rejected(places.of(parameter, argument.getArgument(), List.of()), error));
      }
    }
    result
        .getCrossParameterValidationResults()
        .forEach(error -> found.add(texts.rejected(Place.SEVERAL, error)));
    return found;
  }

  /** Reads what a {@code @Validated} controller's proxy threw. */
  List<RequestViolation> ofProxy(Throwable link, HandlerMethod handler) {
    List<RequestViolation> found = new ArrayList<>();
    for (Constraints.Broken broken : constraints.ofArguments(link, handler)) {
      int index = broken.parameter();
      found.add(
          of(
              broken,
              index < 0
                  ? Place.SEVERAL
                  : places.of(handler.getMethodParameters()[index], broken.root(), broken.steps()),
              null));
    }
    return found;
  }

  /**
   * Reads what a service or an entity was validated with. Its values may have come from anywhere.
   */
  List<RequestViolation> ofService(Throwable link) {
    List<Constraints.Broken> all = new ArrayList<>(constraints.ofAnyInput(link));
    if (link instanceof MethodValidationResult result && !result.isForReturnValue()) {
      for (ParameterValidationResult argument : result.getParameterValidationResults()) {
        argument.getResolvableErrors().stream()
            .map(error -> constraints.of(type -> source(argument, error, type)))
            .filter(Objects::nonNull)
            .forEach(all::add);
      }
    }
    return all.stream()
        .map(broken -> of(broken, places.ofObject(broken.root(), broken.steps()), null))
        .toList();
  }

  RequestViolation ofConstraint(Object violation, Place place) {
    Constraints.Broken broken = requireNonNull(constraints.of(type -> violation));
    boolean inside = place.equals(Places.BODY) && !broken.steps().isEmpty();
    return of(broken, inside ? places.ofObject(broken.root(), broken.steps()) : place, null);
  }

  private static @Nullable Object source(
      ParameterValidationResult argument, MessageSourceResolvable error, Class<?> type) {
    try {
      return argument.unwrap(error, type);
    } catch (IllegalArgumentException none) {
      return null;
    }
  }

  private RequestViolation of(
      Constraints.Broken broken, Place place, @Nullable MessageSourceResolvable codes) {
    return new RequestViolation(
        place,
        broken.code(),
        broken.firstMessage(),
        locale -> {
          Translations.Text text =
              texts.translate(
                  codes, broken.generic() ? broken.code() : null, broken.attributes(), locale);
          text = text != null ? text : broken.message().apply(locale);
          return text != null ? text : new Translations.Text(broken.firstMessage(), null);
        });
  }
}
