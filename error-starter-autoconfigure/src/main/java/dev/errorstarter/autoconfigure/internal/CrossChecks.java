package dev.errorstarter.autoconfigure.internal;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.Codes;
import dev.errorstarter.internal.Spelling;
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

/** Finds the faults that lie between definitions. */
final class CrossChecks {

  private final Map<Draft, ErrorDefinition> definitions;
  private final Map<String, Draft> byCode = new HashMap<>();
  private final ErrorRegistry registry;
  private final List<String> faults;

  CrossChecks(
      Map<Draft, ErrorDefinition> definitions, ErrorRegistry registry, List<String> faults) {
    this.definitions = definitions;
    this.registry = registry;
    this.faults = faults;
    definitions.keySet().forEach(draft -> byCode.put(Codes.key(draft.name()), draft));
  }

  void findRepeats() {
    findRepeats(
        DefinitionKey.ERRNO,
        "errno",
        definition -> Stream.ofNullable(definition.getErrno()).toList());
    findRepeats(
        DefinitionKey.EXCEPTIONS,
        "the exception",
        definition -> definition.getExceptions().stream().map(Class::getName).toList());
    definitions.forEach(
        (draft, definition) -> {
          Draft other = byCode.putIfAbsent(Codes.key(definition.getCode()), draft);
          String holder =
              other != null
                  ? other.name()
                  : registry
                      .find(definition.getCode())
                      .map(ErrorDefinition::getName)
                      .orElse(draft.name());
          if (!holder.equals(draft.name())) {
            faults.add(
                "%s: the code %s is already used by %s. Choose another."
                    .formatted(draft.placeOf(DefinitionKey.CODE), definition.getCode(), holder));
          }
        });
  }

  /** Returns the drafts in an order in which each parent is registered before its children. */
  List<Draft> parentsFirst() {
    Set<Draft> order = new LinkedHashSet<>();
    for (Draft start : definitions.keySet()) {
      Set<Draft> line = new LinkedHashSet<>();
      Draft draft = start;
      while (draft != null && !order.contains(draft) && line.add(draft)) {
        draft = parentOf(draft);
      }
      List<Draft> ancestors = new ArrayList<>(line);
      if (draft != null && !order.contains(draft)) {
        String circle =
            ancestors.subList(ancestors.indexOf(draft), ancestors.size()).stream()
                .map(Draft::name)
                .collect(Collectors.joining(" -> "));
        faults.add(
            "%s: the parents are circular, %s -> %s. Remove one of them."
                .formatted(draft.placeOf(DefinitionKey.PARENT), circle, draft.name()));
      }
      Collections.reverse(ancestors);
      order.addAll(ancestors);
    }
    return List.copyOf(order);
  }

  private @Nullable Draft parentOf(Draft draft) {
    String code = requireNonNull(definitions.get(draft)).getParent();
    Draft parent = code != null ? byCode.get(Codes.key(code)) : null;
    // A bean may have a constant as its parent; the registry checks that.
    if (code != null
        && parent == null
        && draft.sets(DefinitionKey.PARENT)
        && registry.find(code).isEmpty()) {
      List<String> names =
          Stream.concat(definitions.values().stream(), registry.getDefinitions().stream())
              .map(ErrorDefinition::getName)
              .toList();
      String hint = Spelling.suggest(code, names);
      faults.add(
          "%s: the parent %s is not defined.%s"
              .formatted(
                  draft.placeOf(DefinitionKey.PARENT),
                  code,
                  hint.isEmpty() ? " Define it, or remove this key." : hint));
    }
    return parent;
  }

  private void findRepeats(
      DefinitionKey key, String what, Function<ErrorDefinition, List<?>> values) {
    Map<Object, Supplier<String>> holders = new HashMap<>();
    for (ErrorDefinition registered : registry.getDefinitions()) {
      Draft draft = byCode.get(Codes.key(registered.getName()));
      if (draft == null || values.apply(requireNonNull(definitions.get(draft))).isEmpty()) {
        values.apply(registered).forEach(value -> holders.put(value, registered::getName));
      }
    }
    definitions.forEach(
        (draft, definition) -> {
          for (Object value : new LinkedHashSet<>(values.apply(definition))) {
            Supplier<String> holder = holders.putIfAbsent(value, () -> draft.placeOf(key));
            if (holder != null) {
              faults.add(
                  "%s: %s %s is already used by %s. Keep it in one of them."
                      .formatted(draft.placeOf(key), what, value, holder.get()));
            }
          }
        });
  }
}
