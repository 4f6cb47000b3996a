package dev.errorstarter.internal.json;

import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.Secrets;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.net.URI;
import java.time.ZoneId;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;
import org.springframework.util.CollectionUtils;
import org.springframework.util.ReflectionUtils;

/**
 * For an app without Jackson's databind or Gson: it writes maps, lists, records and plain values.
 */
final class NoLibrary implements JsonLibrary {
  private static final int MAX_DEPTH = 64;

  /** Beside the scalars, the JDK's values that every library writes as their text. */
  private static final List<Class<?>> TEXTS =
      List.of(
          Character.class,
          Currency.class,
          Locale.class,
          TemporalAmount.class,
          URI.class,
          ZoneId.class);

  private static final String[] MAPPING_PACKAGES = {
    "com.fasterxml.jackson.", "tools.jackson.", "jakarta.json.bind."
  };

  @Override
  public void write(Object value, OutputStream out) throws IOException {
    out.write(JsonEncoder.encode(plain(value, 0)));
  }

  @Override
  public boolean isUncustomized(Class<?> type) {
    return true;
  }

  @Override
  public JsonShape shapeOf(Class<?> type) {
    return JsonShape.ofFields(type, field -> true, Field::getName);
  }

  @Override
  public @Nullable ReadFailure explain(Throwable error, @Nullable Class<?> bodyType) {
    return null;
  }

  @Override
  public @Nullable Object readScalar(Object value, Class<?> type) {
    return null;
  }

  private static @Nullable Object plain(@Nullable Object value, int depth) {
    if (value == null || MaskedValues.isScalar(value)) {
      return MaskedValues.of(value, Secrets.DEFAULT);
    } else if (TEXTS.stream().anyMatch(type -> type.isInstance(value))) {
      return value.toString();
    } else if (value instanceof Optional<?> optional) {
      return plain(optional.orElse(null), depth);
    } else if (depth < MAX_DEPTH && value instanceof Record && !isMapped(value.getClass())) {
      return plain(componentsOf(value), depth);
    } else if (depth < MAX_DEPTH && value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((key, item) -> members.put(String.valueOf(key), plain(item, depth + 1)));
      return members;
    } else if (depth < MAX_DEPTH && (value instanceof Collection || value.getClass().isArray())) {
      List<@Nullable Object> items = new ArrayList<>();
      (value instanceof Collection<?> all ? all : CollectionUtils.arrayToList(value))
          .forEach(item -> items.add(plain(item, depth + 1)));
      return items;
    }
    throw new IllegalArgumentException(
        "A " + value.getClass().getName() + " can be sent as info only with Jackson or Gson.");
  }

  private static Map<String, @Nullable Object> componentsOf(Object value) {
    Map<String, @Nullable Object> components = new LinkedHashMap<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      ReflectionUtils.makeAccessible(component.getAccessor());
      components.put(
          component.getName(), ReflectionUtils.invokeMethod(component.getAccessor(), value));
    }
    return components;
  }

  /** An annotation of a JSON library may hide a field, and only that library knows how. */
  private static boolean isMapped(Class<?> type) {
    return Stream.of(
            new AnnotatedElement[] {type}, type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Arrays::stream)
        .flatMap(element -> MergedAnnotations.from(element, SearchStrategy.TYPE_HIERARCHY).stream())
        .anyMatch(annotation -> Packages.contain(annotation.getType().getName(), MAPPING_PACKAGES));
  }
}
