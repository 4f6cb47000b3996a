package dev.errorstarter.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.errorstarter.Errors;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.codec.JacksonCodecSupport;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.NameTransformer;

/** Jackson 3, in {@code tools.jackson}. */
final class Jackson3Library extends JacksonLibrary {
  private final ObjectMapper mapper;
  private final Supplier<ObjectWriter> writer = SingletonSupplier.of(this::createWriter)::obtain;

  private Jackson3Library(ObjectMapper mapper, MappersByType mappersByType) {
    super(mappersByType);
    this.mapper = mapper;
  }

  @Override
  JsonLibrary withMapper(Object other) {
    return new Jackson3Library((ObjectMapper) other, MappersByType.NONE);
  }

  static @Nullable JsonLibrary ofBean(BeanFactory beans) {
    JsonMapper mapper = beans.getBeanProvider(JsonMapper.class).getIfUnique();
    return mapper != null ? new Jackson3Library(mapper, MappersByType.NONE) : null;
  }

  static @Nullable JsonLibrary ofCodec(Object codec) {
    if (codec instanceof AbstractJacksonHttpMessageConverter<?> converter) {
      return new Jackson3Library(converter.getMapper(), converter::getMappersForType);
    }
    return codec instanceof JacksonCodecSupport<?> decoder
        ? new Jackson3Library(decoder.getMapper(), decoder::getMappersForType)
        : null;
  }

  static JsonLibrary withDefaults() {
    return new Jackson3Library(JsonMapper.shared(), MappersByType.NONE);
  }

  @Override
  public void write(Object value, OutputStream out) {
    writer.get().writeValue(out, value);
  }

  @Override
  public boolean isUncustomized(Class<?> type) {
    return mapper
        ._serializationContext()
        .findValueSerializer(type)
        .getClass()
        .getName()
        .startsWith("tools.jackson.");
  }

  @Override
  public @Nullable ReadFailure explain(Throwable error, @Nullable Class<?> bodyType) {
    JacksonException failure = Errors.find(error, JacksonException.class).orElse(null);
    if (failure == null) {
      return null;
    }
    StreamReadException syntax = Errors.find(failure, StreamReadException.class).orElse(null);
    TokenStreamLocation at = (syntax != null ? syntax : failure).getLocation();
    return classify(
        failure,
        bodyType,
        String.valueOf(failure.getOriginalMessage()),
        failure.getPath().stream()
            .map(step -> new PathStep(step.from(), step.getPropertyName(), step.getIndex()))
            .toList(),
        syntax instanceof InputCoercionException overflow
            ? overflow.getTargetType()
            : targetTypeOf(failure),
        failure instanceof InvalidFormatException format ? format.getValue() : null,
        at != null
            ? new ReadFailure.Malformed(at.getLineNr(), at.getColumnNr())
            : new ReadFailure.Malformed(0, 0));
  }

  @Override
  public @Nullable Object readScalar(Object value, Class<?> type) {
    try {
      return jsonMapper()
          .readerFor(type)
          .without(DeserializationFeature.UNWRAP_ROOT_VALUE)
          .readValue(JsonEncoder.encode(value));
    } catch (RuntimeException refused) {
      return null;
    }
  }

  @Override
  public @Nullable String rootNameOf(Class<?> bodyType) {
    return mapper.deserializationConfig().useRootWrapping()
        ? mapper._deserializationContext().findRootName(bodyType).getSimpleName()
        : null;
  }

  @Override
  boolean isReferenceType(Class<?> type) {
    return mapper.constructType(type).isReferenceType();
  }

  private static @Nullable Class<?> targetTypeOf(JacksonException failure) {
    if (failure instanceof InvalidTypeIdException unknown) {
      return unknown.getBaseType().getRawClass();
    } else if (failure instanceof ValueInstantiationException refused
        && refused.getType().isEnumType()) {
      return refused.getType().getRawClass();
    }
    return failure instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
  }

