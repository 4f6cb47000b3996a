package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FormFieldPart;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/** Knows the values that Spring resolves without complaint, and then cannot pass to the handler. */
final class UnfitArguments {
  private UnfitArguments() {}

  /** Returns the value that a link is about, or null. */
  static @Nullable RequestViolation of(Throwable link, FailureContext context) {
    if (!(link instanceof RuntimeException)
        || !(context.handler() instanceof HandlerMethod handler)) {
      return null;
    }
    RequestViolation part =
        link instanceof ClassCastException
                || link instanceof IllegalArgumentException
                || link.getCause() instanceof IllegalArgumentException
            ? ofPart(handler, context)
            : null;
    // Kotlin puts a hyphen in the name of a function that takes a value class.
    return part != null || handler.getMethod().getName().indexOf('-') < 0
        ? part
        : ofValueClass(link, handler);
  }

  /** WebFlux hands over whatever kind of part has the name. */
  private static @Nullable RequestViolation ofPart(HandlerMethod handler, FailureContext context) {
    for (MethodParameter parameter : handler.getMethodParameters()) {
      Place place = Places.of(parameter);
      if (place != null && place.member().equals(Place.PART)) {
        Class<?> kind = parameter.nested().getNestedParameterType();
        boolean single = kind == parameter.getParameterType();
        if ((kind == FilePart.class || kind == FormFieldPart.class)
            && !context.parts(requireNonNull(place.name())).stream()
                .limit(single ? 1 : Long.MAX_VALUE)
                .allMatch(kind::isInstance)) {
          return Violations.mismatch(place, Expectations.ofText(kind, null, null));
        }
      }
    }
    return null;
  }

  /** Spring makes a Kotlin value class from the client's value only as it calls the handler. */
  private static @Nullable RequestViolation ofValueClass(Throwable link, HandlerMethod handler) {
    String refusing = null;
    for (StackTraceElement frame : Frames.original(link)) {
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
      return found.size() == 1 ? found.get(0) : Place.SEVERAL;
    } catch (ReflectiveOperationException unavailable) {
      return Place.SEVERAL;
    }
  }
}
