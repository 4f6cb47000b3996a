package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.decide.Recognizer;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.ReadFailure;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ServerErrorException;
import org.springframework.web.server.ServerWebInputException;

/** Knows the exceptions that come from reading this request, on both web stacks. */
public final class InputRecognizer implements Recognizer {

  private static final boolean SERVLET =
      ClassUtils.isPresent(
          "jakarta.servlet.ServletException", InputRecognizer.class.getClassLoader());

  private final ViolationTexts texts;
  private final JsonLibraries libraries;
  private final Constraints constraints;
  private final UnreadableJson json;
  private final BindingFailures binding;
  private final int maxErrors;

  public InputRecognizer(
      JsonLibraries libraries, Translations translations, Constraints constraints, int maxErrors) {
    this.texts = new ViolationTexts(translations);
    this.libraries = libraries;
    this.constraints = constraints;
    this.json = new UnreadableJson(texts);
    this.binding = new BindingFailures(texts);
    this.maxErrors = maxErrors;
  }

  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    List<Throwable> wrapped = new ArrayList<>();
    List<RequestViolation> found = invalidValues(link, context, wrapped);
    if (found.isEmpty() && !(link instanceof BindException && context.handler() != null)) {
      Meaning ofPath = nullInPath(link, context);
      return ofPath != null ? ofPath : unreadableBody(link, context);
    }
    return Meaning.ofViolations(sorted(found), wrapped.stream().limit(maxErrors).toList());
  }

  @Override
  public List<RequestViolation> violationsIfMapped(Throwable link, FailureContext context) {
    return sorted(new ValidationResults(libraries, context, texts, constraints).ofService(link));
  }

  @Override
  public boolean knowsOnlyBadInput() {
    return true;
  }

  /**
   * For a framework that validates by itself. Each key is a violation of Bean Validation; its value
   * is its place, or the body's root for one that lies inside the body.
   */
  public Meaning ofConstraints(Map<Object, Place> violations, FailureContext context) {
    ValidationResults results = new ValidationResults(libraries, context, texts, constraints);
    List<RequestViolation> found = new ArrayList<>();
    violations.forEach((violation, place) -> found.add(results.ofConstraint(violation, place)));
    return Meaning.ofViolations(sorted(found), List.of());
  }

  /** For a framework that converts by itself: the value at this place is not of this type. */
  public Meaning ofMismatch(Place place, @Nullable Class<?> type) {
    return Meaning.ofViolations(
        List.of(texts.mismatch(place, Expectations.ofText(type, null, null), null)), List.of());
  }

  private List<RequestViolation> invalidValues(
      Throwable link, FailureContext context, List<Throwable> wrapped) {
    Object routedTo = context.handler();
    ValidationResults results = new ValidationResults(libraries, context, texts, constraints);
    HandlerMethod handler = routedTo instanceof HandlerMethod method ? method : null;
    if (link instanceof MethodArgumentNotValidException invalid) {
      return results.ofBinding(invalid.getBindingResult(), invalid.getParameter(), wrapped);
    } else if (link instanceof WebExchangeBindException invalid) {
      return results.ofBinding(invalid.getBindingResult(), invalid.getMethodParameter(), wrapped);
    } else if (link instanceof BindException invalid && routedTo != null) {
      return results.ofBinding(
          invalid.getBindingResult(), receiverOf(invalid.getTarget(), context), wrapped);
    } else if (link instanceof MethodValidationResult invalid) {
      boolean ofHandler = handler != null && isHandler(invalid, handler);
      return !invalid.isForReturnValue()
              && (ofHandler || link instanceof HandlerMethodValidationException)
          ? results.ofMethod(invalid, ofHandler ? handler : null)
          : List.of();
    }
    org.springframework.validation.Errors ofEntity = DataRestInput.errorsOf(link);
    if (ofEntity != null) {
      return results.ofBody(ofEntity, wrapped);
    }
    RequestViolation single = singleValue(link, context);
    single = single != null ? single : DataRestInput.mismatchOf(link, context, texts);
    return single != null
        ? List.of(single)
        : handler != null ? results.ofProxy(link, handler) : List.of();
  }

  /** Returns the parameter that received an object, or null if the handler made that itself. */
  private static @Nullable MethodParameter receiverOf(
      @Nullable Object target, FailureContext context) {
    List<MethodParameter> fitting =
        Places.parameters(
            context,
            parameter ->
                Places.valueType(parameter) != Object.class
                    && Places.valueType(parameter).isInstance(target));
    return fitting.isEmpty() ? null : fitting.get(0);
  }

  private static boolean isHandler(MethodValidationResult invalid, HandlerMethod handler) {
    return handler.getBeanType().isInstance(invalid.getTarget())
        && handler.getMethod().getName().equals(invalid.getMethod().getName())
        && handler.getMethod().getParameterCount() == invalid.getMethod().getParameterCount();
  }

  private @Nullable RequestViolation singleValue(Throwable link, FailureContext context) {
    if (link instanceof MethodArgumentTypeMismatchException mismatch) {
      return texts.mismatch(
          Places.named(mismatch.getParameter(), mismatch.getName()),
          expected(mismatch, mismatch.getParameter()),
          null);
    } else if (link
        instanceof org.springframework.web.server.MissingRequestValueException missing) {
      MethodParameter parameter = missing.getMethodParameter();
      return parameter != null
              && Places.of(parameter) == null
              && missing.getLabel().endsWith("attribute")
          ? null
          : texts.required(
              parameter != null
                  ? Places.named(parameter, missing.getName())
                  : Place.of(Place.PARAMETER, missing.getName()));
    } else if (link instanceof ServerWebInputException bad
        && bad.getMethodParameter() != null
        && bad.getCause() instanceof TypeMismatchException mismatch) {
      Place place =
          Places.named(
              bad.getMethodParameter(), requireNonNullElse(mismatch.getPropertyName(), ""));
      return texts.mismatch(place, expected(mismatch, bad.getMethodParameter()), null);
    }
    Place missing = SERVLET ? MissingValues.placeOf(link) : null;
    RequestViolation found =
        missing != null ? texts.required(missing) : binding.ofThrown(link, context);
    return found != null ? found : UnfitArguments.of(link, context, texts);
  }

  private static @Nullable String expected(
      TypeMismatchException mismatch, MethodParameter parameter) {
    return Expectations.ofText(
        mismatch,
        Collection.class.isAssignableFrom(parameter.getParameterType())
            ? ResolvableType.forMethodParameter(parameter).asCollection().getGeneric().resolve()
            : null);
  }

  /**
   * For a path variable that became null. One that the route's template lacks is the app's fault.
   */
  private @Nullable Meaning nullInPath(Throwable link, FailureContext context) {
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
      return Meaning.ofViolations(List.of(texts.required(place)), List.of());
    }
    // A converter to anything but a plain value looks something up.
    return BeanUtils.isSimpleValueType(parameter.getParameterType())
        ? Meaning.ofViolations(List.of(texts.mismatch(place, null, null)), List.of())
        : Meaning.of(404, Meaning.Role.BAD_INPUT);
  }

  private @Nullable Meaning unreadableBody(Throwable link, FailureContext context) {
    int status = BodyFailures.statusOf(link, context);
    if (status != 400) {
      return status != 0 ? Meaning.of(status, Meaning.Role.BAD_INPUT) : null;
    }
    String contentType = context.header(HttpHeaders.CONTENT_TYPE);
    MethodParameter parameter = BodyFailures.parameterOf(link, context);
    Place body =
        parameter != null && Places.isIn(Place.PART, parameter)
            ? Places.ofSingle(parameter)
            : Places.BODY;
    JsonLibrary library =
        libraries.readerOf(
            parameter != null ? Places.valueType(parameter) : Map.class, contentType);
    ReadFailure failure = library.explain(link);
    if (failure instanceof ReadFailure.BadValue bad) {
      return Meaning.ofViolations(List.of(json.violation(bad, body, library)), List.of());
    }
    Meaning malformed = Meaning.of(Codes.MALFORMED_BODY, 0).as(Meaning.Role.BAD_INPUT);
    if (failure instanceof ReadFailure.Broken broken) {
      return UnreadableJson.locate(broken, malformed, body, contentType);
    }
    return BodyFailures.isMissing(link)
        ? malformed.withDefaultDetail("The request body is missing.", Map.of())
        : malformed;
  }

  /** Validators report in any order; the same request must always get the same answer. */
  private List<RequestViolation> sorted(List<RequestViolation> found) {
    if (found.size() == 1) {
      return found;
    }
    NavigableMap<String, RequestViolation> sorted = new TreeMap<>();
    for (RequestViolation value : found) {
      sorted.putIfAbsent(
          value.place().sortKey() + "\0" + value.code() + "\0" + value.message(), value);
      // One more than is sent shows that some are cut.
      if (sorted.size() - 1 > maxErrors) {
        sorted.pollLastEntry();
      }
    }
    return List.copyOf(sorted.values());
  }
}
