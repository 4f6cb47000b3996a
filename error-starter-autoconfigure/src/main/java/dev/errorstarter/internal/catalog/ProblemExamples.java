package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the example response of a definition, by the same steps as a real one. No customizer or
 * reporter sees it.
 */
public record ProblemExamples(
    ErrorRegistry registry, ProblemSettings settings, ValueMapper values, InfoTypes infoTypes) {
  private static final String ERROR_ID = "3f2b8c1e-7a4d-4e6b-9c05-d81f6a2e4b70";
  private static final String MOMENT = "2030-01-31T12:00:00";

  /** The types whose text has a fixed form. */
  private static final Map<Type, String> TEXTS =
      Map.of(
          UUID.class,
          "9a1d7c52-0b3e-4f68-a2c4-5e8f1b6d3a97",
          Instant.class,
          MOMENT + "Z",
          OffsetDateTime.class,
          MOMENT + "Z",
          ZonedDateTime.class,
          MOMENT + "Z",
          LocalDateTime.class,
          MOMENT,
          LocalDate.class,
          "2030-01-31",
          Duration.class,
          "PT1M");

  /** Returns the members of the example. An info value without a default is a stand-in. */
  public Map<String, @Nullable Object> of(ErrorDefinition definition) {
    Map<String, Object> info = new LinkedHashMap<>();
    for (InfoKey key : infoTypes.of(definition)) {
      if (!definition.getInfo().containsKey(key.name())) {
        info.put(key.name(), standIn(key));
      }
    }
    ProblemPipeline bare = ProblemPipeline.bare(registry, settings, values);
    Problem problem = bare.report(bare.decide(definition.create(info), FailureContext.NONE));
    Map<String, @Nullable Object> members = new LinkedHashMap<>(settings.asSent(problem.members()));
    members.replace(Members.ERROR_ID, ERROR_ID);
    members.remove(Members.DEBUG);
    if (definition.getName().equals(Codes.VALIDATION_FAILED)) {
      RequestViolation blank =
          RequestViolation.of(Place.of(Place.POINTER, "#/name"), "NOT_BLANK", "must not be blank");
      members.put(Members.ERRORS, List.of(blank.toEntry(blank.message(), text -> text)));
    } else if (definition.getName().equals(Codes.MULTIPLE_ERRORS)) {
      members.put(
          Members.ERRORS,
          Stream.of(404, 409)
              .flatMap(status -> registry.find(Statuses.code(status)).stream())
              .map(this::of)
              .toList());
    }
    return members;
  }

  private static Object standIn(InfoKey key) {
    if (key.type() instanceof Class<?> type
        && type.isEnum()
        && type.getEnumConstants().length > 0) {
      return type.getEnumConstants()[0];
    }
    String json = requireNonNullElse(key.jsonType(), "string");
    return switch (json) {
      case "string" -> TEXTS.getOrDefault(key.type(), "<" + key.name() + ">");
      case "integer", "number" -> 1;
      case "boolean" -> true;
      case "object" -> Map.of();
      default -> List.of();
    };
  }
}
