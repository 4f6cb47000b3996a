package dev.errorstarter.internal.json;

import dev.errorstarter.internal.text.Codes;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * How one class appears in JSON.
 *
 * @param properties by their names in Java
 * @param wrapper the key or index that polymorphic typing puts around it
 */
public record JsonShape(Map<String, Property> properties, @Nullable String wrapper) {
  private static final Pattern IS_PREFIX = Pattern.compile("^is(?=[A-Z])");

  /**
   * How one Java property appears in JSON.
   *
   * @param name null if its content stands in the enclosing object
   * @param renaming what becomes of that content's names; null if they are a map's keys
   * @param getter reads the property from a bean
   * @param pattern its own date format
   */
  public record Property(
      @Nullable String name,
      @Nullable UnaryOperator<String> renaming,
      Function<Object, @Nullable Object> getter,
      @Nullable String pattern) {}

  /** Returns the shape of a class whose properties are its fields. */
  static JsonShape ofFields(
      Class<?> type, ReflectionUtils.FieldFilter read, Function<Field, String> naming) {
    Map<String, Property> properties = new HashMap<>();
    ReflectionUtils.doWithFields(
        type,
        field ->
            properties.putIfAbsent(
                field.getName(),
                new Property(
                    naming.apply(field),
                    null,
                    bean -> ReflectionUtils.getField(field, bean),
                    null)),
        read.and(Field::trySetAccessible));
    return new JsonShape(properties, null);
  }

  /**
   * Returns the property for a Java field. Similar spellings count, since Jackson does not tie the
   * field {@code userName} to a parameter {@code user_name}, nor {@code isPaid} to {@code
   * setPaid()}.
   */
  public @Nullable Property find(String field) {
    Property exact = properties.get(field);
    if (exact != null) {
      return exact;
    }
    for (String spelling :
        List.of(field, IS_PREFIX.matcher(field).replaceFirst(""), "is" + field)) {
      String key = Codes.key(spelling);
      for (Map.Entry<String, Property> property : properties.entrySet()) {
        if (key.equals(Codes.key(property.getKey()))
            || key.equals(Codes.key(String.valueOf(property.getValue().name)))) {
          return property.getValue();
        }
      }
    }
    return null;
  }

  @Nullable String patternOf(String jsonName) {
    for (Property property : properties.values()) {
      if (jsonName.equals(property.name)) {
        return property.pattern;
      }
    }
    return null;
  }
}
