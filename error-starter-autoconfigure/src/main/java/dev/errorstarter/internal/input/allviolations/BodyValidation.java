package dev.errorstarter.internal.input.allviolations;

import dev.errorstarter.internal.input.Constraints;
import dev.errorstarter.internal.input.JsonPointers;
import dev.errorstarter.internal.input.ValidationResults;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.wire.RequestViolation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.Conventions;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.validation.method.MethodValidator;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidator;

/**
 * Validates a body that has placeholders, with the validator and the groups that Spring would have
 * used. This class needs Bean Validation.
 */
record BodyValidation(
    RecordedBody body,
    HandlerMethod handler,
    UnreadableValueSearch search,
    ValidationResults results,
    JsonLibrary json) {

  /** Returns the constraint violations that cannot be due to a placeholder. */
  List<RequestViolation> validate(Object value) {
    WebBindingInitializer initializer = body.initializer();
    if (initializer == null || handlerReceivesErrors()) {
      return List.of();
    }
    MethodParameter parameter = body.parameter();
    boolean validatesMethod =
        parameter.getParameterType().isInstance(value)
            && (handler.shouldValidateArguments()
                || AnnotatedElementUtils.hasAnnotation(handler.getBeanType(), Validated.class));
    List<RequestViolation> violations =
        new ArrayList<>(validatesMethod ? validateArgument(value, initializer) : List.of());
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      Object[] hints = ValidationAnnotationUtils.determineValidationHints(annotation);
      if (hints != null) {
        // Spring's binder leaves @Valid to method validation, where that is built in.
        if (!(annotation instanceof Valid
            && validatesMethod
            && handler.shouldValidateArguments())) {
          violations.addAll(validateObject(value, hints, initializer));
        }
        break;
      }
    }
    return violations;
  }

  private List<RequestViolation> validateObject(
      Object value, Object[] hints, WebBindingInitializer initializer) {
    WebDataBinder binder =
        new WebDataBinder(value, Conventions.getVariableNameForParameter(body.parameter()));
    initializer.initBinder(binder);
    binder.validate(hints);
    BindingResult certain = new BeanPropertyBindingResult(value, binder.getObjectName());
    binder.getBindingResult().getAllErrors().stream()
        .filter(
            error ->
                error.contains(ConstraintViolation.class)
                    && isCertain(error.unwrap(ConstraintViolation.class)))
        .forEach(certain::addError);
    return results.ofBinding(certain, body.parameter());
  }

  private List<RequestViolation> validateArgument(Object value, WebBindingInitializer initializer) {
    MethodValidator validator =
        HandlerMethodValidator.from(
            initializer, new DefaultParameterNameDiscoverer(), model -> false, single -> false);
    List<RequestViolation> violations = new ArrayList<>();
    if (validator != null) {
      int index = body.parameter().getParameterIndex();
      Object controller = handler.createWithResolvedBean().getBean();
      Object[] arguments = new Object[handler.getMethodParameters().length];
      arguments[index] = value;
      Class<?>[] groups =
          ValidationAnnotationUtils.determineValidationGroups(controller, handler.getMethod());
      for (ParameterValidationResult argument :
          validator
              .validateArguments(
                  controller, handler.getMethod(), handler.getMethodParameters(), arguments, groups)
              .getParameterValidationResults()) {
        for (MessageSourceResolvable error : argument.getResolvableErrors()) {
          if (argument.getMethodParameter().getParameterIndex() == index
              && isCertain(argument.unwrap(error, ConstraintViolation.class))) {
            violations.add(results.ofArgument(argument, error, handler));
          }
        }
      }
    }
    return violations;
  }

  /** A handler with an Errors parameter decides by itself what a broken constraint means. */
  private boolean handlerReceivesErrors() {
    Class<?>[] types = handler.getMethod().getParameterTypes();
    int next = body.parameter().getParameterIndex() + 1;
    return next < types.length
        && org.springframework.validation.Errors.class.isAssignableFrom(types[next]);
  }

  @SuppressWarnings("ReferenceEquality") // A class-level constraint is given the bean itself.
  private boolean isCertain(ConstraintViolation<?> violation) {
    Constraints.Broken broken = results.read(violation);
    Object checked = violation.getInvalidValue();
    // A class-level constraint may name one property, but it has looked at the whole object.
    String pointer =
        JsonPointers.upTo(
            checked == violation.getLeafBean() ? checked : null,
            broken.root(),
            broken.steps(),
            json);
    // Placeholders keep the length of a list.
    boolean ignoresParts =
        checked instanceof List
            && violation.getConstraintDescriptor().getAnnotation() instanceof Size;
    return !search.isUnknown(pointer) && (ignoresParts || !search.hasUnknownPart(pointer));
  }
}
