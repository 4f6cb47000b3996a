package dev.errorstarter.internal.integration.graphql;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.validation.FieldError;

/**
 * The values in a field's arguments, each under its path, such as {@code lines[0].sku}. Spring's
 * binder does not say which argument it refused, so that is looked up here.
 */
final class ArgumentValues {
  private final Map<String, @Nullable Object> byPath = new LinkedHashMap<>();

  ArgumentValues(Map<String, Object> arguments) {
    arguments.forEach(this::add);
  }

  private void add(String path, @Nullable Object value) {
    byPath.put(path, value);
    if (value instanceof Map<?, ?> fields) {
      fields.forEach((name, item) -> add(path + "." + name, item));
    } else if (value instanceof List<?> items) {
      int index = 0;
      for (Object item : items) {
        add(path + "[" + index++ + "]", item);
      }
    }
  }

  /** Returns the path of a rejected value. If several fit, it is the path within its argument. */
  @SuppressWarnings("ReferenceEquality") // equal values in two arguments are different objects
  String pathOf(FieldError error) {
    // The binder writes "$" for the argument that it was binding.
    String inner = error.getField().replaceFirst("^\\$", "");
    Predicate<String> samePlace =
        path -> inner.equals("." + path) || inner.equals(path.substring(argumentOf(path).length()));
    Predicate<String> sameValue = path -> byPath.get(path) == error.getRejectedValue();
    return Stream.of(samePlace.and(sameValue), sameValue, samePlace)
        .map(fits -> byPath.keySet().stream().filter(fits).limit(2).toList())
        .filter(paths -> paths.size() == 1)
        .map(paths -> paths.get(0))
        .findFirst()
        .orElse(inner.replaceFirst("^\\.", ""));
  }

  /**
   * Returns the path of the input object whose fields the constructor takes. If several fit, it is
   * the argument that holds them all, or else an empty string.
   */
  String pathOf(Constructor<?> constructor) {
    List<String> parameters =
        Arrays.stream(BeanUtils.getParameterNames(constructor)).filter(Objects::nonNull).toList();
    List<String> paths =
        byPath.keySet().stream()
            .filter(
                path ->
                    byPath.get(path) instanceof Map<?, ?> fields
                        && parameters.containsAll(fields.keySet()))
            .toList();
    if (paths.size() == 1) {
      return paths.get(0);
    }
    List<String> arguments = paths.stream().map(ArgumentValues::argumentOf).distinct().toList();
    return arguments.size() == 1 ? arguments.get(0) : "";
  }

  private static String argumentOf(String path) {
    return path.split("[.\\[]", 2)[0];
  }
}
