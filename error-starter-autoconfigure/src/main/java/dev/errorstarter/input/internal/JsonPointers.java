package dev.errorstarter.input.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.errorstarter.internal.Codes;
import dev.errorstarter.problem.internal.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.NameTransformer;

/** Turns a path through Java objects into a JSON pointer, by the names that the mapper reads. */
final class JsonPointers {

  static final String ROOT = "#";

  /**
   * How one Java property appears in JSON.
   *
   * @param name null if its content stands in the enclosing object
   * @param prefix what that content's names then begin with
   */
  private record Property(
      @Nullable String name,
      NameTransformer prefix,
      @Nullable AnnotatedMember reader,
      boolean anyKey) {}

  /**
   * How one class appears in JSON.
   *
   * @param wrapper the key or index that polymorphic typing puts around it
   */
  private record Shape(Map<String, Property> properties, @Nullable String wrapper) {
    /**
     * Jackson does not tie the field userName to a parameter user_name, nor isPaid to setPaid().
     */
    @Nullable Property find(String field) {
      Property exact = properties.get(field);
      if (exact != null) {
        return exact;
      }
      for (String key :
          List.of(Codes.key(field), Codes.key(field.replaceFirst("^is(?=[A-Z])", "")))) {
        for (Map.Entry<String, Property> property : properties.entrySet()) {
          if (key.equals(Codes.key(property.getKey()))
              || key.equals(Codes.key(String.valueOf(property.getValue().name)))) {
            return property.getValue();
          }
        }
      }
      return null;
    }
  }

  private final JsonMapper mapper;
  private final Map<Class<?>, Shape> shapes = new ConcurrentHashMap<>();

  JsonPointers(JsonMapper mapper) {
    this.mapper = mapper;
  }

  /** Follows the steps as far as JSON has a place for them. */
  String of(@Nullable Object root, List<Step> steps) {
    StringBuilder pointer = new StringBuilder(ROOT);
    NameTransformer prefix = NameTransformer.NOP;
    Object value = root instanceof HttpEntity<?> entity ? entity.getBody() : root;
    for (Step step : steps) {
      value = value instanceof Optional<?> optional ? optional.orElse(null) : value;
      if (step.property() == null) {
        if (step.key() == null) {
          break;
        }
        pointer.append(Violation.pointerSegment(keyName(step.key())));
        value = element(value, step.key());
        continue;
      }
      Shape shape =
          value != null ? shapes.computeIfAbsent(value.getClass(), this::introspect) : null;
      Property property = shape != null ? shape.find(step.property()) : null;
      if (shape == null || property == null) {
        break;
      }
      pointer.append(shape.wrapper != null ? Violation.pointerSegment(shape.wrapper) : "");
      if (property.name != null) {
        pointer.append(Violation.pointerSegment(prefix.transform(property.name)));
      }
      prefix =
          property.name != null || property.anyKey
              ? NameTransformer.NOP
              : NameTransformer.chainedTransformer(prefix, property.prefix);
      value = read(property, requireNonNull(value));
    }
    return pointer.toString();
  }

  private String keyName(Object key) {
    return key instanceof String || key instanceof Integer
        ? key.toString()
        : mapper.valueToTree(Map.of(key, 0)).propertyNames().stream().findFirst().orElse("");
  }

  private static @Nullable Object element(@Nullable Object container, Object key) {
    if (container instanceof Map<?, ?> map) {
      // Spring's field paths have every key as text.
      return map.containsKey(key)
          ? map.get(key)
          : map.entrySet().stream()
              .filter(entry -> key.equals(String.valueOf(entry.getKey())))
              .findFirst()
              .map(Map.Entry::getValue)
              .orElse(null);
    }
    List<?> items =
        container instanceof Object[] array
            ? Arrays.asList(array)
            : container instanceof List<?> list ? list : List.of();
    int index = key.toString().matches("\\d{1,9}") ? Integer.parseInt(key.toString()) : -1;
    return index >= 0 && index < items.size() ? items.get(index) : null;
  }

