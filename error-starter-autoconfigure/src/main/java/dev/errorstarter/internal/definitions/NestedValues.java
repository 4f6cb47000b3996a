package dev.errorstarter.internal.definitions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts {@code info.limits.max} and {@code info.tags[0]} back together as maps and lists. */
final class NestedValues {

  private NestedValues() {}

  @SuppressWarnings("unchecked") // each nested map is made here
  static void put(Map<String, Object> values, List<String> path, Object value) {
    Map<String, Object> map = values;
    for (String key : path.subList(0, path.size() - 1)) {
      if (!(map.computeIfAbsent(key, absent -> new LinkedHashMap<String, Object>())
          instanceof Map<?, ?> nested)) {
        throw new IllegalArgumentException(
            "'" + key + "' has a value already, so it cannot have keys too.");
      }
      map = (Map<String, Object>) nested;
    }
    if (map.putIfAbsent(path.get(path.size() - 1), value) != null) {
      throw new IllegalArgumentException("it has keys already, so it cannot have a value too.");
    }
  }

  /** Turns each map whose keys count from 0 into a list, and makes all unmodifiable. */
  static Object finish(Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      return value;
    }
    Map<Object, Object> finished = new LinkedHashMap<>();
    map.forEach((key, item) -> finished.put(key, finish(item)));
    List<Object> items = new ArrayList<>();
    while (finished.containsKey(Integer.toString(items.size()))) {
      items.add(finished.get(Integer.toString(items.size())));
    }
    return items.size() == map.size() ? List.copyOf(items) : Collections.unmodifiableMap(finished);
  }
}
