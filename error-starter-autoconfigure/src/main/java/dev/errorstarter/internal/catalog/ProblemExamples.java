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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the example response of a definition, by the same steps as a real one. No customizer or
 * reporter sees it.
 */
public record ProblemExamples(
    ErrorRegistry registry, ProblemSettings settings, ValueMapper values, InfoTypes infoTypes) {
  private static final String ERROR_ID = "3f2b8c1e-7a4d-4e6b-9c05-d81f6a2e4b70";

  /** Returns the members of the example. An info value without a default is a made-up sample. */
  public Map<String, @Nullable Object> of(ErrorDefinition definition) {
    Map<String, Object> info = new LinkedHashMap<>();
    for (InfoKey key : infoTypes.of(definition)) {
      if (!definition.getInfo().containsKey(key.name())) {
        info.put(key.name(), sampleFor(key));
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
      members.put(Members.ERRORS, List.of(blank.toEntry(blank.detail(), Map.of(), text -> text)));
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

  private Object sampleFor(InfoKey key) {
    String json = key.jsonType(values);
    Object sample = key.sample();
    if (json != null && sample != null && !(sample instanceof Number && json.equals("number"))) {
      return sample;
    }
    return switch (requireNonNullElse(json, "string")) {
      case "string" -> "<" + key.name() + ">";
      case "integer", "number" -> 1;
      case "boolean" -> true;
      case "object" -> Map.of();
      default -> List.of();
    };
  }
}
