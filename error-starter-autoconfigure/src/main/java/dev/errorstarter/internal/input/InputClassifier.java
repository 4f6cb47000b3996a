package dev.errorstarter.internal.input;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** Knows the exceptions that come from reading this request, on both web stacks. */
public record InputClassifier(
    JsonLibraries libraries,
    UnreadableBodies bodies,
    Constraints constraints,
    ParameterExpectations expectations,
    List<ObjectErrorReader> errorReaders,
    Secrets secrets,
    int maxErrors)
    implements ExceptionClassifier {
  @Override
  public int getOrder() {
    return BAD_INPUT;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    ValidationResults results = resultsFor(context);
    List<RequestViolation> found = invalidValues(link, context, results);
    if (found.isEmpty() && !(link instanceof BindException && context.handler() != null)) {
      Classification ofPath = SingleValues.nullInPath(link, context);
      return ofPath != null ? ofPath : bodies.classify(link, context);
    }
    return ofViolations(found, results);
  }

  /**
   * For a framework that has read an object from the body, and has validated it in Spring's way.
   */
  public @Nullable Classification ofBodyErrors(
      org.springframework.validation.Errors errors, FailureContext context) {
    ValidationResults results = resultsFor(context);
    List<RequestViolation> found = results.ofBody(errors);
    return found.isEmpty() ? null : ofViolations(found, results);
  }

  private ValidationResults resultsFor(FailureContext context) {
    return new ValidationResults(
        libraries, constraints, expectations, errorReaders, secrets, context);
  }

  private Classification ofViolations(List<RequestViolation> found, ValidationResults results) {
    List<Throwable> wrapped =
        results.wrapped.subList(0, Math.min(results.wrapped.size(), maxErrors));
    return Classification.of(sorted(found), wrapped.toArray(Throwable[]::new));
  }

  @Override
  public List<RequestViolation> violationsIfMapped(Throwable link, FailureContext context) {
    return sorted(resultsFor(context).ofService(link));
  }

  @Override
  public boolean classifiesOnlyBadInput() {
    return true;
  }

  /**
   * For a framework that validates by itself. Each key is a violation of Bean Validation; its value
   * is its place, or the body's root for one that lies inside the body.
   */
  public Classification ofConstraints(Map<Object, Place> violations, FailureContext context) {
    ValidationResults results = resultsFor(context);
    List<RequestViolation> found = new ArrayList<>();
    violations.forEach((violation, place) -> found.add(results.ofConstraint(violation, place)));
    return Classification.of(sorted(found));
  }

  /** For a framework that converts by itself: the value at this place is not of this type. */
  public Classification ofMismatch(Place place, @Nullable Class<?> type) {
    return Classification.of(
        List.of(Violations.mismatch(place, Expectations.ofText(type, null, null))));
  }

  private List<RequestViolation> invalidValues(
      Throwable link, FailureContext context, ValidationResults results) {
    Object routedTo = context.handler();
    HandlerMethod handler = routedTo instanceof HandlerMethod method ? method : null;
    if (link instanceof MethodArgumentNotValidException invalid) {
      return results.ofBinding(invalid.getBindingResult(), invalid.getParameter());
    } else if (link instanceof WebExchangeBindException invalid) {
      return results.ofBinding(invalid.getBindingResult(), invalid.getMethodParameter());
    } else if (link instanceof BindException invalid && routedTo != null) {
      return results.ofBinding(
          invalid.getBindingResult(), receiverOf(invalid.getTarget(), context));
    } else if (link instanceof MethodValidationResult invalid) {
      boolean ofHandler = handler != null && isHandler(invalid, handler);
      return !invalid.isForReturnValue()
              && (ofHandler || link instanceof HandlerMethodValidationException)
          ? results.ofMethod(invalid, ofHandler ? handler : null)
          : List.of();
    } else if (BindingFailures.isInvalidPath(link)
        && context.attribute(BoundBody.ATTRIBUTE) instanceof BoundBody body) {
      BindingResult errors = constraints.validateAgain(body);
      if (errors != null) {
        return results.ofBinding(errors, body.parameter());
      }
    }

    RequestViolation single = SingleValues.of(link, expectations);
    single = single != null ? single : BindingFailures.ofThrown(link, context, expectations);
    single = single != null ? single : PartTypeMismatches.of(link, context);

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

  /** Validators report in any order; the same request must always get the same answer. */
  private List<RequestViolation> sorted(List<RequestViolation> found) {
    if (found.size() == 1) {
      return found;
    }
    NavigableMap<String, RequestViolation> sorted = new TreeMap<>();
    for (RequestViolation value : found) {
      sorted.putIfAbsent(
          value.place().sortKey() + "\0" + value.code() + "\0" + value.message(), value);
      // One more than the limit is kept, so that the response can say that it was truncated.
      if (sorted.size() - 1 > maxErrors) {
        sorted.pollLastEntry();
      }
    }
    return List.copyOf(sorted.values());
  }
}
