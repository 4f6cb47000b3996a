package dev.errorstarter.internal.catalog;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.decide.Decider;
import dev.errorstarter.internal.decide.Decision;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.fill.ProblemFiller;
import dev.errorstarter.internal.fill.ProblemSettings;
import dev.errorstarter.internal.fill.TraceIds;
import dev.errorstarter.internal.fill.ValueMapper;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.InvalidValue;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the example response of a definition, by the same steps as a real one. No customizer or
 * reporter sees it.
 */
public final class ProblemExamples {
  private static final String ERROR_ID = "3f2b8c1e-7a4d-4e6b-9c05-d81f6a2e4b70";
  private final ErrorRegistry registry;
  private final ProblemSettings settings;
  private final Decider decider;
  private final ProblemFiller filler;

  public ProblemExamples(
      ErrorRegistry registry, ProblemSettings settings, Supplier<JsonLibrary> json) {
    Translations none = new Translations(null);
    this.registry = registry;
    this.settings = settings;
    this.decider = new Decider(registry, List.of(), List.of(), none, settings.maxLinks());
    this.filler =
        new ProblemFiller(
            registry,
            settings,
            new ValueMapper(json, settings.secrets()),
            none,
            TraceIds.NONE,
            List.of());
  }

  /** Returns the members of the example. An info value without a default is a stand-in. */
  public Map<String, @Nullable Object> of(ErrorDefinition definition) {
    Map<String, Object> info = new LinkedHashMap<>();
    for (String key : InfoKeys.of(definition)) {
      if (!definition.getInfo().containsKey(key)) {
        info.put(key, standIn(key, definition.getRequiredInfo().getOrDefault(key, Object.class)));
      }
    }
    Decision decision = decider.decide(definition.create(info), FailureContext.NONE);
    Map<String, @Nullable Object> members =
        new LinkedHashMap<>(settings.asSent(filler.fill(decision, FailureContext.NONE).members()));
    members.replace(Members.ERROR_ID, ERROR_ID);
    members.remove(Members.DEBUG);
    if (definition.getName().equals(Codes.VALIDATION_FAILED)) {
      InvalidValue blank =
          InvalidValue.of(Place.of(Place.POINTER, "#/name"), "NOT_BLANK", "must not be blank");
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

  private static Object standIn(String key, Class<?> type) {
    return Number.class.isAssignableFrom(type)
        ? (Object) 1
        : type == Boolean.class ? (Object) true : "<" + key + ">";
  }
}
