package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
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

/** Finds the faults that lie between definitions. */
final class CrossChecks {

  private final Map<DefinitionDraft, ErrorDefinition> definitions;
  private final Map<String, DefinitionDraft> byCode = new HashMap<>();
  private final ErrorRegistry registry;
  private final List<String> faults;

  CrossChecks(
      Map<DefinitionDraft, ErrorDefinition> definitions,
      ErrorRegistry registry,
      List<String> faults) {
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
          DefinitionDraft other = byCode.putIfAbsent(Codes.key(definition.getCode()), draft);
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
  List<DefinitionDraft> parentsFirst() {
    Set<DefinitionDraft> order = new LinkedHashSet<>();
    for (DefinitionDraft start : definitions.keySet()) {
      Set<DefinitionDraft> line = new LinkedHashSet<>();
      DefinitionDraft draft = start;
      while (draft != null && !order.contains(draft) && line.add(draft)) {
        draft = parentOf(draft);
      }
      List<DefinitionDraft> ancestors = new ArrayList<>(line);
      if (draft != null && !order.contains(draft)) {
        String circle =
            ancestors.subList(ancestors.indexOf(draft), ancestors.size()).stream()
                .map(DefinitionDraft::name)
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

  private @Nullable DefinitionDraft parentOf(DefinitionDraft draft) {
    String code = requireNonNull(definitions.get(draft)).getParent();
    DefinitionDraft parent = code != null ? byCode.get(Codes.key(code)) : null;
    // A bean may have a constant as its parent; the registry checks that.
    if (code != null
        && parent == null
        && draft.sets(DefinitionKey.PARENT)
        && registry.find(code).isEmpty()) {
      List<String> names =
          Stream.concat(definitions.values().stream(), registry.getDefinitions().stream())
              .map(ErrorDefinition::getName)
              .toList();
      String advice = Spelling.suggest(code, names, " Define it, or remove this key.");
      faults.add(
          draft.placeOf(DefinitionKey.PARENT)
              + ": the parent "
              + code
              + " is not defined."
              + advice);
    }
    return parent;
  }

  private void findRepeats(
      DefinitionKey key, String what, Function<ErrorDefinition, List<?>> values) {
    Map<Object, Supplier<String>> holders = new HashMap<>();
    for (ErrorDefinition registered : registry.getDefinitions()) {
      DefinitionDraft draft = byCode.get(Codes.key(registered.getName()));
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
