package dev.errorstarter.internal.text;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns any value into strings, numbers, booleans, lists and maps, with secrets masked. The work is
 * bounded, also for a value that contains itself.
 */
public final class MaskedValues {

  /** An error whose message is made from its info, which may be the very thing being converted. */
  public interface Opaque {}

  private static final int DEPTH = 32;
  private static final int NODES = 10_000;
  private static final String CUT = "…";
  private static final Pattern LABEL = Pattern.compile("(?<![\\w-])[\\w-]++\"? ?[=:]");

  private final Secrets secrets;
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final int depth;
  private int nodes;
  private boolean cut;

  /** Counts the masked and the unseen: an object's own toString() might show either. */
  private int withheld;

  public MaskedValues(Secrets secrets, int depth, int nodes) {
    this.secrets = secrets;
    this.depth = depth;
    this.nodes = nodes;
  }

  public static @Nullable Object of(@Nullable Object value, Secrets secrets) {
    return new MaskedValues(secrets, DEPTH, NODES).convert(value);
  }

  public boolean isCut() {
    return cut;
  }

  public boolean hasWithheld() {
    return withheld > 0;
  }

  /** Tells whether the value has a toString() of its own, and no secret that it could show. */
  public static boolean printsItself(Object value, Secrets secrets) {
    return isScalar(value)
        || (!(value instanceof Throwable) && hasOwnText(value) && !holdsSecret(value, secrets));
  }

  public static boolean holdsSecret(Object value, Secrets secrets) {
    if (isScalar(value)) {
      return false;
    }
    MaskedValues plain = new MaskedValues(secrets, DEPTH, NODES);
    plain.convert(value);
    return plain.hasWithheld();
  }

  /** Compares two info values; numbers compare across types. */
  public static boolean same(@Nullable Object one, @Nullable Object other) {
    if (one instanceof Number a
        && other instanceof Number b
        && Double.isFinite(a.doubleValue() - b.doubleValue())) {
      return new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString())) == 0;
    } else if (one instanceof Map<?, ?> a && other instanceof Map<?, ?> b) {
      return a.keySet().equals(b.keySet())
          && a.keySet().stream().allMatch(key -> same(a.get(key), b.get(key)));
    } else if (one instanceof List<?> a && other instanceof List<?> b) {
      return a.size() == b.size()
          && IntStream.range(0, a.size()).allMatch(i -> same(a.get(i), b.get(i)));
    }
    return Objects.deepEquals(one, other);
  }

  public static boolean isScalar(Object value) {
    return value instanceof CharSequence
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Enum<?>
        || value instanceof UUID
        || value instanceof TemporalAccessor;
  }

  public @Nullable Object convert(@Nullable Object value) {
    nodes--;
    if (value == null || value instanceof Boolean || isJsonNumber(value)) {
      return value;
    }
    if (isScalar(value)) {
      return SafeText.of(value);
    }
    if (nodes < 0 || enclosing.size() >= depth) {
      return cut();
    }
    if (!enclosing.add(value)) {
      return CUT;
    }
    try {
      return structure(value);
    } catch (Throwable failure) {
      withheld++;
      return "[unreadable: " + failure.getClass().getName() + "]";
    } finally {
      enclosing.remove(value);
    }
  }

  private String cut() {
    withheld++;
    cut = true;
    return CUT;
  }

  private @Nullable Object structure(Object value) throws IllegalAccessException {
    if (value instanceof Map<?, ?> map) {
      return entries(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return entries(List.of(entry));
    } else if (value instanceof Collection<?> items) {
      return items(items.iterator());
    } else if (value.getClass().isArray()) {
      return items(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).iterator());
    } else if (value instanceof Optional<?> optional) {
      return convert(optional.orElse(null));
    } else if (value instanceof AtomicReference<?> reference) {
      return convert(reference.get());
    } else if (value instanceof Throwable error) {

      return error.getClass().getName()
          + (error instanceof Opaque ? "" : ": " + SafeText.message(error));
    }
    int before = withheld;
    Map<String, @Nullable Object> fields = entries(fields(value).entrySet());
    if (withheld > before || !(fields.isEmpty() || hasOwnText(value))) {
      return fields;
    }
    String text = SafeText.of(value);
    // A secret may come from a getter, or from a field of another name.
    if (LABEL.matcher(text).results().anyMatch(label -> secrets.hides(label.group()))) {
      withheld++;
      return value.getClass().getSimpleName() + "(" + Secrets.MASK + ")";
    }
    return fields.size() == 1 && isPlainValueClass(value.getClass(), text)
        ? fields.values().iterator().next()
        : text;
  }

  /** Tells a Kotlin value class with the generated toString(): its own may hide the value. */
  private static boolean isPlainValueClass(Class<?> type, String text) {
    return text.startsWith(type.getSimpleName() + "(")
        && text.contains("=")
        && Arrays.stream(type.getAnnotations())
            .anyMatch(mark -> mark.annotationType().getName().equals("kotlin.jvm.JvmInline"));
  }

  private Map<String, @Nullable Object> entries(Collection<? extends Map.Entry<?, ?>> entries) {
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries) {
      if (nodes < 0) {
        result.put(CUT, cut());
        break;
      }
      String key = SafeText.of(convert(entry.getKey()));
      if (secrets.hides(key)) {
        withheld++;
        result.put(key, Secrets.MASK);
      } else {
        result.put(key, convert(entry.getValue()));
      }
    }
    return result;
  }

  private List<@Nullable Object> items(Iterator<?> items) {
    List<@Nullable Object> result = new ArrayList<>();
    while (items.hasNext()) {
      if (nodes < 0) {
        result.add(cut());
        break;
      }
      result.add(convert(items.next()));
    }
    return result;
  }

  private static Map<String, @Nullable Object> fields(Object bean) throws IllegalAccessException {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (Class<?> type = bean.getClass();
        type != null && !type.getName().startsWith("java.");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          fields.putIfAbsent(field.getName(), field.trySetAccessible() ? field.get(bean) : CUT);
        }
      }
    }
    return fields;
  }

  private static boolean hasOwnText(Object value) {
    try {
      return value.getClass().getMethod("toString").getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException impossible) {
      return false;
    }
  }

  private static boolean isJsonNumber(Object value) {
    return value instanceof Number number
        && value.getClass().getName().startsWith("java.")
        && Double.isFinite(number.doubleValue());
  }
}
