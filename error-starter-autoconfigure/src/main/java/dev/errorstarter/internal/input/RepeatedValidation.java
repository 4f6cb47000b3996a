package dev.errorstarter.internal.input;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.core.Conventions;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;

/** Validates a {@link BoundBody} as Spring did, but goes on past a map key that it cannot parse. */
final class RepeatedValidation extends SpringValidatorAdapter {
  private boolean metInvalidPath;

  private RepeatedValidation(Validator validator) {
    super(validator);
  }

  /** Returns all errors of the body, or null if Spring cannot have failed on one of its keys. */
  static @Nullable BindingResult of(BoundBody body) {
    Object[] hints = validationHints(body);
    if (hints == null
        || !(body.initializer() instanceof ConfigurableWebBindingInitializer initializer)
        || !(initializer.getValidator() instanceof SmartValidator springValidator)) {
      return null;
    }
    Validator validator = springValidator.unwrap(Validator.class);
    if (validator == null) {
      return null;
    }
    BeanPropertyBindingResult result =
        new BeanPropertyBindingResult(
            body.value(), Conventions.getVariableNameForParameter(body.parameter()));
    if (initializer.getMessageCodesResolver() != null) {
      result.setMessageCodesResolver(initializer.getMessageCodesResolver());
    }
    RepeatedValidation validation = new RepeatedValidation(validator);
    validation.validate(body.value(), result, hints);
    return validation.metInvalidPath ? result : null;
  }

  private static Object @Nullable [] validationHints(BoundBody body) {
    for (Annotation annotation : body.parameter().getParameterAnnotations()) {
      Object[] hints = ValidationAnnotationUtils.determineValidationHints(annotation);
      if (hints != null) {
        return hints;
      }
    }
    return null;
  }

  @Override
  protected @Nullable Object getRejectedValue(
      String field, ConstraintViolation<Object> violation, BindingResult result) {
    try {
      return super.getRejectedValue(field, violation, result);
    } catch (PropertyAccessException invalidPath) {
      metInvalidPath = true;
      return violation.getInvalidValue();
    }
  }
}
