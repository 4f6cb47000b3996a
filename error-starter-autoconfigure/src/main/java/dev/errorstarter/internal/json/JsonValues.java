package dev.errorstarter.internal.json;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;

/** Reads Jackson's {@code @JsonValue}, by its name, since Jackson is optional. */
public final class JsonValues {
  private JsonValues() {}

  /** Returns the type that Jackson writes in place of this one, or null. */
  public static @Nullable ResolvableType standIn(Class<?> type) {
    return Stream.<AnnotatedElement>concat(
            Arrays.stream(ReflectionUtils.getAllDeclaredMethods(type)),
            Arrays.stream(type.getDeclaredFields()))
        .filter(
            element ->
                MergedAnnotations.from(element)
                    .isPresent("com.fasterxml.jackson.annotation.JsonValue"))
        .map(
            element ->
                element instanceof Method getter
                    ? ResolvableType.forMethodReturnType(getter)
                    : ResolvableType.forField((Field) element))
        .findFirst()
        .orElse(null);
  }
}
