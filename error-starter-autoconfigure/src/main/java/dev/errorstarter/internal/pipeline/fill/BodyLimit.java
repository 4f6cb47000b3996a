package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** Cuts a problem to a number of bytes, the least important parts first. */
public final class BodyLimit {

  /** These members are short, and clients act on them, so they get their room first. */
  private static final List<String> FIRST =
      List.of(
          Members.STATUS,
          Members.CODE,
          Members.TYPE,
          Members.TITLE,
          Members.ERROR_ID,
          Members.TRACE_ID,
          Members.ERRNO,
          Members.TRANSIENT,
          Members.BUGS_URL,
          Members.INSTANCE,
          Members.DETAIL,
          Members.ERRORS);

  private static final Set<String> URIS = Set.of(Members.TYPE, Members.INSTANCE, Members.BUGS_URL);

  private final Function<Map<String, @Nullable Object>, byte[]> encoder;
  private final int emptySize;
  private int left;

  private BodyLimit(Function<Map<String, @Nullable Object>, byte[]> encoder, int maxBytes) {
    this.encoder = encoder;
    this.emptySize = encoder.apply(Collections.emptyMap()).length;
    this.left = maxBytes - emptySize;
  }

  /** Returns the problem, or as much of it as takes this many bytes as JSON. */
  public static ProblemDetail apply(ProblemDetail problem, int maxBytes) {
    Map<String, @Nullable Object> members = Members.of(problem);
    return mostBytesOf(members) > maxBytes && JsonEncoder.encode(members).length > maxBytes
        ? Members.toProblemDetail(cut(members, JsonEncoder::encode, maxBytes))
        : problem;
  }

  /** Spares a problem of ordinary size a second encoding. An escaped character takes six bytes. */
  private static long mostBytesOf(@Nullable Object value) {
    long bytes = 3;
    if (value instanceof String text) {
      bytes += 6L * text.length();
    } else if (value instanceof Integer || value instanceof Long) {
      bytes += 20;
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        bytes += mostBytesOf(entry.getKey()) + mostBytesOf(entry.getValue());
      }
    } else if (value instanceof List<?> list) {
      for (Object item : list) {
        bytes += mostBytesOf(item);
      }
    } else {
      bytes += 6L * String.valueOf(value).length();
    }
    return bytes;
  }

  public static Map<String, @Nullable Object> cut(
      Map<String, @Nullable Object> members,
      Function<Map<String, @Nullable Object>, byte[]> encoder,
      int maxBytes) {
    return new BodyLimit(encoder, maxBytes).cut(new LinkedHashMap<>(members));
  }

  private Map<String, @Nullable Object> cut(Map<String, @Nullable Object> members) {
    members.remove(Members.TRUNCATED);
    left -= size(Members.TRUNCATED, true);
    Set<String> order = new LinkedHashSet<>(FIRST);
    order.retainAll(members.keySet());
    order.addAll(members.keySet());
    for (String name : order) {
      // No one member takes all the room from those after it.
      int room =
          name.equals(Members.ERRORS) && members.containsKey(Members.INFO) ? left / 4 * 3 : left;
      Object value = members.get(name);
      Object part =
          value instanceof String text ? fit(name, text, room / 3) : fit(name, value, room);
      if (part == null && name.equals(Members.TYPE)) {
        part = ProblemTypes.BLANK.toString();
      }
      if (part != null) {
        members.put(name, part);
        left -= size(name, part);
      } else {
        members.remove(name);
      }
    }
    members.put(Members.TRUNCATED, true);
    return members;
  }

  /** Returns the value, or as much of it as fits, or null. */
  private @Nullable Object fit(String name, @Nullable Object value, int room) {
    if (size(name, value) <= room) {
      return value;
    } else if (value instanceof String text && !URIS.contains(name)) {
      for (int length = Math.min(text.length(), room) / 8 * 7;
          length > 0;
          length = length / 4 * 3) {
        if (size(name, SafeText.clip(text, length)) <= room) {
          return SafeText.clip(text, length);
        }
      }
    } else if (value instanceof List<?> list) {
      return fitItems(name, list, room - size(name, List.of()));
    } else if (value instanceof Map<?, ?> map) {
      return fitEntries(map, room - size(name, Map.of()));
    }
    return null;
  }

  private @Nullable Object fitItems(String name, List<?> list, int room) {
    int overhead = size(name, List.of());
    int count = 0;
    while (count < list.size()
        && (room -= size(name, list.subList(count, count + 1)) - overhead + 1) >= 0) {
      count++;
    }
    return count > 0 ? list.subList(0, count) : null;
  }

  private @Nullable Object fitEntries(Map<?, ?> map, int room) {
    Map<String, @Nullable Object> kept = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = String.valueOf(entry.getKey());
      Object value =
          entry.getValue() instanceof String text && size(key, text) > room
              ? fit(key, text, room / 2)
              : entry.getValue();
      int size = size(key, value);
      if (size <= room && (value != null || entry.getValue() == null)) {
        kept.put(key, value);
        room -= size;
      }
    }
    return kept.isEmpty() ? null : kept;
  }

  /** Returns the bytes that a member adds, with its comma. */
  private int size(String name, @Nullable Object value) {
    return encoder.apply(Collections.singletonMap(name, value)).length - emptySize + 1;
  }
}
