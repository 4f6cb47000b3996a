package dev.errorstarter.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a text that an object has written itself shows of its fields, and of theirs. This is
 * the only place that reads private fields, and it hands out nothing but the secrets to mask.
 */
public final class ObjectFields {
  private static final Pattern KEY = Pattern.compile("(?U)(?<![\\w-])([\\w-]++)\"? ?[=:]");

  /** A shorter secret counts only as a word of its own, since it is part of many words. */
  private static final int SHORTEST_PART_OF_A_WORD = 4;

  /**
   * The search steps that each later item of a long list still gets, once the shared budget is
   * spent.
   */
  private static final int FEWEST_STEPS = 32;

  /** The most that a text shows. */
  enum Shown {
    NOTHING,
    /** It names a field, as the generated texts of records, Lombok and Kotlin do. */
    FIELD,
    SECRET
  }

  private record Step(Object value, boolean secret) {}

  private final Secrets secrets;
  private final boolean exceptionsAreSecret;
  private final Deque<Step> steps = new ArrayDeque<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> found = new HashSet<>();
  private final Set<String> fieldNames = new HashSet<>();
  private int stepsLeft = 10_000;

  ObjectFields(Secrets secrets, boolean exceptionsAreSecret) {
    this.secrets = secrets;
    this.exceptionsAreSecret = exceptionsAreSecret;
  }

  /**
   * Tells whether a text has a secret word as a key, as in {@code password=} or {@code "token":}.
   */
  boolean hasSecretKey(String text) {
    return keysIn(text).anyMatch(secrets::hides);
  }

  /** Returns the texts that a value holds under secret names, at any depth. */
  public static Set<String> secretsIn(Object value, Secrets secrets) {
    ObjectFields fields = new ObjectFields(secrets, false);
    fields.search(value, List.of());
    return fields.found;
  }

  static Stream<String> keysIn(String text) {
    return KEY.matcher(text).results().map(key -> key.group(1));
  }

  /** A secret is one that the value holds under a secret name, or one that is known already. */
  Shown shownIn(String text, Object value, List<Object> known) {
    if (hasSecretKey(text) || !mask(text, value, known).equals(text)) {
      return Shown.SECRET;
    }
    return keysIn(text).anyMatch(fieldNames::contains) ? Shown.FIELD : Shown.NOTHING;
  }

  String mask(String text, Object value, List<Object> known) {
    search(value, known);
    String masked = text;
    // The longest goes first, since it may contain another.
    for (String secret :
        found.stream()
            .filter(text::contains)
            .sorted(Comparator.comparing(String::length).reversed())
            .toList()) {
      masked =
          secret.length() >= SHORTEST_PART_OF_A_WORD
              ? masked.replace(secret, Secrets.MASK)
              : masked.replaceAll(
                  "(?<!\\p{Alnum})" + Pattern.quote(secret) + "(?!\\p{Alnum})", Secrets.MASK);
    }
    return masked;
  }

  private void search(Object value, List<Object> known) {
    stepsLeft = Math.max(stepsLeft, FEWEST_STEPS);
    seen.clear();
    found.clear();
    add(value, false);
    PublicProperties.read(value, secrets::hides)
        .forEach((name, held) -> add(held, secrets.hides(name, held)));
    known.forEach(secret -> add(secret, true));
    for (Step step = steps.poll(); step != null; step = steps.poll()) {
      try {
        lookInto(step.value(), step.secret());
      } catch (RuntimeException | LinkageError unreadable) {
        // Another thread may be changing a collection. The rest of the value is still searched.
      }
    }
  }

  private void add(@Nullable Object value, boolean secret) {
    if (value == null || value instanceof Boolean) {
      return;
    } else if (value instanceof Throwable error && exceptionsAreSecret) {
      found.add(error.getClass().getName());
    } else if (!secret && MaskedValues.isScalar(value)) {
      return;
    } else if (secret && value instanceof char[] chars) {
      add(new String(chars), true);
      add(Arrays.toString(chars), true);
    } else if (secret && value instanceof byte[] bytes) {
      add(new String(bytes, UTF_8), true);
      add(Arrays.toString(bytes), true);
    } else if (MaskedValues.isScalar(value)) {
      String text = SafeText.of(value);
      // A small number under a name such as failedPasswordAttempts would match any id.
      if (!text.isBlank() && !(value instanceof Number && text.length() < 3)) {
        found.add(text);
      }
    } else if (stepsLeft-- > 0 && (seen.add(value) || secret)) {
      steps.add(new Step(value, secret));
    }
  }

  @SuppressWarnings("ReferenceEquality") // unwrap() returns what it cannot unwrap
  private void lookInto(Object value, boolean secret) {
    Object content =
        value instanceof Object[] array ? Arrays.asList(array) : PublicProperties.unwrap(value);
    if (content != value) {
      add(content, secret);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      Object key = entry.getKey();
      add(key, false);
      add(
          entry.getValue(),
          secret
              || (key != null
                  && MaskedValues.isScalar(key)
                  && secrets.hides(key.toString(), entry.getValue())));
    } else if (isJdkContainer(value)) {
      Iterator<?> items =
          (value instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) value).iterator();
      // Half of the steps are kept for what is inside the items.
      for (int left = Math.max(stepsLeft, FEWEST_STEPS) / 2; left > 0 && items.hasNext(); left--) {
        add(items.next(), secret);
      }
    } else if (secret && PublicProperties.isOfJdk(value.getClass())) {
      add(SafeText.of(value), true);
    }
    for (Class<?> type = value.getClass();
        type != null && !PublicProperties.isOfJdk(type);
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getName().startsWith("this$")) {
          addField(field, PublicProperties.valueOf(field, value), secret);
        }
      }
    }
  }

  /** A transient field may lead to a database session, and from there to the whole app. */
  private void addField(Field field, @Nullable Object value, boolean inSecret) {
    fieldNames.add(field.getName());
    boolean secret = secrets.hides(field.getName(), value);
    if (secret
        || !Modifier.isTransient(field.getModifiers())
        || value instanceof Object[]
        || (value != null && isJdkContainer(value))) {
      add(value, secret || inSecret);
    }
  }

  /** Any other collection is searched by its fields, since iterating over it may run a query. */
  private static boolean isJdkContainer(Object value) {
    Class<?> type = value.getClass();
    while (!PublicProperties.isOfJdk(type) && type.getSuperclass() != null) {
      type = type.getSuperclass();
    }
    return (Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type))
        && !Modifier.isAbstract(type.getModifiers());
  }
}
