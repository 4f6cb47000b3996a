package dev.errorstarter.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the items of a stream or an iterator, which can be read only once, so that the message,
 * the response and the log all get them.
 */
public final class ReadOnce {
  /**
   * A stream may be endless. This many items are more than a response of the default size holds.
   */
  private static final int MOST_ITEMS = 40_000;

  private static final int DEEPEST = 3;
  private static final int ITEMS_SEARCHED = 100;

  /** The error keeps the object that the app passed, so the items live as long as that does. */
  private static final Map<Object, ReadOnce> READ =
      Collections.synchronizedMap(new WeakHashMap<>());

  private @Nullable List<@Nullable Object> items;
  private @Nullable RuntimeException failure;

  private ReadOnce() {}

  static boolean appliesTo(@Nullable Object value) {
    return value instanceof BaseStream<?, ?> || value instanceof Iterator<?>;
  }

  /** Returns the items, or throws what reading them threw. */
  static List<@Nullable Object> itemsOf(Object source) {
    return READ.computeIfAbsent(source, key -> new ReadOnce()).read(source);
  }

  /** Returns an unused stream or iterator in place of one, and any other value as it is. */
  static Object renew(Object value) {
    if (value instanceof Stream<?>) {
      return itemsOf(value).stream();
    }
    return value instanceof Iterator<?> ? itemsOf(value).iterator() : value;
  }

  /** Returns the value with lists in place of streams and iterators, also inside maps and lists. */
  public static @Nullable Object withLists(@Nullable Object value) {
    return withLists(value, DEEPEST);
  }

  private static @Nullable Object withLists(@Nullable Object value, int depth) {
    if (value == null || !isFoundIn(value, depth)) {
      return value;
    } else if (value instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, withLists(item, depth - 1)));
      return copy;
    }
    List<@Nullable Object> copy = new ArrayList<>();
    (value instanceof Collection<?> all ? all : itemsOf(value))
        .forEach(item -> copy.add(withLists(item, depth - 1)));
    return copy;
  }

  private static boolean isFoundIn(@Nullable Object value, int depth) {
    if (value == null || depth <= 0 || !PublicProperties.isOfJdk(value.getClass())) {
      return appliesTo(value);
    }
    Object content = value instanceof Map<?, ?> map ? map.values() : value;
    return content instanceof Collection<?> all
        ? all.stream().limit(ITEMS_SEARCHED).anyMatch(item -> isFoundIn(item, depth - 1))
        : appliesTo(value);
  }

  private synchronized List<@Nullable Object> read(Object source) {
    if (failure != null) {
      throw failure;
    } else if (items != null) {
      return items;
    }
    try (BaseStream<?, ?> stream = source instanceof BaseStream<?, ?> given ? given : null) {
      Iterator<?> iterator = stream != null ? stream.iterator() : (Iterator<?>) source;
      List<@Nullable Object> read = new ArrayList<>();
      while (read.size() < MOST_ITEMS && iterator.hasNext()) {
        read.add(iterator.next());
      }
      if (iterator.hasNext()) {
        read.add(ValueText.CUT);
      }
      items = Collections.unmodifiableList(read);
      return items;
    } catch (RuntimeException unreadable) {
      failure = unreadable;
      throw unreadable;
    }
  }
}
