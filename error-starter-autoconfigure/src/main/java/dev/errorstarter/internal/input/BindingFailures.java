package dev.errorstarter.internal.input;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.Refusals;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.NullValueInNestedPathException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.validation.FieldError;
import org.springframework.web.method.annotation.ModelFactory;

/**
 * Knows what Spring's data binder could not bind, whether it records an error or throws. Where only
 * stack frames show that the binder threw, an exception without them is left as a server error.
 */
final class BindingFailures {

  /** Spring throws this since version 7.1. */
  private static final String INVALID_PATH =
      "org.springframework.beans.InvalidPropertyPathException";

  private BindingFailures() {}

  /** Returns the violation that an exception stands for, or null if it is not the binder's. */
  static @Nullable RequestViolation ofThrown(
      Throwable link, FailureContext context, ParameterExpectations expectations) {
    if (link instanceof BeanInstantiationException failed) {
      return ofConstructor(failed, context);
    } else if (link instanceof TypeMismatchException mismatch) {
      return ofConverted(mismatch, context, expectations);
    } else if (BodyFailures.isNamed(link, INVALID_PATH)) {
      // Spring cannot record a violation under a map key with a quote or an unpaired bracket.
      return isThrownBeneath(
              link, frame -> frame.getClassName().startsWith("org.springframework.web."))
          ? Violations.mismatch(Place.UNNAMED_PARAMETERS, null)
          : null;
    } else if (link instanceof InvalidPropertyException invalid) {
      return isBadName(invalid, context)
          ? Violations.mismatch(fieldNamed(invalid.getPropertyName()), null)
          : null;
    } else if ((link instanceof NumberFormatException || link instanceof IndexOutOfBoundsException)
        && isThrownBeneath(Errors.getRoot(link), BindingFailures::isBinder)) {
      // The binder lets these out for a name such as ids[x] that it binds to a constructor.
      return Violations.mismatch(Place.UNNAMED_PARAMETERS, null);
    }
    return null;
  }

  private static boolean isBadName(InvalidPropertyException invalid, FailureContext context) {
    // A nested bean that Spring cannot instantiate is the app's fault, whichever name led to it.
    if (Errors.getChain(invalid).stream()
        .anyMatch(
            link -> link instanceof NullValueInNestedPathException && link.getCause() != null)) {
      return false;
    }
    // A hot JVM throws an index error without frames, so look for the index in the request too.
    String property = invalid.getPropertyName();
    return isThrownBeneath(Errors.getRoot(invalid), BindingFailures::isBinder)
        || ((invalid.getCause() instanceof IndexOutOfBoundsException
                || invalid.getCause() instanceof NumberFormatException)
            && property.endsWith("]")
            && !modelAttributes(context).isEmpty()
            && context.parameters().keySet().stream().anyMatch(name -> name.startsWith(property)));
  }

  /** For a value that could not be converted. Spring names its field as the client sent it. */
  static RequestViolation ofMismatch(
      FieldError error,
      TypeMismatchException mismatch,
      FailureContext context,
      ParameterExpectations expectations) {
    String field = error.getField();
    if (mismatch.getValue() == null) {
      return Violations.required(fieldNamed(field));
    }
    Expected expected = expectations.of(mismatch, null);
    ConversionFailedException failed = ParameterExpectations.innermost(mismatch);
    if (mismatch.getValue() instanceof Map<?, ?> map
        && failed != null
        && map.containsKey(failed.getValue())) {
      return Violations.mismatch(
          parameter(field + "[" + failed.getValue() + "]").withField(field),
          Expected.ofKey(expected),
          error);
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
      // The field "null" would tell a client nothing, so this place has none.
      return Violations.mismatch(entry, Expected.ofKey(expected), error);
    }
    return Violations.mismatch(fieldNamed(field), expected, error);
  }

  /**
   * A constructor that takes none of the client's values, cannot be called, or throws anything but
   * a refusal is the app's fault.
   */
  private static @Nullable RequestViolation ofConstructor(
      BeanInstantiationException failed, FailureContext context) {
    Constructor<?> constructor = failed.getConstructor();
    String message = String.valueOf(failed.getMessage());
    boolean refused =
        constructor != null
            && constructor.getParameterCount() > 0
            && Refusals.isDeliberate(failed)
            && message.endsWith("Constructor threw exception");
    if (!(refused || message.contains("Nesting depth of property path"))
        || !isThrownBeneath(failed, BindingFailures::isBinder)) {
      return null;
    }
    String only =
        constructor != null && constructor.getParameterCount() == 1
            ? BeanUtils.getParameterNames(constructor)[0]
            : null;
    return Violations.mismatch(
        FormNames.ofObject(modelAttributes(context), failed.getBeanClass(), only), null);
  }

  /** Spring MVC converts the value that has a model attribute's name into that attribute. */
  private static @Nullable RequestViolation ofConverted(
      TypeMismatchException mismatch, FailureContext context, ParameterExpectations expectations) {
    if (mismatch instanceof ConversionNotSupportedException
        || !(mismatch.getValue() instanceof String value)) {
      return null;
    }
    return modelAttributes(context).stream()
        .filter(parameter -> parameter.getParameterType() == mismatch.getRequiredType())
        .map(ModelFactory::getNameForParameter)
        .filter(
            name ->
                value.equals(context.pathVariable(name))
                    || context.parameters().getOrDefault(name, List.of()).contains(value))
        .findFirst()
        .map(name -> Violations.mismatch(fieldNamed(name), expectations.of(mismatch, null)))
        .orElse(null);
  }

  /** Returns the handler's parameters that no annotation ties to one value of the request. */
  private static List<MethodParameter> modelAttributes(FailureContext context) {
    return Places.parameters(context, parameter -> Places.of(parameter) == null);
  }

  /** Returns the place of a parameter whose name is also Spring's name for the field. */
  private static Place fieldNamed(String name) {
    Place place = parameter(name);
    return place.withField(place.name());
  }

  private static Place parameter(String name) {
    return Place.of(Place.PARAMETER, SafeText.clip(name, 200));
  }

  private static boolean isBinder(StackTraceElement frame) {
    return frame.getClassName().startsWith("org.springframework.web.")
        && frame.getClassName().endsWith("DataBinder");
  }

  /** With the app's code in between, such as a getter that throws, it is the server's fault. */
  private static boolean isThrownBeneath(Throwable error, Predicate<StackTraceElement> caller) {
    return ThrowSites.wasThrownBeneath(error, caller, "java.", "jdk.", "org.springframework.");
  }
}
