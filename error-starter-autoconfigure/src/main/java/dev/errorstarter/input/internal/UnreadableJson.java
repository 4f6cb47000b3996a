package dev.errorstarter.input.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.errorstarter.Errors;
import dev.errorstarter.problem.internal.Verdict;
import dev.errorstarter.problem.internal.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotationUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.PropertyBindingException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.json.JsonMapper;

/** Says what is wrong with a body that Jackson could not read, without any of Jackson's words. */
final class UnreadableJson {

  private final JsonMapper mapper;
  private final Findings findings;

  UnreadableJson(JsonMapper mapper, Findings findings) {
    this.mapper = mapper;
    this.findings = findings;
  }

  /** Returns the value that does not fit, or null if the document itself is broken. */
  @Nullable Finding finding(JacksonException failure, @Nullable MethodParameter parameter) {
    StringBuilder pointer = new StringBuilder(JsonPointers.ROOT);
    for (JacksonException.Reference step : failure.getPath()) {
      if (step.getPropertyName() != null || step.getIndex() >= 0) {
        pointer.append(
            Violation.pointerSegment(
                requireNonNullElse(step.getPropertyName(), Integer.toString(step.getIndex()))));
      }
    }
    Place place = Places.ofPointer(parameter, pointer.toString());
    InputCoercionException overflow =
        Errors.find(failure, InputCoercionException.class).orElse(null);
    String message = String.valueOf(failure.getOriginalMessage());
    if (overflow != null) {
      return findings.mismatch(place, Expectations.ofRange(overflow.getTargetType()), null);
    } else if (!(failure instanceof DatabindException)
        || Errors.hasCauseInstanceOf(failure, StreamReadException.class)
        || message.startsWith("No content")
        || message.startsWith("Trailing token")) {
      return null;
    } else if (failure instanceof PropertyBindingException) {
      return findings.unknownProperty(place);
    } else if (failure instanceof InvalidTypeIdException unknown) {
      return ofTypeId(unknown, pointer.toString(), parameter);
    } else if (failure instanceof InvalidNullException
        || message.startsWith("Missing required creator property")
        || message.startsWith("Cannot map `null` into type")) {
      return findings.required(place);
    }
    Class<?> type =
        failure instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
    if (failure instanceof ValueInstantiationException refused && refused.getType().isEnumType()) {
      type = refused.getType().getRawClass();
    }
    return findings.mismatch(
        place, type != null ? Expectations.ofJson(type, pattern(failure), mapper) : null, null);
  }

  /** Says where a broken document broke. */
  static void locate(JacksonException failure, Verdict verdict, @Nullable String contentType) {
    TokenStreamLocation location =
        Errors.find(failure, StreamReadException.class)
            .map(JacksonException::getLocation)
            .orElse(failure.getLocation());
    if (location != null && location.getLineNr() > 0) {
      int column = Math.max(1, location.getColumnNr());
      String format =
          contentType != null && contentType.contains("json") ? "valid JSON" : "well-formed";
      verdict.defaultDetail =
          "The request body is not %s at line %s, column %s."
              .formatted(format, location.getLineNr(), column);
      verdict.values = Map.of("line", location.getLineNr(), "column", column);
    }
  }

  private Finding ofTypeId(
      InvalidTypeIdException unknown, String pointer, @Nullable MethodParameter parameter) {
    Class<?> base = unknown.getBaseType().getRawClass();
    JsonTypeInfo typing = AnnotationUtils.findAnnotation(base, JsonTypeInfo.class);
    JsonSubTypes subtypes = AnnotationUtils.findAnnotation(base, JsonSubTypes.class);
    boolean inProperty =
        typing != null
            && (typing.include() == JsonTypeInfo.As.PROPERTY
                || typing.include() == JsonTypeInfo.As.EXISTING_PROPERTY);
    String property =
        typing == null || !inProperty
            ? null
            : typing.property().isEmpty()
                ? typing.use().getDefaultPropertyName()
                : typing.property();
    Place place =
        Places.ofPointer(
            parameter, pointer + (property != null ? Violation.pointerSegment(property) : ""));
    // Only names that the app chose: a default one is the name of a class.
    List<String> names = new ArrayList<>();
    for (JsonSubTypes.Type subtype :
        subtypes != null ? subtypes.value() : new JsonSubTypes.Type[0]) {
      JsonTypeName named = subtype.value().getAnnotation(JsonTypeName.class);
      names.add(subtype.name().isEmpty() && named != null ? named.value() : subtype.name());
    }
    return findings.mismatch(
        place,
        names.isEmpty() || names.contains("") ? null : Expectations.oneOf(names.stream()),
        null);
  }

  /** Returns the date format of the property that failed. */
  private @Nullable String pattern(JacksonException failure) {
    List<JacksonException.Reference> path = failure.getPath();
    JacksonException.Reference last = path.isEmpty() ? null : path.get(path.size() - 1);
    if (last == null || last.from() == null || last.getPropertyName() == null) {
      return null;
    }
    Class<?> owner = last.from() instanceof Class<?> type ? type : last.from().getClass();
    for (BeanPropertyDefinition property :
        JsonPointers.describe(mapper.deserializationConfig(), owner).findProperties()) {
      AnnotatedMember member =
          property.getName().equals(last.getPropertyName()) ? property.getPrimaryMember() : null;
      JsonFormat format = member != null ? member.getAnnotation(JsonFormat.class) : null;
      if (format != null && !format.pattern().isEmpty()) {
        return format.pattern();
      }
    }
    return null;
  }
}
