package dev.errorstarter.problem.internal;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.Access;
import dev.errorstarter.internal.Codes;
import dev.errorstarter.internal.Statuses;
import dev.errorstarter.internal.json.JsonLibrary;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the example response of a definition, by the same steps as a real one. No customizer or
 * reporter sees it.
 */
public final class ProblemExamples {
  private static final String ERROR_ID = "3f2b8c1e-7a4d-4e6b-9c05-d81f6a2e4b70";
  private static final Exchange NO_REQUEST =
      new Exchange() {
        @Override
        public @Nullable String method() {
          return null;
        }

        @Override
        public @Nullable String path() {
          return null;
        }

        @Override
        public @Nullable String header(String name) {
          return null;
        }
      };

  private final ErrorRegistry registry;
  private final ProblemSettings settings;
  private final Decider decider;
  private final ProblemFactory factory;

  public ProblemExamples(
      ErrorRegistry registry, ProblemSettings settings, Supplier<JsonLibrary> json) {
    this.registry = registry;
    this.settings = settings;
    this.decider = new Decider(registry, List.of(), List.of(), settings.maxLinks());
    this.factory =
        new ProblemFactory(
            registry, settings, new ValueMapper(json, settings.secrets()), new Translations(null));
  }

  /**
   * Returns the info keys that a definition speaks of: required ones, placeholders and defaults.
   */
  public static Set<String> infoKeys(ErrorDefinition definition) {
    Set<String> keys = new LinkedHashSet<>(definition.getRequiredInfo().keySet());
    keys.addAll(Access.core().placeholdersOf(definition));
    keys.addAll(definition.getInfo().keySet());
    return keys;
  }

  /** Returns the members of the example. An info value without a default is a stand-in. */
  public Map<String, @Nullable Object> of(ErrorDefinition definition) {
    Map<String, Object> info = new LinkedHashMap<>();
    for (String key : infoKeys(definition)) {
      if (!definition.getInfo().containsKey(key)) {
        info.put(key, standIn(key, definition.getRequiredInfo().getOrDefault(key, Object.class)));
      }
    }
    Failure failure = new Failure(definition.create(info), NO_REQUEST);
    failure.errorId = ERROR_ID;
    failure.decision = decider.decide(failure.getError(), failure);
    Map<String, @Nullable Object> members =
        Members.of(factory.create(failure), settings.flattenInfo());
    members.remove(Members.DEBUG);
    if (definition.getName().equals(Codes.VALIDATION_FAILED)) {
      members.put(
          Members.ERRORS,
          List.of(
              new Violation(Violation.POINTER, "#/name", "NOT_BLANK", "must not be blank", null)
                  .members(text -> text)));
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
