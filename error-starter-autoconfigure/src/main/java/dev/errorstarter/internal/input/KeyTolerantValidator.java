package dev.errorstarter.internal.input;

import jakarta.validation.ConstraintViolation;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.ObjectError;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;

/**
 * Spring reads a rejected value again by its path, and gives up the whole validation if a map's key
 * in that path has a bracket or a quote. This finishes such a validation, and changes no other.
 */
public final class KeyTolerantValidator implements SmartValidator {
  /** A constant, so that its users do not load this class, which needs Bean Validation. */
  static final String NAME = "dev.errorstarter.internal.input.KeyTolerantValidator";

  private final SmartValidator springs;

  private KeyTolerantValidator(SmartValidator springs) {
    this.springs = springs;
  }

  /**
   * Wraps the validator that the handler adapter of either stack gives its binders, if it is
   * Spring's.
   */
  public static void installIn(Object handlerAdapter) {
    Method getter =
        ClassUtils.getMethodIfAvailable(handlerAdapter.getClass(), "getWebBindingInitializer");
    if (getter != null
        && ReflectionUtils.invokeMethod(getter, handlerAdapter)
            instanceof ConfigurableWebBindingInitializer binders
        && binders.getValidator() instanceof SmartValidator validator
        && validator.getClass().getName().startsWith("org.springframework.")) {
      binders.setValidator(new KeyTolerantValidator(validator));
    }
  }

  @Override
  public boolean supports(Class<?> type) {
    return springs.supports(type);
  }

  @Override
  public void validate(Object target, org.springframework.validation.Errors errors) {
    try {
      springs.validate(target, errors);
    } catch (PropertyAccessException badPath) {
      remainder(badPath).validate(target, errors);
    }
  }

  @Override
  public void validate(
      Object target, org.springframework.validation.Errors errors, Object... hints) {
    try {
      springs.validate(target, errors, hints);
    } catch (PropertyAccessException badPath) {
      remainder(badPath).validate(target, errors, hints);
    }
  }

  @Override
  public void validateValue(
      Class<?> type,
      @Nullable String field,
      @Nullable Object value,
      org.springframework.validation.Errors errors,
      Object... hints) {
    springs.validateValue(type, field, value, errors, hints);
  }

  @Override
  public <T> @Nullable T unwrap(@Nullable Class<T> type) {
    return springs.unwrap(type);
  }

  /** Returns a validator that notes the violations which are not noted yet. */
  private SmartValidator remainder(PropertyAccessException badPath) {
    jakarta.validation.Validator provider = springs.unwrap(jakarta.validation.Validator.class);
    if (provider == null) {
      throw badPath;
    }
    return new SpringValidatorAdapter(provider) {
      @Override
      protected void processConstraintViolations(
          Set<ConstraintViolation<Object>> violations,
          org.springframework.validation.Errors errors) {
        Set<ConstraintViolation<Object>> left = new LinkedHashSet<>(violations);
        for (ObjectError noted : errors.getAllErrors()) {
          if (noted.contains(ConstraintViolation.class)) {
            left.remove(noted.unwrap(ConstraintViolation.class));
          }
        }
        super.processConstraintViolations(left, errors);
      }

      @Override
      protected @Nullable Object getRejectedValue(
          String field, ConstraintViolation<Object> violation, BindingResult result) {
        return violation.getInvalidValue();
      }
    };
  }
}
