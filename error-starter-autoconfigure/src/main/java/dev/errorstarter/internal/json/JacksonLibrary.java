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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  record PathStep(@Nullable Object owner, @Nullable String name, int index) {
    @Nullable Class<?> ownerType() {
      return owner instanceof Class<?> type ? type : owner != null ? owner.getClass() : null;
    }
  }

  /** The simple names of a class and its superclasses, which are the same in both versions. */
  private static final ClassValue<Set<String>> CLASS_NAMES =
      new PerClass<>(
          type ->
              Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                  .map(Class::getSimpleName)
                  .collect(Collectors.toSet()));

  /** Only the message names the property of a type id, wherever that is declared. */
  private static final Pattern MISSING_TYPE_ID =
      Pattern.compile(
          "(?:(Missing external)|Could not resolve subtype of .*?: missing) type id property '([^']+)'");

  private final Map<Class<?>, JsonShape> shapes = new ConcurrentHashMap<>();
  private final Map<Class<?>, Boolean> valueHolders = new ConcurrentHashMap<>();

  private final Map<Object, JsonLibrary> byMapper = new ConcurrentHashMap<>();
  private final MappersByType mappersByType;

  /** The mappers that a converter has for a type, beside its default one. */
  interface MappersByType {
    MappersByType NONE = type -> null;

    @Nullable Map<? extends MimeType, ?> mappersFor(Class<?> type);
  }

  JacksonLibrary(MappersByType mappersByType) {
    this.mappersByType = mappersByType;
  }

  abstract JsonLibrary withMapper(Object other);

  @Override
  public final JsonLibrary forBody(Class<?> type, Supplier<MimeType> media) {
    Map<? extends MimeType, ?> mappers = mappersByType.mappersFor(type);
    if (mappers != null) {
      for (Map.Entry<? extends MimeType, ?> mapper : mappers.entrySet()) {
        if (mapper.getKey().includes(media.get())) {
          return byMapper.computeIfAbsent(mapper.getValue(), this::withMapper);
        }
      }
    }
    return this;
  }

  abstract Map<String, JsonShape.Property> propertiesOf(Class<?> type);

  abstract @Nullable JsonTypeInfo typeInfoOf(Class<?> type);

  abstract @Nullable String typeIdOf(Class<?> type);

  abstract boolean isReferenceType(Class<?> type);

  @Override
  public final boolean isValueHolder(Class<?> type) {
    return valueHolders.computeIfAbsent(type, this::isReferenceType);
  }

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
      @Nullable Class<?> bodyType,
      String message,
      List<PathStep> steps,
      @Nullable Class<?> type,
      @Nullable Object value,
      ReadFailure.Malformed where) {
    Reason reason = reasonOf(failure, message);
    if (reason == null) {
      return where;
    }
    List<String> path = new ArrayList<>();
    Class<?> rootType = bodyType != null || steps.isEmpty() ? bodyType : steps.get(0).ownerType();
    String rootName = rootType != null ? rootNameOf(rootType) : null;
    if (rootName != null) {
      path.add(rootName);
      // Here Jackson's path is the name that the client wrote in place of the root name.
      if (message.startsWith("Root name")) {
        return new ReadFailure.BadValue(path, Reason.MISSING, null, null, null);
      }
    }
    PathStep property = null;
    JsonShape shape = null;
    for (PathStep step : steps) {
      if (step.name != null) {
        Class<?> owner = step.ownerType();
        if (owner != null && !Map.class.isAssignableFrom(owner)) {
          property = step;
          shape = shapeOf(owner);
          // Jackson's path leaves out the wrapper that names a subtype.
          if (shape.wrapper() != null) {
            path.add(shape.wrapper());
          }
        }
        path.add(step.name);
      } else if (step.index >= 0) {
        path.add(Integer.toString(step.index));
      }
    }
    Matcher typeId = MISSING_TYPE_ID.matcher(message);
    if (typeId.lookingAt()) {
      // An external id stands beside the value that it is for.
      path.subList(
              typeId.group(1) != null ? Math.max(0, path.size() - 1) : path.size(), path.size())
          .clear();
      path.add(typeId.group(2));
      return new ReadFailure.BadValue(path, Reason.MISSING, null, null, null);
    }
    String text = value instanceof String written ? written : null;
    if (reason == Reason.WRONG_KEY && text != null) {
      path.add(text);
    }
    // A property's format holds for the elements of its lists and maps too.
    String pattern =
        reason == Reason.WRONG_TYPE && property != null && shape != null
            ? shape.patternOf(requireNonNull(property.name))
            : null;
    return new ReadFailure.BadValue(path, reason, type, pattern, text);
  }

  static @Nullable String patternOf(@Nullable JsonFormat format) {
    return format != null && !format.pattern().isEmpty() ? format.pattern() : null;
  }

  /** Returns the name in Java of the map behind an any-getter or any-setter. */
  static String nameOfAnyProperty(String accessor) {
    return StringUtils.uncapitalize(accessor.replaceFirst("^get(?=[A-Z])", ""));
  }

  /**
   * Returns null if the document as a whole is at fault. Jackson has no types or fields for the
   * cases that are told by their messages here. If it rewords one, the 400 is less precise.
   */
  private static @Nullable Reason reasonOf(Throwable failure, String message) {
    Set<String> classNames = CLASS_NAMES.get(failure.getClass());
    if (hasInChain(failure, "InputCoercionException")) {
      return Reason.OUT_OF_RANGE;
    } else if (!classNames.contains("DatabindException")
        || hasInChain(failure, "StreamReadException")
        || message.startsWith("No content")
        || message.startsWith("Trailing token")) {
      return null;
    } else if (classNames.contains("PropertyBindingException")) {
      return Reason.UNKNOWN_PROPERTY;
    } else if (classNames.contains("InvalidTypeIdException")) {
      return Reason.UNKNOWN_SUBTYPE;
    } else if (message.startsWith("Cannot deserialize Map key")) {
      return Reason.WRONG_KEY;
    }
    return classNames.contains("InvalidNullException")
            || message.startsWith("Missing required creator property")
            || message.startsWith("Missing creator property")
            || message.startsWith("Null value for creator property")
            || message.startsWith("Cannot map `null` into type")
            || message.startsWith("Cannot coerce `null`")
            // Kotlin's module for Jackson 2 throws this up to version 2.20.
            || classNames.contains("MissingKotlinParameterException")
        ? Reason.MISSING
        : Reason.WRONG_TYPE;
  }

  private static boolean hasInChain(Throwable error, String className) {
    return Errors.find(error, (link, depth) -> CLASS_NAMES.get(link.getClass()).contains(className))
        .isPresent();
  }

  private @Nullable String wrapperOf(Class<?> type) {
    JsonTypeInfo typeInfo = typeInfoOf(type);
    if (typeInfo == null || typeInfo.use() == JsonTypeInfo.Id.NONE) {
      return null;
    }
    return switch (typeInfo.include()) {
      case WRAPPER_OBJECT -> typeIdOf(type);
      case WRAPPER_ARRAY -> "1";
      default -> null;
    };
  }
}
