package dev.errorstarter.internal.text;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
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
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Walks one value and turns it into strings, numbers, booleans, lists and maps, with secrets
 * masked. An object becomes its own text, or else its data form. The work is bounded, also for a
 * value that contains itself.
 */
public final class MaskedValues {

  /** An error whose message is made from its info, which may be the very thing being converted. */
  public interface Opaque {}

  private static final int DEEPEST = 32;
  private static final int CHARACTERS_PER_NODE = 16;

  private final ValueText text;
  private final boolean asText;

  /**
   * The info value that is being turned into text. It is null for a printf argument, whose data
   * form is never sent.
   */
  private final @Nullable Object info;

  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private @Nullable SecretsInValue search;
  private int nodesLeft = 10_000;
  private boolean unreadable;

  private MaskedValues(ValueText text, boolean asText, @Nullable Object info) {
    this.text = text;
    this.asText = asText;
    this.info = info;
  }

  /** Returns the plain form of a value, for the places that have no JSON library. */
  public static @Nullable Object of(@Nullable Object value, Secrets secrets) {
    return value == null || isScalar(value)
        ? toJsonScalar(value)
        : new MaskedValues(new ValueText(secrets), false, null).convert(value);
  }

  /** Returns the text form of a value, or null if neither its text nor its data can be read. */
  static @Nullable String textOf(Object value, ValueText text, boolean isInfo) {
    if (isScalar(value)) {
      return ValueFormat.plainText(value);
    }
    MaskedValues walk = new MaskedValues(text, true, isInfo ? value : null);
    Object plain = walk.convert(value);
    return walk.unreadable && plain instanceof String ? null : String.valueOf(plain);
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

  private static @Nullable Object toJsonScalar(@Nullable Object value) {
    boolean isJsonNumber =
        value instanceof Number number
            && PublicProperties.isOfJdk(number.getClass())
            && Double.isFinite(number.doubleValue());
    return value == null || value instanceof Boolean || isJsonNumber ? value : SafeText.of(value);
  }

  private @Nullable Object convert(@Nullable Object value) {
    nodesLeft--;
    if (value == null || (isScalar(value) && !asText)) {
      return toJsonScalar(value);
    } else if (isScalar(value) || ValueFormat.needsPlainText(value)) {
      return counted(ValueFormat.plainText(value));
    } else if (nodesLeft < 0 || enclosing.size() >= DEEPEST) {
      return cut();
    } else if (!enclosing.add(value)) {
      return ValueText.CUT;
    }
    try {
      return convertStructure(value);
    } catch (Throwable failure) {
      return text.isForClient()
          ? ValueText.CUT
          : "[unreadable: " + failure.getClass().getName() + "]";
    } finally {
      enclosing.remove(value);
    }
  }

  @SuppressWarnings("ReferenceEquality") // unwrap() returns what it cannot unwrap
  private @Nullable Object convertStructure(Object value) throws Exception {
    Object content =
        ReadOnce.appliesTo(value) ? ReadOnce.itemsOf(value) : PublicProperties.unwrap(value);
    if (content != value) {
      return convert(content);
    } else if (value instanceof Throwable error) {
      return text.isForClient()
          ? Secrets.MASK
          : error.getClass().getName()
              + (error instanceof Opaque ? "" : ": " + SafeText.message(error));
    } else if (value instanceof Map<?, ?> map && printsAsContainer(map)) {
      return entries(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return entries(List.of(entry));
    } else if (value instanceof Collection<?> items && printsAsContainer(items)) {
      return items(items.iterator());
    } else if (text.isForClient() && (value instanceof byte[] || value instanceof char[])) {
      return convert(text.dataOf(value));
    } else if (value.getClass().isArray()) {
      return items(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).iterator());
    }
    return convertObject(value);
  }

  /** Tells a plain map or collection from a class that is one, but has a text such as "3 seats". */
  private boolean printsAsContainer(Object container) throws NoSuchMethodException {
    if (!asText
        || PublicProperties.isOfJdk(
            container.getClass().getMethod("toString").getDeclaringClass())) {
      return true;
    }
    String own = SafeText.of(container);
    return own.startsWith("[") || own.startsWith("{") || search().hasSecretKey(own);
  }

  private @Nullable Object convertObject(Object value) throws Exception {
    String own;
    try {
      own = Objects.requireNonNull(value.toString());
    } catch (Throwable failure) {
      return text.isForClient() ? dataInPlaceOfBrokenText(value) : SafeText.of(value);
    }
    Class<?> type = PublicProperties.userClassOf(value);
    if (own.startsWith(type.getName() + "@") && !own.contains("[") && !own.contains("=")) {
      // This is Object.toString(), perhaps called through a proxy.
      Object data = text.dataOf(value);
      return !text.isForClient() && Map.of().equals(data) ? own : convert(data);
    } else if (search()
        .isShown(own, value, info != null ? text.secretsInDataOf(info) : List.of())) {
      // The data of any other object may hold much that neither its text nor the response shows.
      return value instanceof Record || (info != null && text.isForClient())
          ? convert(text.dataOf(value))
          : type.getSimpleName() + "(" + Secrets.MASK + ")";
    }
    Method unbox =
        own.startsWith(type.getSimpleName() + "(") && own.contains("=")
            ? kotlinUnboxMethod(type)
            : null;
    return unbox != null ? convert(PublicProperties.call(unbox, value)) : counted(own);
  }

  private @Nullable Object dataInPlaceOfBrokenText(Object value) {
    try {
      return convert(text.dataOf(value));
    } catch (Exception failure) {
      unreadable = true;
      return ValueText.CUT;
    }
  }

  /** A Kotlin value class with the generated toString() stands for the value that it wraps. */
  private static @Nullable Method kotlinUnboxMethod(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals("unbox-impl"))
        .findFirst()
        .orElse(null);
  }

  private Map<String, @Nullable Object> entries(Collection<? extends Map.Entry<?, ?>> entries) {
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries) {
      if (nodesLeft < 0) {
        result.put(ValueText.CUT, cut());
        break;
      }
      String key = SafeText.of(convert(entry.getKey()));
      result.put(key, text.secrets().hides(key) ? Secrets.MASK : convert(entry.getValue()));
    }
    return result;
  }

  private List<@Nullable Object> items(Iterator<?> items) {
    List<@Nullable Object> result = new ArrayList<>();
    while (items.hasNext()) {
      if (nodesLeft < 0) {
        result.add(cut());
        break;
      }
      result.add(convert(items.next()));
    }
    return result;
  }

  private String counted(String part) {
    nodesLeft -= asText ? part.length() / CHARACTERS_PER_NODE : 0;
    return part;
  }

  private String cut() {
    text.markTruncated();
    return ValueText.CUT;
  }

  private SecretsInValue search() {
    search = search != null ? search : new SecretsInValue(text.secrets(), text.isForClient());
    return search;
  }
}
