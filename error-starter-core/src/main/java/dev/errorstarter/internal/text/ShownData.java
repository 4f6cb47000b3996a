package dev.errorstarter.internal.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps that part of an object's data which its own text shows too. The app may have hidden a field
 * from either, and a client is to get neither field.
 */
final class ShownData {

  private final String text;
  private final Set<String> names;

  ShownData(String text) {
    this.text = SafeText.clip(text, ValueText.DEFAULT.limit());
    this.names = ObjectFields.keysIn(this.text).map(Codes::key).collect(Collectors.toSet());
  }

  @Nullable Object filter(@Nullable Object data) {
    if (data instanceof List<?> items) {
      return items.stream().map(this::filter).toList();
    } else if (data instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> shown = new LinkedHashMap<>();
      members.forEach(
          (name, value) -> {
            if (names.contains(Codes.key(String.valueOf(name)))) {
              shown.put(name, filter(value));
            }
          });
      return shown;
    }
    return Secrets.MASK.equals(data) || text.contains(String.valueOf(data)) ? data : ValueText.CUT;
  }
}
