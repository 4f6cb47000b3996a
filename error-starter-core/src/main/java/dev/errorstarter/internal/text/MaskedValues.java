package dev.errorstarter.internal.text;

import dev.errorstarter.CodedException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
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
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The walk over a value. It gives strings, numbers, booleans, lists and maps, with secrets masked.
 * An object becomes its own text, or else its data form. Once the characters that it was given are
 * spent, it asks no further value for anything.
 */
public final class MaskedValues {

  /**
   * What a JSON library wrote, masked.
   *
   * @param secrets the values that were masked
   * @param isCut whether it was nested too deeply
   */
  public record Data(@Nullable Object value, List<Object> secrets, boolean isCut) {}

  private static final int DEEPEST = 64;

  /** What each value costs beside its text, so that empty ones add up too. */
  private static final int CHARACTERS_PER_VALUE = 8;

  /** A value that cannot be read may have cost much work first. */
  private static final int MOST_FAILURES = 16;

  /** The libraries whose maps and collections are known to print all of their items. */
  private static final Pattern PLAIN_CONTAINERS =
      Pattern.compile("(java|kotlin|org\\.hibernate|com\\.google\\.common)\\.");

  private final ValueText text;
  private final boolean asText;

  /** The value of a placeholder that is being turned into text; null for any other. */
  private final @Nullable Object placeholder;

  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final List<Object> masked = new ArrayList<>();
  private @Nullable ObjectFields fields;
  private long charactersLeft;
  private int failures;
  private int enclosingRecords;
  private boolean isCut;
  private boolean unreadable;

  private MaskedValues(
      ValueText text, boolean asText, @Nullable Object placeholder, int characters) {
    this.text = text;
    this.asText = asText;
    this.placeholder = placeholder;
    this.charactersLeft = characters;
  }

  /** Returns the plain form of a value, for the places that have no JSON library. */
  public static @Nullable Object of(@Nullable Object value, Secrets secrets) {
    return of(value, secrets, ValueText.DEFAULT.limit());
  }

  public static @Nullable Object of(@Nullable Object value, Secrets secrets, int characters) {
    return value == null || isScalar(value)
        ? toJsonScalar(value)
        : new MaskedValues(new ValueText(secrets), false, null, characters).convert(value);
  }

  /** Masks parsed JSON, whose size is limited already. */
  public static Data ofJson(@Nullable Object json, Secrets secrets) {
    MaskedValues walk = new MaskedValues(new ValueText(secrets), false, null, Integer.MAX_VALUE);
    return new Data(walk.convert(json), walk.masked, walk.isCut);
  }

  /** Returns the text form of a value, or null if neither its text nor its data can be read. */
  static @Nullable String textOf(Object value, ValueText text, boolean isPlaceholder) {
    if (isScalar(value)) {
      return ValueFormat.plainText(value);
    }
    MaskedValues walk = new MaskedValues(text, true, isPlaceholder ? value : null, text.limit());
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
    charactersLeft -= CHARACTERS_PER_VALUE;
    if (value == null || (isScalar(value) && !asText)) {
      Object scalar = toJsonScalar(value);
      return scalar instanceof String string ? counted(string) : scalar;
    } else if (isScalar(value) || ValueFormat.needsPlainText(value)) {
      return counted(ValueFormat.plainText(value));
    } else if (isSpent() || enclosing.size() >= DEEPEST) {
      return cut();
    } else if (!enclosing.add(value)) {
      return ValueText.CUT;
    }
    try {
      return convertStructure(value);
    } catch (Throwable failure) {
      countFailure(failure);
      return text.isForClient()
          ? ValueText.CUT
          : "[unreadable: " + failure.getClass().getName() + "]";
    } finally {
      enclosing.remove(value);
    }
  }

  @SuppressWarnings("ReferenceEquality") // unwrap() returns what it cannot unwrap
  private @Nullable Object convertStructure(Object value) throws Exception {
    Object content = PublicProperties.unwrap(value);
    if (content != value) {
      return convert(content);
    } else if (value instanceof Throwable error) {
      // A coded error's message is made from its info, which may be the very thing being converted.
      return text.isForClient()
          ? Secrets.MASK
          : counted(
              error.getClass().getName()
                  + (error instanceof CodedException ? "" : ": " + SafeText.message(error)));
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
        || PLAIN_CONTAINERS
            .matcher(container.getClass().getMethod("toString").getDeclaringClass().getName())
            .lookingAt()) {
      return true;
    }
    String own = SafeText.of(container);
    return own.startsWith("[") || own.startsWith("{") || fields().hasSecretKey(own);
  }