  @Override
  Map<String, JsonShape.Property> propertiesOf(Class<?> type) {
    DeserializationConfig config = mapper.deserializationConfig();
    AnnotationIntrospector annotations = config.getAnnotationIntrospector();
    BeanDescription reading = describe(config, type);
    BeanDescription writing = describe(mapper.serializationConfig(), type);
    Map<String, AnnotatedMember> getters = new HashMap<>();
    // A later definition replaces an earlier one, so the name under which a property is written
    // counts only if the property is never read.
    List<BeanPropertyDefinition> definitions = new ArrayList<>();
    if (writing.findJsonValueAccessor() == null) {
      for (BeanPropertyDefinition written : writing.findProperties()) {
        // A record's unwrapped component is listed once more, without its accessor.
        getters.putIfAbsent(written.getInternalName(), written.getAccessor());
        if (ReflectionUtils.findField(type, written.getInternalName()) != null) {
          definitions.add(written);
        }
      }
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
    Map<String, JsonShape.Property> properties = new HashMap<>();
    for (BeanPropertyDefinition definition : definitions) {
      AnnotatedMember accessor = definition.getPrimaryMember();
      NameTransformer unwrapped =
          accessor != null ? annotations.findUnwrappingNameTransformer(config, accessor) : null;
      properties.put(
          definition.getInternalName(),
          new JsonShape.Property(
              unwrapped == null ? definition.getName() : null,
              unwrapped != null ? unwrapped::transform : null,
              getter(getters.getOrDefault(definition.getInternalName(), definition.getAccessor())),
              patternOf(accessor != null ? accessor.getAnnotation(JsonFormat.class) : null)));
    }
    for (AnnotatedMember any :
        Arrays.asList(reading.findAnySetterAccessor(), writing.findAnyGetter())) {
      if (any != null && Map.class.isAssignableFrom(any.getRawType())) {
        properties.put(
            nameOfAnyProperty(any.getName()),
            new JsonShape.Property(null, null, getter(any), null));
      }
    }
    return properties;
  }

  @Override
  @Nullable JsonTypeInfo typeInfoOf(Class<?> type) {
    return describe(mapper.deserializationConfig(), type)
        .getClassInfo()
        .getAnnotation(JsonTypeInfo.class);
  }

  @Override
  String typeIdOf(Class<?> type) {
    SerializationContext context = mapper._serializationContext();
    return context
        .findTypeSerializer(mapper.constructType(type))
        .getTypeIdResolver()
        .idFromValueAndType(context, null, type);
  }

  private static Function<Object, @Nullable Object> getter(@Nullable AnnotatedMember accessor) {
    if (accessor == null) {
      return bean -> null;
    }
    accessor.fixAccess(false);
    return accessor::getValue;
  }

  private static BeanDescription describe(MapperConfig<?> config, Class<?> type) {
    JavaType javaType = config.constructType(type);
    ClassIntrospector introspector = config.classIntrospectorInstance().forOperation(config);
    AnnotatedClass annotated = introspector.introspectClassAnnotations(javaType);
    return config instanceof DeserializationConfig
        ? introspector.introspectForDeserialization(javaType, annotated)
        : introspector.introspectForSerialization(javaType, annotated);
  }

  /** The mapper that read a body may be one for XML, which neither reads nor writes JSON. */
  private JsonMapper jsonMapper() {
    return mapper instanceof JsonMapper json ? json : JsonMapper.shared();
  }

  private ObjectWriter createWriter() {
    return jsonMapper()
        .rebuild()
        .addModule(
            new SimpleModule("error-starter")
                .addSerializer(Throwable.class, new ThrowableRefusingSerializer()))
        .build()
        .writer()
        .without(
            SerializationFeature.WRAP_ROOT_VALUE,
            SerializationFeature.INDENT_OUTPUT,
            SerializationFeature.CLOSE_CLOSEABLE);
  }

  private static final class ThrowableRefusingSerializer extends ValueSerializer<Throwable> {
    @Override
    public void serialize(Throwable value, JsonGenerator generator, SerializationContext context) {
      throw new IllegalArgumentException(NO_THROWABLES);
    }
  }
}
