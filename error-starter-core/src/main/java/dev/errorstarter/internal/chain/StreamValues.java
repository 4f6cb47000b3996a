package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.ValueText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams and iterators can be read only once, but the message, the response and the log all read.
 */
public final class StreamValues {

  /**
   * A stream may be endless. This many items are more than a response of the default size holds.
   */
  private static final int MOST_ITEMS = 40_000;

  private static final int MOST_ENTRIES = 100;

  private StreamValues() {}

  static boolean isStreamType(Class<?> type) {
    return BaseStream.class.isAssignableFrom(type) || Iterator.class.isAssignableFrom(type);
  }

  /**
   * Returns a list in place of a stream or an iterator, also in a small map such as {@code Map.of}
   * makes. Any other value stays as it is, unread: it may be a lazy relation.
   */
  public static @Nullable Object copyIfStream(@Nullable Object value) {
    if (value instanceof Map<?, ?> map
        && isSmallPlainMap(map)
        && map.values().stream().anyMatch(StreamValues::isStream)) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach(
          (key, item) -> copy.put(key, item != null && isStream(item) ? itemsOf(item) : item));
      return copy;
    }
    return value != null && isStream(value) ? itemsOf(value) : value;
  }

  private static boolean isSmallPlainMap(Map<?, ?> map) {
    return (map instanceof HashMap<?, ?>
            || map.getClass().getName().startsWith("java.util.ImmutableCollections"))
        && map.size() <= MOST_ENTRIES;
  }

  private static boolean isStream(@Nullable Object value) {
    return value instanceof BaseStream<?, ?> || value instanceof Iterator<?>;
  }

  private static List<@Nullable Object> itemsOf(Object value) {
    List<@Nullable Object> items = new ArrayList<>();
    try (BaseStream<?, ?> stream = value instanceof BaseStream<?, ?> given ? given : null) {
      Iterator<?> source = stream != null ? stream.iterator() : (Iterator<?>) value;
      while (items.size() < MOST_ITEMS && source.hasNext()) {
        items.add(source.next());
      }
      if (source.hasNext()) {
        items.add(ValueText.CUT);
      }
    } catch (RuntimeException unreadable) {
      // Making an error must not fail.
      items.add(ValueText.CUT);
      System.getLogger("dev.errorstarter.CodedException")
          .log(
              System.Logger.Level.WARNING,
              "A stream that was given to an error could not be read",
              unreadable);
    }
    return Collections.unmodifiableList(items);
  }
}
