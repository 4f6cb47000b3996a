package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorInterface;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Finds the error interfaces among an app's beans. */
public final class ErrorInterfaces {
  private ErrorInterfaces() {}

  /** Initializes no bean, so it is safe to call while the registry bean is being created. */
  public static Set<Class<?>> findInBeanTypes(ListableBeanFactory beans) {
    Set<Class<?>> found = new LinkedHashSet<>();
    for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
      Class<?> type = beans.getType(name, false);
      if (type != null) {
        Stream.concat(Stream.of(type), ClassUtils.getAllInterfacesForClassAsSet(type).stream())
            .filter(candidate -> candidate.isAnnotationPresent(ErrorInterface.class))
            .forEach(found::add);
      }
    }
    return found;
  }
}
