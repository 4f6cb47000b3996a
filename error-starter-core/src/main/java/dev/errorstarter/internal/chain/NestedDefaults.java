package dev.errorstarter.internal.chain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reaches the texts inside the maps and lists of a definition's default info. */
final class NestedDefaults {
  /** A default that is given in code may contain itself. */
  private static final int DEEPEST = 8;

  private NestedDefaults() {}

  static boolean holdBrace(@Nullable Object value) {
    return holdBrace(value, DEEPEST);
  }

  /**
   * Returns the value itself if no text changes, so that it keeps its class. A text that changes to
   * null is left out.
   */
  static @Nullable Object replaceTexts(
      @Nullable Object value, Function<String, @Nullable String> change) {
    return replaceTexts(value, change, DEEPEST);
  }

  private static boolean holdBrace(@Nullable Object value, int depth) {
    if (depth > 0
        && (value instanceof Map<?, ?> map ? map.values() : value) instanceof Collection<?> items) {
      for (Object item : items) {
        if (holdBrace(item, depth - 1)) {
          return true;
        }
      }
    }
    return value instanceof String text && text.indexOf('{') >= 0;
  }

  @SuppressWarnings("ReferenceEquality") // what has not changed is returned as it is
  private static @Nullable Object replaceTexts(
      @Nullable Object value, Function<String, @Nullable String> change, int depth) {
    boolean changed = false;
    if (value instanceof String text) {
      String replaced = change.apply(text);
      return text.equals(replaced) ? text : replaced;
    } else if (depth > 0 && value instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        Object replaced = replaceTexts(entry.getValue(), change, depth - 1);
        changed |= replaced != entry.getValue();
        if (replaced != null || entry.getValue() == null) {
          copy.put(entry.getKey(), replaced);
        }
      }
      return changed ? copy : value;
    } else if (depth > 0 && value instanceof Collection<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      for (Object item : items) {
        Object replaced = replaceTexts(item, change, depth - 1);
        changed |= replaced != item;
        if (replaced != null || item == null) {
          copy.add(replaced);
        }
      }
      return changed ? copy : value;
    }
    return value;
  }
}
