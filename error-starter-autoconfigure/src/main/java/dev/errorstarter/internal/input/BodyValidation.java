package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.json.JsonLibrary;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * Validates a body that has placeholders, with the validator and the groups that Spring would have
 * used. This class needs Bean Validation.
 */
record BodyValidation(
    RecordedBody body,
    HandlerMethod handler,
    UnreadableValueSearch search,
    Constraints constraints,
    JsonLibrary json) {

  /** Returns the constraint violations that cannot be due to a placeholder. */
  List<Object> validate(Object value) {
    Validator validator =
        body.validator() instanceof SmartValidator spring ? spring.unwrap(Validator.class) : null;
    if (validator == null || handlerReceivesErrors()) {
      return List.of();
    }
    MethodParameter parameter = body.parameter();
    List<ConstraintViolation<Object>> violations = new ArrayList<>();
    boolean methodValidation =
        parameter.getParameterType().isInstance(value)
            && (handler.shouldValidateArguments()
                || AnnotatedElementUtils.hasAnnotation(handler.getBeanType(), Validated.class));
    if (methodValidation) {
      Object controller = handler.createWithResolvedBean().getBean();
      Object[] arguments = new Object[handler.getMethodParameters().length];
      arguments[parameter.getParameterIndex()] = value;
      Class<?>[] groups =
          ValidationAnnotationUtils.determineValidationGroups(controller, handler.getMethod());
      validator
          .forExecutables()
          .validateParameters(controller, handler.getMethod(), arguments, groups)
          .stream()
          .filter(violation -> read(violation).parameter() == parameter.getParameterIndex())
          .forEach(violations::add);
    }
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      Object[] hints = ValidationAnnotationUtils.determineValidationHints(annotation);
      if (hints != null) {
        // Spring's binder leaves @Valid to method validation, where that is built in.
        if (!(annotation instanceof Valid
            && methodValidation
            && handler.shouldValidateArguments())) {
          violations.addAll(
              validator.validate(
                  value,
                  Arrays.stream(hints).filter(Class.class::isInstance).toArray(Class<?>[]::new)));
        }
        break;
      }
    }
    return violations.stream().filter(this::isCertain).<Object>map(violation -> violation).toList();
  }

  /** A handler with an Errors parameter decides by itself what a broken constraint means. */
  private boolean handlerReceivesErrors() {
    Class<?>[] types = handler.getMethod().getParameterTypes();
    int next = body.parameter().getParameterIndex() + 1;
    return next < types.length
        && org.springframework.validation.Errors.class.isAssignableFrom(types[next]);
  }

  @SuppressWarnings("ReferenceEquality") // A class-level constraint is given the bean itself.
  private boolean isCertain(ConstraintViolation<Object> violation) {
    Constraints.Broken broken = read(violation);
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

  private Constraints.Broken read(ConstraintViolation<Object> violation) {
    return requireNonNull(constraints.of(type -> violation));
  }
}
