package dev.errorstarter;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A method of an error interface, and the error that a call of it makes.
 *
 * @param code the name of its definition
 */
record ErrorMethod(String code, List<Slot> slots) {

  /** What becomes of one argument. The cause has no key. */
  record Slot(@Nullable String key, boolean forLogs) {

    static Slot of(Parameter parameter) {
      return new Slot(
          Throwable.class.isAssignableFrom(parameter.getType())
              ? null
              : nameOf(parameter, parameter.getName()),
          parameter.isAnnotationPresent(ErrorInterface.Private.class));
    }
  }

  static String codeOf(Method method) {
    // Kotlin appends a dash and a hash to a function that takes a value class.
    return nameOf(method, method.getName().replaceFirst("-[\\w-]{7}$", ""));
  }

  private static String nameOf(AnnotatedElement element, String javaName) {
    ErrorInterface.Name name = element.getAnnotation(ErrorInterface.Name.class);
    return name != null ? name.value() : javaName;
  }

  ErrorWithStatusCode call(ErrorRegistry registry, @Nullable Object[] arguments) {
    Map<String, Object> info = new LinkedHashMap<>(8);
    Map<String, Object> privateInfo = new LinkedHashMap<>(4);
    Throwable cause = null;
    boolean hidden = false;
    boolean complete = true;
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Object value = arguments[i];
      if (value == null) {
        complete = false;
      } else if (slot.key() == null) {
        cause = (Throwable) value;
        hidden = slot.forLogs();
      } else {
        (slot.forLogs() ? privateInfo : info).put(slot.key(), value);
      }
    }
    ErrorWithStatusCode error;
    try {
      error = registry.make(registry.require(code, info), info).withPrivateInfo(privateInfo);
    } catch (IllegalArgumentException unregistered) {
      if (cause != null) {
        unregistered.addSuppressed(cause);
      }
      throw unregistered;
    }
    if (cause != null) {
      error = hidden ? error.withHiddenCause(cause) : error.withCause(cause);
    }
    // A null is the data's doing, so not even a strict registry loses the error over it.
    return registry.finish(error, complete);
  }
}
