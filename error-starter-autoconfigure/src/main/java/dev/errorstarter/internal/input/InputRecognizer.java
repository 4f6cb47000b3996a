package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.decide.Recognizer;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.ReadFailure;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.InvalidValue;
import dev.errorstarter.internal.wire.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ServerWebInputException;

/** Knows the exceptions that come from reading this request, on both web stacks. */
public final class InputRecognizer implements Recognizer {

  private static final boolean SERVLET =
      ClassUtils.isPresent(
          "jakarta.servlet.ServletException", InputRecognizer.class.getClassLoader());

  private final InvalidValues findings;
  private final JsonLibraries libraries;
  private final Constraints constraints;
  private final UnreadableJson json;
  private final int maxErrors;

  public InputRecognizer(
      JsonLibraries libraries, Translations translations, Constraints constraints, int maxErrors) {
    this.findings = new InvalidValues(translations);
    this.libraries = libraries;
    this.constraints = constraints;
    this.json = new UnreadableJson(findings);
    this.maxErrors = maxErrors;
  }

  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    List<Throwable> wrapped = new ArrayList<>();
    List<InvalidValue> found = invalidValues(link, context, wrapped);
    if (found.isEmpty()) {
      return unreadableBody(link, context);
    }
    return Meaning.ofViolations(sorted(found), wrapped.stream().limit(maxErrors).toList());
  }

  private List<InvalidValue> invalidValues(
      Throwable link, FailureContext context, List<Throwable> wrapped) {
    Object routedTo = context.handler();
    ValidationResults results =
        new ValidationResults(
            new Places(libraries, context.header(HttpHeaders.CONTENT_TYPE)), findings, constraints);
    HandlerMethod handler = routedTo instanceof HandlerMethod method ? method : null;
    if (link instanceof MethodArgumentNotValidException invalid) {
      return results.ofBinding(invalid.getBindingResult(), invalid.getParameter(), wrapped);
    } else if (link instanceof WebExchangeBindException invalid) {
      return results.ofBinding(invalid.getBindingResult(), invalid.getMethodParameter(), wrapped);
    } else if (link instanceof BindException invalid && routedTo != null && handler == null) {
      // What ServerRequest.bind() throws in a functional route.
      return results.ofBinding(invalid.getBindingResult(), null, wrapped);
    } else if (link instanceof BindException invalid && handler != null) {
      MethodParameter parameter = validatedInto(invalid, handler);
      return parameter != null
          ? results.ofBinding(invalid.getBindingResult(), parameter, wrapped)
          : List.of();
    } else if (link instanceof MethodValidationResult invalid) {
      boolean ofHandler = handler != null && isHandler(invalid, handler);
      return !invalid.isForReturnValue()
              && (ofHandler || link instanceof HandlerMethodValidationException)
          ? results.ofMethod(invalid, ofHandler ? handler : null)
          : List.of();
    }
    InvalidValue single = singleValue(link);
    return single != null
        ? List.of(single)
        : handler != null ? results.ofProxy(link, handler) : List.of();
  }

  /** Returns the parameter whose result the handler took as an argument, and threw. */
  private static @Nullable MethodParameter validatedInto(
      BindException invalid, HandlerMethod handler) {
    MethodParameter[] parameters = handler.getMethodParameters();
    for (int i = 1; i < parameters.length; i++) {
      if (parameters[i].getParameterType().isInstance(invalid.getBindingResult())
          && parameters[i - 1].getParameterType().isInstance(invalid.getTarget())) {
        return parameters[i - 1];
      }
    }
    return null;
  }

  private static boolean isHandler(MethodValidationResult invalid, HandlerMethod handler) {
    return handler.getBeanType().isInstance(invalid.getTarget())
        && handler.getMethod().getName().equals(invalid.getMethod().getName())
        && handler.getMethod().getParameterCount() == invalid.getMethod().getParameterCount();
  }

  private @Nullable InvalidValue singleValue(Throwable link) {
    if (link instanceof MethodArgumentTypeMismatchException mismatch) {
      return findings.mismatch(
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
          : findings.required(
              parameter != null
                  ? Places.named(parameter, missing.getName())
                  : Place.of(Place.PARAMETER, missing.getName()));
    } else if (link instanceof ServerWebInputException bad
        && bad.getMethodParameter() != null
        && bad.getCause() instanceof TypeMismatchException mismatch) {
      Place place =
          Places.named(
              bad.getMethodParameter(), requireNonNullElse(mismatch.getPropertyName(), ""));
      return findings.mismatch(place, expected(mismatch, bad.getMethodParameter()), null);
    }
    Place unbound = BindingFailures.placeOf(link);
    if (unbound != null) {
      return findings.mismatch(unbound, null, null);
    }
    Place missing = SERVLET ? MissingValues.placeOf(link) : null;
    return missing != null ? findings.required(missing) : null;
  }

  /** For a list or an Optional, it is the conversion of the element that failed. */
  private static @Nullable String expected(
      TypeMismatchException mismatch, MethodParameter parameter) {
    Class<?> type =
        ResolvableType.forMethodParameter(parameter).asCollection().getGeneric().resolve();
    type = type != null ? type : mismatch.getRequiredType();
    for (Throwable link : Errors.getChain(mismatch)) {
      if (link instanceof ConversionFailedException failed) {
        TypeDescriptor element =
            failed.getTargetType().isCollection()
                ? failed.getTargetType().getElementTypeDescriptor()
                : null;
        type = (element != null ? element : failed.getTargetType()).getType();
      }
    }
    return Expectations.ofText(type);
  }

  private @Nullable Meaning unreadableBody(Throwable link, FailureContext context) {
    int status = BodyFailures.statusOf(link, context);
    if (status != 400) {
      return status != 0 ? Meaning.of(status, Meaning.Role.BAD_INPUT) : null;
    }
    JsonLibrary library = libraries.readerOf(Map.class, context.header(HttpHeaders.CONTENT_TYPE));
    ReadFailure failure = library.explain(link);
    MethodParameter parameter =
        link instanceof ServerWebInputException bad ? bad.getMethodParameter() : null;
    if (failure instanceof ReadFailure.BadValue bad) {
      return Meaning.ofViolations(List.of(json.finding(bad, parameter, library)), List.of());
    }
    Meaning malformed = Meaning.of(Codes.MALFORMED_BODY, 0).as(Meaning.Role.BAD_INPUT);
    if (failure instanceof ReadFailure.Broken broken) {
      return UnreadableJson.locate(broken, malformed, context.header(HttpHeaders.CONTENT_TYPE));
    }
    return BodyFailures.isMissing(link)
        ? malformed.withDefaultDetail("The request body is missing.", Map.of())
        : malformed;
  }

  /** Validators report in any order; the same request must always get the same answer. */
  private List<InvalidValue> sorted(List<InvalidValue> found) {
    NavigableMap<String, InvalidValue> sorted = new TreeMap<>();
    for (InvalidValue value : found) {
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
