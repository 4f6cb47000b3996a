package dev.errorstarter.internal.json;

import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.Secrets;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/** For an app without Jackson's databind or Gson: it writes what needs no mapping. */
final class NoLibrary implements JsonLibrary {
  private static final int MAX_DEPTH = 64;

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
}
