package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import java.util.List;
import org.springframework.util.ClassUtils;

/** Reads the class names in {@code exceptions} and {@code required-info}. */
final class ClassNames {

  private ClassNames() {}

  static Class<? extends Throwable> exception(String name, ClassLoader classes) {
    Class<?> type = load(name, classes);
    if (!Throwable.class.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          name + " is not an exception. Name a subclass of Throwable.");
    }
    return type.asSubclass(Throwable.class);
  }

  /** Reads {@code orderId} or {@code orderId:Long}. */
  static void require(String item, ErrorDefinition.Builder builder, ClassLoader classes) {
    int colon = item.indexOf(':');
    if (colon < 0) {
      builder.requiredInfo(item);
    } else {
      builder.requiredInfo(
          item.substring(0, colon).strip(), load(item.substring(colon + 1).strip(), classes));
    }
  }

  @SuppressWarnings("unchecked") // an array cannot have a generic type
  static Class<? extends Throwable>[] toArray(List<Class<? extends Throwable>> types) {
    return (Class<? extends Throwable>[]) types.toArray(Class<?>[]::new);
  }

  private static Class<?> load(String name, ClassLoader classes) {
    boolean inJavaLang =
        !name.contains(".") && !name.isEmpty() && Character.isUpperCase(name.charAt(0));
    try {
      return ClassUtils.forName(inJavaLang ? "java.lang." + name : name, classes);
    } catch (ClassNotFoundException | LinkageError missing) {
      throw new IllegalArgumentException(
          "the class "
              + name
              + " was not found. Give its full name, and check that its jar is a dependency.",
          missing);
    }
  }
}