  private static @Nullable Object read(Property property, Object bean) {
    try {
      return property.reader != null ? property.reader.getValue(bean) : null;
    } catch (RuntimeException unreadable) {
      return null;
    }
  }

  private Shape introspect(Class<?> type) {
    DeserializationConfig config = mapper.deserializationConfig();
    AnnotationIntrospector annotations = config.getAnnotationIntrospector();
    BeanDescription reading = describe(config, type);
    BeanDescription writing = describe(mapper.serializationConfig(), type);
    Map<String, Property> properties = new HashMap<>();
    Map<String, AnnotatedMember> readers = new HashMap<>();
    // Later ones win: the names that are read count, and those that are written fill the gaps.
    List<BeanPropertyDefinition> definitions = new ArrayList<>();
    for (BeanPropertyDefinition definition : writing.findProperties()) {
      readers.put(definition.getInternalName(), definition.getAccessor());
      if (writing.findJsonValueAccessor() == null
          && ReflectionUtils.findField(type, definition.getInternalName()) != null) {
        definitions.add(definition);
      }
    }
    if (writing.findJsonValueAccessor() == null) {
      Class<?> builder = annotations.findPOJOBuilder(config, reading.getClassInfo());
      BeanDescription read =
          builder == null
              ? reading
              : config
                  .classIntrospectorInstance()
                  .forOperation(config)
                  .introspectForDeserializationWithBuilder(config.constructType(builder), reading);
      read.findProperties().stream()
          .filter(BeanPropertyDefinition::couldDeserialize)
          .forEach(definitions::add);
    }
    for (BeanPropertyDefinition definition : definitions) {
      AnnotatedMember member = definition.getPrimaryMember();
      NameTransformer unwrapped =
          member != null ? annotations.findUnwrappingNameTransformer(config, member) : null;
      AnnotatedMember reader =
          readers.getOrDefault(definition.getInternalName(), definition.getAccessor());
      if (reader != null) {
        reader.fixAccess(false);
      }
      properties.put(
          definition.getInternalName(),
          new Property(
              unwrapped == null ? definition.getName() : null,
              requireNonNullElse(unwrapped, NameTransformer.NOP),
              reader,
              false));
    }
    for (AnnotatedMember any :
        new AnnotatedMember[] {reading.findAnySetterAccessor(), writing.findAnyGetter()}) {
      if (any != null && Map.class.isAssignableFrom(any.getRawType())) {
        any.fixAccess(false);
        properties.put(
            StringUtils.uncapitalize(any.getName().replaceFirst("^get(?=[A-Z])", "")),
            new Property(null, NameTransformer.NOP, any, true));
      }
    }
    return new Shape(properties, wrapper(reading));
  }

  private @Nullable String wrapper(BeanDescription description) {
    JsonTypeInfo typing = description.getClassInfo().getAnnotation(JsonTypeInfo.class);
    if (typing == null || typing.use() == JsonTypeInfo.Id.NONE) {
      return null;
    } else if (typing.include() == JsonTypeInfo.As.WRAPPER_OBJECT) {
      return mapper
          ._serializationContext()
          .findTypeSerializer(description.getType())
          .getTypeIdResolver()
          .idFromValueAndType(mapper._serializationContext(), null, description.getBeanClass());
    }
    return typing.include() == JsonTypeInfo.As.WRAPPER_ARRAY ? "1" : null;
  }

  static BeanDescription describe(MapperConfig<?> config, Class<?> type) {
    JavaType javaType = config.constructType(type);
    ClassIntrospector introspector = config.classIntrospectorInstance().forOperation(config);
    AnnotatedClass annotated = introspector.introspectClassAnnotations(javaType);
    return config instanceof DeserializationConfig
        ? introspector.introspectForDeserialization(javaType, annotated)
        : introspector.introspectForSerialization(javaType, annotated);
  }
}
