package dev.errorstarter.internal.definitions;

import java.util.List;
import org.springframework.util.ClassUtils;

/** Loads the classes that are named in {@code exceptions} and {@code required-info}. */
final class ClassNames {

  private ClassNames() {}

  static Class<? extends Throwable> loadException(String name, ClassLoader classLoader) {
    Class<?> type = load(name, classLoader);
    if (!Throwable.class.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          name + " is not an exception. Name a subclass of Throwable.");
    }
    return type.asSubclass(Throwable.class);
  }

  @SuppressWarnings("unchecked") // an array cannot have a generic type
  static Class<? extends Throwable>[] toArray(List<Class<? extends Throwable>> types) {
    return (Class<? extends Throwable>[]) types.toArray(Class<?>[]::new);
  }

  /**
   * A class in {@code java.lang} may be given by its simple name, and no name is {@code Object}.
   */
  static Class<?> load(String name, ClassLoader classLoader) {
    if (name.isEmpty()) {
      return Object.class;
    }
    boolean inJavaLang = !name.contains(".") && Character.isUpperCase(name.charAt(0));
    try {
      return ClassUtils.forName(inJavaLang ? "java.lang." + name : name, classLoader);
    } catch (ClassNotFoundException | LinkageError missing) {
      throw new IllegalArgumentException(
          "the class "
              + name
              + " was not found. Give its full name, and check that its jar is a dependency.",
          missing);
    }
  }
}
