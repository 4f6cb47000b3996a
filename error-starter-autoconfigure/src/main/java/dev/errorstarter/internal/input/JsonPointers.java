package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.JsonShape;
import dev.errorstarter.internal.wire.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;

/** Turns a path through Java objects into a JSON pointer, by the names that a library reads. */
public final class JsonPointers {
  static final String ROOT = "#";
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  private JsonPointers() {}

  /** Follows the steps as far as JSON has a place for them. */
  static String of(@Nullable Object root, List<PropertyStep> steps, JsonLibrary json) {
    return upTo(null, root, steps, json);
  }

  /** Follows the steps in the same way, but stops when they reach the given object. */
  @SuppressWarnings("ReferenceEquality") // An equal object may stand at another place.
  public static String upTo(
      @Nullable Object last, @Nullable Object root, List<PropertyStep> steps, JsonLibrary json) {
    StringBuilder pointer = new StringBuilder(ROOT);
    Function<String, String> renaming = Function.identity();
    Object value = contentOf(root instanceof HttpEntity<?> entity ? entity.getBody() : root, json);
    String rootName = value != null ? json.rootNameOf(declaredTypeOf(value)) : null;
    pointer.append(rootName != null ? Place.pointerSegment(rootName) : "");
    for (PropertyStep step : steps) {
      value = contentOf(value, json);
      if (last != null && value == last) {
        break;
      }
      if (step.property() == null) {
        if (step.key() == null) {
          break;
        }
        pointer.append(Place.pointerSegment(keyName(step.key(), json)));
        value = element(value, step.key());
        continue;
      }
      JsonShape shape = value != null ? json.shapeOf(value.getClass()) : null;
      JsonShape.Property property = shape != null ? shape.find(step.property()) : null;
      if (shape == null || property == null) {
        break;
      }
      pointer.append(shape.wrapper() != null ? Place.pointerSegment(shape.wrapper()) : "");
      if (property.name() != null) {
        pointer.append(Place.pointerSegment(renaming.apply(property.name())));
      }
      renaming =
          property.renaming() != null ? renaming.compose(property.renaming()) : Function.identity();
      value = read(property, requireNonNull(value));
    }
    return pointer.toString();
  }

  public static String of(List<String> path) {
    StringBuilder pointer = new StringBuilder(ROOT);
    for (int i = 0; i < path.size(); i++) {
      pointer.append(Place.pointerSegment(path.get(i)));
    }
    return pointer.toString();
  }

  /** Jackson takes a root name from the declared type, which for a collection is an interface. */
  private static Class<?> declaredTypeOf(Object body) {
    if (!body.getClass().getName().startsWith("java.")) {
      return body.getClass();
    }
    return body instanceof List
        ? List.class
        : body instanceof Set ? Set.class : body instanceof Map ? Map.class : body.getClass();
  }

  /** Returns the value in an Optional, a JsonNullable or the like, and any other value as it is. */
  private static @Nullable Object contentOf(@Nullable Object value, JsonLibrary json) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value == null || !json.isValueHolder(value.getClass())) {
      return value;
    }
    try {
      return value.getClass().getMethod("get").invoke(value);
    } catch (ReflectiveOperationException emptyOrUnknown) {
      return null;
    }
  }

  private static String keyName(Object key, JsonLibrary json) {
    if (!(key instanceof String || key instanceof Integer)
        && json.toPlain(Map.of(key, 0)) instanceof Map<?, ?> map) {
      return String.valueOf(map.keySet().iterator().next());
    }
    return key.toString();
  }

  private static @Nullable Object element(@Nullable Object container, Object key) {
    if (container instanceof Map<?, ?> map) {
      // Spring's field paths have every key as text.
      return map.containsKey(key)
          ? map.get(key)
          : map.entrySet().stream()
              .filter(entry -> key.equals(String.valueOf(entry.getKey())))
              .findFirst()
              .map(Map.Entry::getValue)
              .orElse(null);
    }
    List<?> items =
        container instanceof Object[] array
            ? Arrays.asList(array)
            : container instanceof List<?> list ? list : List.of();
    int index =
        key instanceof Integer number
            ? number
            : INDEX.matcher(key.toString()).matches() ? Integer.parseInt(key.toString()) : -1;
    return index >= 0 && index < items.size() ? items.get(index) : null;
  }

  private static @Nullable Object read(JsonShape.Property property, Object bean) {
    try {
      return property.getter().apply(bean);
    } catch (RuntimeException unreadable) {
      return null;
    }
  }
}
