package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.ViolatedConstraint;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the faults that involve several definitions: duplicates, and unknown or circular parents.
 */
final class DefinitionSetValidator {

  private final Map<DefinitionDraft, ErrorDefinition> definitions;
  private final Map<String, DefinitionDraft> byCode = new HashMap<>();
  private final ErrorRegistry registry;
  private final StartupReport report;

  DefinitionSetValidator(
      Map<DefinitionDraft, ErrorDefinition> definitions,
      ErrorRegistry registry,
      StartupReport report) {
    this.definitions = definitions;
    this.registry = registry;
    this.report = report;
    definitions.keySet().forEach(draft -> byCode.put(Codes.key(draft.name()), draft));
  }

  void reportDuplicates() {
    reportDuplicates(
        DefinitionKey.ERRNO,
        "errno",
        definition -> Stream.ofNullable(definition.getErrno()).toList());
    reportDuplicates(
        DefinitionKey.EXCEPTIONS,
        "the exception",
        definition -> definition.getExceptions().stream().map(Class::getName).toList());
    reportDuplicates(
        DefinitionKey.CONSTRAINTS,
        "the constraint",
        definition -> definition.getConstraints().stream().map(ViolatedConstraint::keyOf).toList());
    definitions.forEach(
        (draft, definition) -> {
          DefinitionDraft other = byCode.putIfAbsent(Codes.key(definition.getCode()), draft);
          String owner =
              other != null
                  ? other.name()
                  : registry
                      .find(definition.getCode())
                      .map(ErrorDefinition::getName)
                      .orElse(draft.name());
          if (!owner.equals(draft.name())
              && !(Codes.isBuiltIn(owner) && Codes.isBuiltIn(draft.name()))) {
            report.addFault(
                "%s: the code %s is already used by %s (%s). Choose another, or override that one under errors.definitions.%3$s."
                    .formatted(
                        draft.describeOriginOf(DefinitionKey.CODE),
                        definition.getCode(),
                        owner,
                        originOf(owner, other)));
          }
        });
  }

  /**
   * Returns the drafts with each parent before its children, and reports unknown and circular
   * parents.
   */
  List<DefinitionDraft> sortParentsFirst() {
    Set<DefinitionDraft> order = new LinkedHashSet<>();
    for (DefinitionDraft start : definitions.keySet()) {
      Set<DefinitionDraft> lineage = new LinkedHashSet<>();
      DefinitionDraft draft = start;
      while (draft != null && !order.contains(draft) && lineage.add(draft)) {
        draft = parentOf(draft);
      }
      List<DefinitionDraft> ancestors = new ArrayList<>(lineage);
      if (draft != null && !order.contains(draft)) {
        String cycle =
            ancestors.subList(ancestors.indexOf(draft), ancestors.size()).stream()
                .map(DefinitionDraft::name)
                .collect(Collectors.joining(" -> "));
        report.addFault(
            "%s: the parents are circular, %s -> %s. Remove one of them."
                .formatted(draft.describeOriginOf(DefinitionKey.PARENT), cycle, draft.name()));
      }
      Collections.reverse(ancestors);
      order.addAll(ancestors);
    }
    return List.copyOf(order);
  }

  private @Nullable DefinitionDraft parentOf(DefinitionDraft draft) {
    String code = requireNonNull(definitions.get(draft)).getParent();
    DefinitionDraft parent = code != null ? byCode.get(Codes.key(code)) : null;
    // A bean's parent may be a constant that is not registered, so only properties are checked.
    if (code != null
        && parent == null
        && draft.find(DefinitionKey.PARENT) != null
        && registry.find(code).isEmpty()) {
      List<String> names =
          Stream.concat(definitions.values().stream(), registry.getDefinitions().stream())
              .map(ErrorDefinition::getName)
              .toList();
      String advice = Spelling.suggest(code, names, " Define it, or remove this key.");
      report.addFault(
          draft.describeOriginOf(DefinitionKey.PARENT)
              + ": the parent "
              + code
              + " is not defined."
              + advice);
    }
    return parent;
  }

  private static String originOf(String name, @Nullable DefinitionDraft draft) {
    if (draft != null) {
      return String.join(", ", draft.origins());
    }
    return Codes.isBuiltIn(name) ? "built-in" : "registered by the application's code";
  }

  private void reportDuplicates(
      DefinitionKey key, String label, Function<ErrorDefinition, List<?>> values) {
    Map<Object, Supplier<String>> owners = new HashMap<>();
    for (ErrorDefinition registered : registry.getDefinitions()) {
      DefinitionDraft draft = byCode.get(Codes.key(registered.getName()));
      if (draft == null || values.apply(requireNonNull(definitions.get(draft))).isEmpty()) {
        values.apply(registered).forEach(value -> owners.put(value, registered::getName));
      }
    }
    definitions.forEach(
        (draft, definition) -> {
          for (Object value : new LinkedHashSet<>(values.apply(definition))) {
            Supplier<String> owner = owners.putIfAbsent(value, () -> draft.describeOriginOf(key));
            if (owner != null) {
              report.addFault(
                  "%s: %s %s is already used by %s. Keep it in one of them."
                      .formatted(draft.describeOriginOf(key), label, value, owner.get()));
            }
          }
        });
  }
}
