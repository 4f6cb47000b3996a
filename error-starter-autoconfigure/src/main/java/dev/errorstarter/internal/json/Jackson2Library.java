package dev.errorstarter.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.errorstarter.Errors;
import java.io.IOException;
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
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/** Jackson 2, in {@code com.fasterxml.jackson}. It follows {@link Jackson3Library} step by step. */
final class Jackson2Library extends JacksonLibrary {
  private final ObjectMapper mapper;
  private final Supplier<ObjectWriter> writer = SingletonSupplier.of(this::createWriter)::obtain;

  private Jackson2Library(ObjectMapper mapper, MappersByType mappersByType) {
    super(mappersByType);
    this.mapper = mapper;
  }

  @Override
  JsonLibrary withMapper(Object other) {
    return new Jackson2Library((ObjectMapper) other, MappersByType.NONE);
  }

  static @Nullable JsonLibrary ofBean(BeanFactory beans) {
    ObjectMapper mapper = beans.getBeanProvider(ObjectMapper.class).getIfUnique();
    return mapper != null ? new Jackson2Library(mapper, MappersByType.NONE) : null;
  }

  @SuppressWarnings("removal") // Apps use these classes for as long as Spring ships them.
  static @Nullable JsonLibrary ofCodec(Object codec) {
    if (codec
        instanceof
        org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter converter) {
      return new Jackson2Library(converter.getObjectMapper(), converter::getObjectMappersForType);
    }
    return codec instanceof org.springframework.http.codec.json.Jackson2CodecSupport decoder
        ? new Jackson2Library(decoder.getObjectMapper(), decoder::getObjectMappersForType)
        : null;
  }

  static JsonLibrary withDefaults() {
    return new Jackson2Library(
        new ObjectMapper()
            .findAndRegisterModules()
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS),
        MappersByType.NONE);
  }

  @Override
  public void write(Object value, OutputStream out) throws IOException {
    writer.get().writeValue(out, value);
  }

  @Override
  public boolean isUncustomized(Class<?> type) {
    try {
      return mapper
          .getSerializerProviderInstance()
          .findValueSerializer(type)
          .getClass()
          .getName()
          .startsWith("com.fasterxml.");
    } catch (JsonMappingException noSerializer) {
      return false;
    }
  }

  @Override
  public @Nullable ReadFailure explain(Throwable error, @Nullable Class<?> bodyType) {
    JsonProcessingException failure =
        Errors.find(error, JsonProcessingException.class).orElse(null);
    if (failure == null) {
      return null;
    }
    StreamReadException syntax = Errors.find(failure, StreamReadException.class).orElse(null);
    JsonLocation at = (syntax != null ? syntax : failure).getLocation();
    List<JsonMappingException.Reference> path =
        failure instanceof JsonMappingException mapping ? mapping.getPath() : List.of();
    return classify(
        failure,
        bodyType,
        String.valueOf(failure.getOriginalMessage()),
        path.stream()
            .map(step -> new PathStep(step.getFrom(), step.getFieldName(), step.getIndex()))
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
    } catch (IOException | RuntimeException refused) {
      return null;
    }
  }

  @Override
  public @Nullable String rootNameOf(Class<?> bodyType) {
    DeserializationConfig config = mapper.getDeserializationConfig();
    return config.useRootWrapping() ? config.findRootName(bodyType).getSimpleName() : null;
  }

  @Override
  boolean isReferenceType(Class<?> type) {
    return mapper.constructType(type).isReferenceType();
  }

  private static @Nullable Class<?> targetTypeOf(JsonProcessingException failure) {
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
    DeserializationConfig config = mapper.getDeserializationConfig();
    AnnotationIntrospector annotations = config.getAnnotationIntrospector();
    BeanDescription reading = config.introspect(mapper.constructType(type));
    BeanDescription writing =
        mapper.getSerializationConfig().introspect(mapper.constructType(type));
    Map<String, AnnotatedMember> getters = new HashMap<>();
    List<BeanPropertyDefinition> definitions = new ArrayList<>();
    if (writing.findJsonValueAccessor() == null) {
      for (BeanPropertyDefinition written : writing.findProperties()) {
        // A record's unwrapped component is listed once more, without its accessor.
        getters.putIfAbsent(written.getInternalName(), written.getAccessor());
        if (ReflectionUtils.findField(type, written.getInternalName()) != null) {
          definitions.add(written);
        }
      }
      Class<?> builder = reading.findPOJOBuilder();
      BeanDescription read =
          builder == null
              ? reading
              : config.introspectForBuilder(config.constructType(builder), reading);
      read.findProperties().stream()
          .filter(BeanPropertyDefinition::couldDeserialize)
          .forEach(definitions::add);
    }
    Map<String, JsonShape.Property> properties = new HashMap<>();
    for (BeanPropertyDefinition definition : definitions) {
      AnnotatedMember accessor = definition.getPrimaryMember();
      NameTransformer unwrapped =
          accessor != null ? annotations.findUnwrappingNameTransformer(accessor) : null;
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
    return mapper
        .getDeserializationConfig()
        .introspectClassAnnotations(type)
        .getClassInfo()
        .getAnnotation(JsonTypeInfo.class);
  }

  @Override
  @Nullable String typeIdOf(Class<?> type) {
    try {
      return mapper
          .getSerializerProviderInstance()
          .findTypeSerializer(mapper.constructType(type))
          .getTypeIdResolver()
          .idFromValueAndType(null, type);
    } catch (JsonMappingException noSerializer) {
      return null;
    }
  }

  private static Function<Object, @Nullable Object> getter(@Nullable AnnotatedMember accessor) {
    if (accessor == null) {
      return bean -> null;
    }
    accessor.fixAccess(false);
    return accessor::getValue;
  }

  /** The mapper that read a body may be one for XML, which neither reads nor writes JSON. */
  private ObjectMapper jsonMapper() {
    return mapper.getFactory().getFormatName().equals("JSON") ? mapper : new ObjectMapper();
  }

  private ObjectWriter createWriter() {
    return jsonMapper()
        .copy()
        .registerModule(
            new SimpleModule("error-starter")
                .addSerializer(Throwable.class, new ThrowableRefusingSerializer()))
        .writer()
        .without(
            SerializationFeature.WRAP_ROOT_VALUE,
            SerializationFeature.INDENT_OUTPUT,
            SerializationFeature.CLOSE_CLOSEABLE);
  }

  private static final class ThrowableRefusingSerializer extends JsonSerializer<Throwable> {
    @Override
    public void serialize(Throwable value, JsonGenerator generator, SerializerProvider provider) {
      throw new IllegalArgumentException(NO_THROWABLES);
    }
  }
}
