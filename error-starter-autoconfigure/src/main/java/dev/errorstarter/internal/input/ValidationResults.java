package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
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
public final class ValidationResults {
  /** The exceptions of the converters that have failed. */
  private final List<Throwable> wrapped = new ArrayList<>();

  private final BadInput input;
  private final FailureContext context;
  private final Places places;
  private final TargetSecrets secrets;
  private final Constraints constraints;

  ValidationResults(BadInput input, FailureContext context) {
    this.input = input;
    this.context = context;
    this.places = new Places(input.libraries(), context);
    this.secrets = new TargetSecrets(input.secrets());
    this.constraints = input.constraints().create(context, secrets);
  }

  /**
   * Returns the classification of a request with these violations, in an order that is always the
   * same.
   */
  public Classification classify(List<RequestViolation> found) {
    return Classification.of(
        sorted(found),
        wrapped.subList(0, Math.min(wrapped.size(), input.maxErrors())).toArray(new Throwable[0]));
  }

  /** Notes what reading one of the values threw, which may be a coded error or a bug. */
  public void addCause(Throwable failure) {
    // As beneath any value that could not be converted, the log then withholds its messages.
    wrapped.add(new TypeMismatchException((Object) null, null, failure));
  }

  /** Returns where a violation of Bean Validation lies. */
  public Constraints.Broken read(Object violation) {
    return requireNonNull(constraints.of(type -> violation));
  }

  public List<RequestViolation> ofBinding(
      BindingResult result, @Nullable MethodParameter parameter) {
    Object target = result.getTarget();
    secrets.addTarget(target);
    return ofErrors(
        result.getAllErrors(),
        parameter,
        steps ->
            parameter != null
                ? places.of(parameter, target, steps)
                : FormNames.of(target != null ? target.getClass() : Object.class, steps));
  }

  /** Reads the errors of an object that a framework has read from the body. */
  public List<RequestViolation> ofBody(org.springframework.validation.Errors errors) {
    Object body = errors instanceof BindingResult result ? result.getTarget() : null;
    secrets.addTarget(body);
    return ofErrors(
        errors.getAllErrors(), null, steps -> places.ofObject(body, steps, Places.BODY));
  }

  private List<RequestViolation> ofErrors(
      List<ObjectError> errors,
      @Nullable MethodParameter parameter,
      Function<List<PropertyStep>, Place> placeOf) {
    List<RequestViolation> found = new ArrayList<>();
    errors.forEach(this::noteRejectedValue);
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
        found.add(BindingFailures.ofMismatch(field, mismatch, context, input.expectations()));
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
            input.errorReaders().stream()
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
      argument
          .getResolvableErrors()
          .forEach(error -> found.add(ofArgument(argument, error, handler)));
    }
    for (MessageSourceResolvable error : result.getCrossParameterValidationResults()) {
      // Spring keeps neither the violation nor the arguments, so the secrets are taken from the
      // request.
      context
          .parameters()
          .forEach((name, values) -> values.forEach(value -> secrets.addValue(name, value)));
      // Those of a body are out of reach, so with one the validator's own text is not sent.
      boolean hasBody =
          !Places.parameters(context, parameter -> Places.isIn(Place.POINTER, parameter)).isEmpty();
      found.add(
          Violations.rejected(
              Place.UNNAMED_PARAMETERS,
              hasBody ? Violations.withDefault(error, null) : error,
              secrets));
    }
    return found;
  }

  /** Reads one error of method validation. */
  public RequestViolation ofArgument(
      ParameterValidationResult argument,
      MessageSourceResolvable error,
      @Nullable HandlerMethod handler) {
    int index = argument.getMethodParameter().getParameterIndex();
    // The handler's parameters have the annotations of its interfaces too.
    MethodParameter parameter =
        handler != null ? handler.getMethodParameters()[index] : argument.getMethodParameter();
    Constraints.Broken broken = constraints.of(type -> source(argument, error, type));
    String field = fieldOf(argument, error);
    if (broken != null) {
      return Violations.broken(
          places.of(parameter, broken.root(), broken.steps()).withField(field), broken, error);
    }
    secrets.addTarget(argument.getArgument());
    noteRejectedValue(error);
    return Violations.rejected(
        places.of(parameter, argument.getArgument(), List.of()).withField(field), error, secrets);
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
    return sorted(found);
  }

  /**
   * For a framework that validates by itself.
   *
   * @param place that of the violation, or the body's root for one that lies inside the body
   */
  public RequestViolation ofConstraint(Object violation, Place place) {
    Constraints.Broken broken = read(violation);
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

  /**
   * An object whose constructor could not be called is no target, but its errors have its values.
   */
  private void noteRejectedValue(MessageSourceResolvable error) {
    if (error instanceof FieldError field) {
      secrets.addValue(field.getField(), field.getRejectedValue());
    }
  }

  /** Validators report in any order; the same request must always get the same answer. */
  private List<RequestViolation> sorted(List<RequestViolation> found) {
    if (found.size() <= 1) {
      return found;
    }
    NavigableMap<String, RequestViolation> sorted = new TreeMap<>();
    for (RequestViolation value : found) {
      sorted.putIfAbsent(
          value.place().sortKey() + "\0" + value.code() + "\0" + value.detail(), value);
      // One more than the limit is kept, so that the response can say that it was truncated.
      if (sorted.size() - 1 > input.maxErrors()) {
        sorted.pollLastEntry();
      }
    }
    return List.copyOf(sorted.values());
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