  private @Nullable Object convertObject(Object value) throws Exception {
    Class<?> type = PublicProperties.userClassOf(value);
    // The compiler's toString() for a record is final. It shows each component, at any length.
    if (type.isRecord() && Modifier.isFinal(type.getMethod("toString").getModifiers())) {
      return convertRecord(value);
    }
    String own;
    try {
      own = Objects.requireNonNull(value.toString());
    } catch (Throwable failure) {
      countFailure(failure);
      return text.isForClient()
          ? dataInPlaceOfBrokenText(value)
          : "[toString() threw " + failure.getClass().getName() + "]";
    }
    if (own.startsWith(type.getName() + "@") && !own.contains("[") && !own.contains("=")) {
      // This is Object.toString(), perhaps called through a proxy.
      if (!text.isForClient() && enclosingRecords > 0) {
        // The record's own text would show no more of it.
        return counted(own);
      }
      Object data = text.dataOf(value);
      return !text.isForClient() && Map.of().equals(data) ? own : convert(data);
    }
    ObjectFields.Shown shown =
        fields()
            .shownIn(
                own, value, placeholder != null ? text.secretsInDataOf(placeholder) : List.of());
    Method unbox = own.startsWith(type.getSimpleName() + "(") ? kotlinUnboxMethod(type) : null;
    if (shown != ObjectFields.Shown.SECRET && unbox != null && own.contains("=")) {
      return convert(PublicProperties.call(unbox, value));
    } else if (shown == ObjectFields.Shown.SECRET
        || (shown == ObjectFields.Shown.FIELD && text.isForClient())) {
      charactersLeft -= own.length();
      return dataInPlaceOf(own, value, shown);
    }
    return counted(own);
  }

  private @Nullable Object convertRecord(Object value) throws Exception {
    enclosingRecords++;
    try {
      Object data = convert(text.dataOf(value));
      if (!text.isForClient() || isSentAsInfo()) {
        return data;
      }
      String own = String.valueOf(textOf(value, new ValueText(text.secrets()), false));
      charactersLeft -= own.length();
      return alsoShownIn(own, data);
    } finally {
      enclosingRecords--;
    }
  }

  private boolean isSentAsInfo() {
    return placeholder != null && text.isSentAsInfo(placeholder);
  }

  /** The data of an object that is not sent as info may hold much that its text leaves out. */
  private @Nullable Object dataInPlaceOf(String own, Object value, ObjectFields.Shown shown)
      throws Exception {
    if (text.isForClient() ? isSentAsInfo() : value instanceof Record) {
      return convert(text.dataOf(value));
    }
    return shown == ObjectFields.Shown.FIELD || value instanceof Record
        ? alsoShownIn(own, convert(text.dataOf(value)))
        : PublicProperties.userClassOf(value).getSimpleName() + "(" + Secrets.MASK + ")";
  }

  private static @Nullable Object alsoShownIn(String own, @Nullable Object data) {
    return new ShownData(own).filter(data);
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
      if (isSpent()) {
        result.put(ValueText.CUT, cut());
        break;
      }
      String key = SafeText.of(convert(entry.getKey()));
      Object value = entry.getValue();
      // The secret word may be in the part of a key that was cut off.
      boolean secret = key.length() > text.limit() || text.secrets().hides(key, value);
      if (secret && value != null) {
        masked.add(value);
      }
      result.put(key, secret ? Secrets.MASK : convert(value));
    }
    return result;
  }

  private List<@Nullable Object> items(Iterator<?> items) {
    List<@Nullable Object> result = new ArrayList<>();
    while (items.hasNext()) {
      if (isSpent()) {
        result.add(cut());
        break;
      }
      result.add(convert(items.next()));
    }
    return result;
  }

  private String counted(String part) {
    charactersLeft -= part.length();
    if (part.length() <= text.limit() || charactersLeft >= 0) {
      return part;
    }
    text.markTruncated();
    return SafeText.clip(part, text.limit());
  }

  /** A toString() that calls itself takes long to fail, and the next item's will do the same. */
  private void countFailure(Throwable failure) {
    failures += failure instanceof VirtualMachineError ? MOST_FAILURES : 1;
  }

  private boolean isSpent() {
    return charactersLeft < 0 || failures >= MOST_FAILURES;
  }

  private String cut() {
    isCut = true;
    text.markTruncated();
    return ValueText.CUT;
  }

  private ObjectFields fields() {
    fields = fields != null ? fields : new ObjectFields(text.secrets(), text.isForClient());
    return fields;
  }
}
