package dev.errorstarter.internal.input;

import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindException;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** Knows the exceptions that come from reading this request, on both web stacks. */
public record InputClassifier(BadInput input) implements ExceptionClassifier {
  @Override
  public int getOrder() {
    return BAD_INPUT;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    Classification found = ofThisRequest(link, context);
    // Beneath an unknown exception, the values that could not be bound may be the app's own.
    return found != null ? found.ifOutermost() : null;
  }

  private @Nullable Classification ofThisRequest(Throwable link, FailureContext context) {
    ValidationResults results = input.resultsFor(context);
    List<RequestViolation> found = invalidValues(link, context, results);
    if (found.isEmpty() && !(link instanceof BindException && context.handler() != null)) {
      Classification ofPath = SingleValues.nullInPath(link, context);
      return ofPath != null ? ofPath : input.bodies().classify(link, context);
    }
    return results.classify(found);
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
    }

    RequestViolation single = SingleValues.of(link, input.expectations());
    single =
        single != null ? single : BindingFailures.ofThrown(link, context, input.expectations());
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
}
