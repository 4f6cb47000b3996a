package dev.errorstarter.internal.chain;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A violation that the app gave to an error. The place is the member that holds the name. */
public record AttachedViolation(
    String place, String name, String code, String detail, Map<String, @Nullable Object> info)
    implements Serializable {

  /** Takes no info as well, which is what errors that were stored before 2.0 have. */
  public AttachedViolation(
      String place,
      String name,
      String code,
      String detail,
      @Nullable Map<String, @Nullable Object> info) {
    this.place = place;
    this.name = name;
    this.code = code;
    this.detail = detail;
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    if (info != null) {
      copy.putAll(info);
    }
    this.info = Collections.<String, @Nullable Object>unmodifiableMap(copy);
  }

  public AttachedViolation withInfo(String key, @Nullable Object value) {
    Map<String, @Nullable Object> more = new LinkedHashMap<>(info);
    more.put(String.valueOf(key), StreamValues.copyIfStream(value));
    return new AttachedViolation(place, name, code, detail, more);
  }

  @Override
  public String toString() {
    return name + " " + code + ": " + detail;
  }

  private Object writeReplace() {
    return new AttachedViolation(place, name, code, detail, SerializableValues.copy(info));
  }
}
