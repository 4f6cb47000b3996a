package dev.errorstarter.internal.input;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.ThrowSites;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.validation.FieldError;
import org.springframework.web.method.annotation.ModelFactory;

/**
 * Knows what Spring's data binder could not bind, whether it notes that or lets an exception out.
 */
final class BindingFailures {

  private BindingFailures() {}

  /** Returns the value that an exception is about, or null if it is not the binder's. */
  static @Nullable RequestViolation ofThrown(Throwable link, FailureContext context) {
    if (link instanceof BeanInstantiationException failed) {
      return ofConstructor(failed, context);
    } else if (link instanceof TypeMismatchException mismatch) {
      return ofConverted(mismatch, context);
    } else if (link instanceof PropertyAccessException) {
      // Method validation stumbled over a map's key while it noted a violation; see
      // KeyTolerantValidator.
      return isThrownBelow(
              link,
              frame -> frame.getMethodName().equals("applyArgumentValidation") || isBinder(frame))
          ? Violations.mismatch(Place.UNNAMED_PARAMETERS, null)
          : null;
    } else if ((link instanceof InvalidPropertyException
            || link instanceof NumberFormatException
            || link instanceof IndexOutOfBoundsException)
        && isThrownBelow(Errors.getRoot(link), BindingFailures::isBinder)) {
      // A name such as ids[x].
      Place place =
          link instanceof InvalidPropertyException invalid
              ? parameter(invalid.getPropertyName())
              : Place.UNNAMED_PARAMETERS;
      return Violations.mismatch(place, null);
    }
    return null;
  }

  /** For a noted value that could not be converted. Its field is named as the client sent it. */
  static RequestViolation ofMismatch(
      FieldError error, TypeMismatchException mismatch, FailureContext context) {
    String field = error.getField();
    if (mismatch.getValue() == null) {
      return Violations.required(parameter(field));
    }
    String expected = Expectations.ofText(mismatch, null);
    ConversionFailedException failed = Expectations.innermost(mismatch);
    if (mismatch.getValue() instanceof Map<?, ?> map
        && failed != null
        && map.containsKey(failed.getValue())) {
      return Violations.mismatch(
          parameter(field + "[" + failed.getValue() + "]"), Expectations.ofKey(expected), error);
    } else if ((field.equals("null") || field.endsWith(".null"))
        && !context.parameters().containsKey(field)) {
      // Spring converts the key of a bean's map without the name of that map.
      String bean = field.substring(0, field.length() - "null".length());
      Place entry =
          context.parameters().keySet().stream()
              .filter(
                  name -> name.startsWith(bean) && name.endsWith("[" + mismatch.getValue() + "]"))
              .findFirst()
              .map(BindingFailures::parameter)
              .orElse(Place.UNNAMED_PARAMETERS);
      return Violations.mismatch(entry, Expectations.ofKey(expected), error);
    }
    return Violations.mismatch(parameter(field), expected, error);
  }

  /**
   * A constructor that takes none of the client's values, or cannot be called, is the app's fault.
   */
  private static @Nullable RequestViolation ofConstructor(
      BeanInstantiationException failed, FailureContext context) {
    Constructor<?> constructor = failed.getConstructor();
    String message = String.valueOf(failed.getMessage());
    boolean refused =
        constructor != null
            && constructor.getParameterCount() > 0
            && failed.getCause() instanceof RuntimeException
            && message.endsWith("Constructor threw exception");
    if (!(refused || message.contains("Nesting depth of property path"))
        || !isThrownBelow(failed, BindingFailures::isBinder)) {
      return null;
    }
    String only =
        constructor != null && constructor.getParameterCount() == 1
            ? BeanUtils.getParameterNames(constructor)[0]
            : null;
    List<MethodParameter> models =
        Places.parameters(context, parameter -> Places.of(parameter) == null);
    return Violations.mismatch(FormNames.ofObject(models, failed.getBeanClass(), only), null);
  }

  /** Spring MVC converts the value that has a model attribute's name into that attribute. */
  private static @Nullable RequestViolation ofConverted(
      TypeMismatchException mismatch, FailureContext context) {
    if (mismatch instanceof ConversionNotSupportedException
        || !isThrownBelow(
            mismatch, frame -> frame.getMethodName().equals("createAttributeFromRequestValue"))) {
      return null;
    }
    Place place =
        Places.parameters(
                context, parameter -> parameter.getParameterType() == mismatch.getRequiredType())
            .stream()
            .map(ModelFactory::getNameForParameter)
            .filter(
                name ->
                    Objects.equals(mismatch.getValue(), context.pathVariable(name))
                        || context
                            .parameters()
                            .getOrDefault(name, List.of())
                            .contains(String.valueOf(mismatch.getValue())))
            .findFirst()
            .map(BindingFailures::parameter)
            .orElse(Place.UNNAMED_PARAMETERS);
    return Violations.mismatch(place, Expectations.ofText(mismatch, null));
  }

  private static Place parameter(String name) {
    return Place.of(Place.PARAMETER, SafeText.clip(name, 200));
  }

  private static boolean isBinder(StackTraceElement frame) {
    return frame.getClassName().startsWith("org.springframework.web.")
        && frame.getClassName().endsWith("DataBinder");
  }

  /** With the app's code in between, such as a getter that throws, it is the server's fault. */
  private static boolean isThrownBelow(Throwable error, Predicate<StackTraceElement> caller) {
    return ThrowSites.wasThrownBeneath(
        error, caller, "java.", "jdk.", "org.springframework.", KeyTolerantValidator.NAME);
  }
}
