package dev.errorstarter.internal.integration.kotlin;

import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.input.Places;
import dev.errorstarter.internal.input.Violations;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.Refusals;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * Knows when a Kotlin value class has refused the client's value for a parameter of the handler.
 */
final class ValueClassClassifier implements ExceptionClassifier {

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    // Kotlin puts a hyphen in the name of a function that takes a value class.
    RequestViolation refused =
        Refusals.isDeliberate(link)
                && context.handler() instanceof HandlerMethod handler
                && handler.getMethod().getName().indexOf('-') >= 0
            ? ofValueClass(link, handler)
            : null;
    return refused != null ? Classification.of(List.of(refused)) : null;
  }

  /**
   * Spring makes a Kotlin value class from the client's value only as it calls the handler. Only
   * the stack frames tell that from a value class that the handler made, so without them this is
   * null.
   */
  private static @Nullable RequestViolation ofValueClass(Throwable link, HandlerMethod handler) {
    String refusing = null;
    for (StackTraceElement frame : ThrowSites.originalFrames(link)) {
      if (frame.getMethodName().equals("constructor-impl")) {
        refusing = frame.getClassName();
      } else if (refusing != null && frame.getClassName().startsWith("org.springframework.")) {
        return frame.getMethodName().equals("box")
            ? Violations.mismatch(placeOf(refusing, handler), null)
            : null;
      }
    }
    return null;
  }

  /** Only Kotlin's reflection, which Spring has just used, knows a parameter's value class. */
  private static Place placeOf(String valueClass, HandlerMethod handler) {
    try {
      ClassLoader loader = handler.getBeanType().getClassLoader();
      Object function =
          ClassUtils.forName("kotlin.reflect.jvm.ReflectJvmMapping", loader)
              .getMethod("getKotlinFunction", Method.class)
              .invoke(null, handler.getMethod());
      List<?> declared =
          (List<?>)
              ClassUtils.forName("kotlin.reflect.KCallable", loader)
                  .getMethod("getParameters")
                  .invoke(function);
      Method typeOf = ClassUtils.forName("kotlin.reflect.KParameter", loader).getMethod("getType");
      List<Place> found = new ArrayList<>();
      // The first is the controller.
      for (int i = 1; i < declared.size(); i++) {
        if (typeOf
            .invoke(declared.get(i))
            .toString()
            .replace("?", "")
            .equals(valueClass.replace('$', '.'))) {
          found.add(Places.ofSingle(handler.getMethodParameters()[i - 1]));
        }
      }
      return found.size() == 1 ? found.get(0) : Place.UNNAMED_PARAMETERS;
    } catch (ReflectiveOperationException unavailable) {
      return Place.UNNAMED_PARAMETERS;
    }
  }
}
