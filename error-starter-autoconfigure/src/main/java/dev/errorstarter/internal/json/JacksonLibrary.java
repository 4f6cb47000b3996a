package dev.errorstarter.internal.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.classes.PerClass;
import dev.errorstarter.internal.json.ReadFailure.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MimeType;
import org.springframework.util.StringUtils;

/**
 * What Jackson 2 and 3 share: their annotations, and the names and messages of their exceptions.
 */
abstract class JacksonLibrary implements JsonLibrary {
  /** One step of an exception's path: a name or an index, and the bean or class that has it. */
  record PathStep(@Nullable Object owner, @Nullable String name, int index) {}

  private static final ClassValue<Set<String>> KINDS =
      new PerClass<>(
          type ->
              Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                  .map(Class::getSimpleName)
                  .collect(Collectors.toSet()));

  private final Map<Class<?>, JsonShape> shapes = new ConcurrentHashMap<>();

  private final Map<Object, JsonLibrary> byMapper = new ConcurrentHashMap<>();
  private final Registered registered;

  /** The mappers that a converter has for a type, beside its default one. */
  interface Registered {
    Registered NONE = type -> null;

    @Nullable Map<? extends MimeType, ?> mappersFor(Class<?> type);
  }

  JacksonLibrary(Registered registered) {
    this.registered = registered;
  }

  abstract JsonLibrary of(Object other);

  @Override
  public final JsonLibrary forBody(Class<?> type, Supplier<MimeType> media) {
    Map<? extends MimeType, ?> mappers = registered.mappersFor(type);
    if (mappers != null) {
      for (Map.Entry<? extends MimeType, ?> mapper : mappers.entrySet()) {
        if (mapper.getKey().includes(media.get())) {
          return byMapper.computeIfAbsent(mapper.getValue(), this::of);
        }
      }
    }
    return this;
  }

  abstract Map<String, JsonShape.Property> propertiesOf(Class<?> type);

  abstract @Nullable JsonTypeInfo typingOf(Class<?> type);

  abstract @Nullable String typeIdOf(Class<?> type);

  @Override
  public final JsonShape shapeOf(Class<?> type) {
    return shapes.computeIfAbsent(
        type, absent -> new JsonShape(propertiesOf(type), wrapperOf(type)));
  }

  /**
   * Classifies one of Jackson's exceptions.
   *
   * @param type the type that the exception, or the overflow beneath it, names
   * @param value the value or key that it refuses
   */
  final ReadFailure classify(
      Throwable failure,
      String message,
      List<PathStep> steps,
      @Nullable Class<?> type,
      @Nullable Object value,
      ReadFailure.Broken where) {
    Reason reason = reasonOf(failure, message);
    if (reason == null) {
      return where;
    }
    List<String> path = new ArrayList<>();
    PathStep property = null;
    for (PathStep step : steps) {
      if (step.name != null) {
        path.add(step.name);
        property = step.owner instanceof Map ? property : step;
      } else if (step.index >= 0) {
        path.add(Integer.toString(step.index));
      }
    }
    String text = value instanceof String written ? written : null;
    if (reason == Reason.WRONG_KEY && text != null) {
      path.add(text);
    }
    // A property's format holds for the elements of its lists and maps too.
    String pattern =
        reason == Reason.WRONG_TYPE && property != null && property.owner != null
            ? shapeOf(property.owner instanceof Class<?> owner ? owner : property.owner.getClass())
                .patternOf(requireNonNull(property.name))
            : null;
    return new ReadFailure.BadValue(path, reason, type, pattern, text);
  }

  static @Nullable String patternOf(@Nullable JsonFormat format) {
    return format != null && !format.pattern().isEmpty() ? format.pattern() : null;
  }

  /** Returns the name in Java of the map behind an any-getter or any-setter. */
  static String nameOfAnyProperty(String member) {
    return StringUtils.uncapitalize(member.replaceFirst("^get(?=[A-Z])", ""));
  }

  private static @Nullable Reason reasonOf(Throwable failure, String message) {
    Set<String> kinds = KINDS.get(failure.getClass());
    if (hasKind(failure, "InputCoercionException")) {
      return Reason.OUT_OF_RANGE;
    } else if (!kinds.contains("DatabindException")
        || hasKind(failure, "StreamReadException")
        || message.startsWith("No content")
        || message.startsWith("Trailing token")) {
      return null;
    } else if (kinds.contains("PropertyBindingException")) {
      return Reason.UNKNOWN_PROPERTY;
    } else if (kinds.contains("InvalidTypeIdException")) {
      return Reason.UNKNOWN_SUBTYPE;
    } else if (message.startsWith("Cannot deserialize Map key")) {
      return Reason.WRONG_KEY;
    }
    return kinds.contains("InvalidNullException")
            || message.startsWith("Missing required creator property")
            || message.startsWith("Cannot map `null` into type")
            || message.startsWith("Cannot coerce `null`")
            // Kotlin's module for Jackson 2, up to 2.20.
            || kinds.contains("MissingKotlinParameterException")
        ? Reason.MISSING
        : Reason.WRONG_TYPE;
  }

  private static boolean hasKind(Throwable error, String kind) {
    return Errors.find(error, (link, depth) -> KINDS.get(link.getClass()).contains(kind))
        .isPresent();
  }

  private @Nullable String wrapperOf(Class<?> type) {
    JsonTypeInfo typing = typingOf(type);
    if (typing == null || typing.use() == JsonTypeInfo.Id.NONE) {
      return null;
    }
    return switch (typing.include()) {
      case WRAPPER_OBJECT -> typeIdOf(type);
      case WRAPPER_ARRAY -> "1";
      default -> null;
    };
  }
}
