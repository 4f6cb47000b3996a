package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.ReadFailure;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;

/** Says what is wrong with a body that could not be read, without any of the parser's words. */
final class UnreadableJson {
  private record Target(JsonLibrary json, ReadFailure.BadValue withoutInput) {}

  /** A description may ask the mapper, which is slow. The keys come from the app's types alone. */
  private final Map<Target, Optional<Expected>> expectations = new ConcurrentHashMap<>();

  RequestViolation violation(ReadFailure.BadValue bad, Place body, JsonLibrary json) {
    String pointer = JsonPointers.of(bad.path());
    Place place = Places.inside(body, pointer);
    Class<?> type = bad.type();
    return switch (bad.reason()) {
      case MISSING -> Violations.required(place);
      case UNKNOWN_PROPERTY -> Violations.unknownProperty(place);
      case UNKNOWN_SUBTYPE -> ofSubtype(requireNonNull(type), pointer, body);
      case OUT_OF_RANGE ->
          Violations.mismatch(place, type != null ? Expectations.ofRange(type) : null);
      case WRONG_KEY -> Violations.mismatch(place, Expected.ofKey(expected(bad, json)));
      case WRONG_TYPE -> Violations.mismatch(place, expected(bad, json));
    };
  }

  private @Nullable Expected expected(ReadFailure.BadValue bad, JsonLibrary json) {
    Class<?> type = bad.type();
    if (type != null && Expectations.overflows(type, bad.text())) {
      return Expectations.ofRange(type);
    }
    return expectations
        .computeIfAbsent(
            new Target(
                json, new ReadFailure.BadValue(List.of(), bad.reason(), type, bad.pattern(), null)),
            target -> Optional.ofNullable(Expectations.ofJson(target.withoutInput(), json)))
        .orElse(null);
  }

  /** Adds the line and the column at which a document could not be parsed. */
  static Classification withLocation(
      ReadFailure.Malformed at,
      Classification malformed,
      Place body,
      @Nullable String contentType) {
    if (at.line() <= 0) {
      return malformed;
    }
    int column = Math.max(1, at.column());
    String format =
        contentType != null && contentType.contains("json") ? "valid JSON" : "well-formed";
    return malformed.withDefaultDetail(
        (body.member().equals(Place.PART) ? "The part '" + body.name() + "'" : "The request body")
            + " is not "
            + format
            + " at line "
            + at.line()
            + ", column "
            + column
            + ".",
        Map.of("line", at.line(), "column", column));
  }

  private static RequestViolation ofSubtype(Class<?> base, String pointer, Place body) {
    JsonTypeInfo typeInfo = AnnotationUtils.findAnnotation(base, JsonTypeInfo.class);
    JsonSubTypes subtypes = AnnotationUtils.findAnnotation(base, JsonSubTypes.class);
    String segment = "";
    if (typeInfo != null && typeInfo.use() == JsonTypeInfo.Id.DEDUCTION) {
      return Violations.mismatch(Places.inside(body, pointer), null);
    } else if (typeInfo != null
        && (typeInfo.include() == JsonTypeInfo.As.PROPERTY
            || typeInfo.include() == JsonTypeInfo.As.EXISTING_PROPERTY)) {
      segment =
          Place.pointerSegment(
              typeInfo.property().isEmpty()
                  ? typeInfo.use().getDefaultPropertyName()
                  : typeInfo.property());
    }
    List<String> names = new ArrayList<>();
    addIds(subtypes, base, names, new HashSet<>());
    // Only names that the app chose are listed, since a default one is the name of a class.
    return Violations.mismatch(
        Places.inside(body, pointer + segment),
        names.isEmpty() || names.contains("") ? null : Expected.oneOf(names));
  }

  /** Adds the ids of the classes that fit the declared type. A subtype may list more of them. */
  private static void addIds(
      @Nullable JsonSubTypes subtypes, Class<?> declared, List<String> ids, Set<Class<?>> seen) {
    for (JsonSubTypes.Type subtype :
        subtypes != null ? subtypes.value() : new JsonSubTypes.Type[0]) {
      Class<?> type = subtype.value();
      if (declared.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
        JsonTypeName named = type.getAnnotation(JsonTypeName.class);
        String id = subtype.name().isEmpty() && named != null ? named.value() : subtype.name();
        (id.isEmpty() && subtype.names().length > 0 ? Stream.of(subtype.names()) : Stream.of(id))
            .filter(name -> !ids.contains(name))
            .forEach(ids::add);
      }
      if (seen.add(type)) {
        addIds(type.getDeclaredAnnotation(JsonSubTypes.class), declared, ids, seen);
      }
    }
  }
}
