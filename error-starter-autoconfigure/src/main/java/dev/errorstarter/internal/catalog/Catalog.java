package dev.errorstarter.internal.catalog;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.wire.Members;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a registry, and their JSON form.
 *
 * @param application its name; empty if it has none
 */
public record Catalog(String application, ProblemExamples examples) {
  /** Raise it only with a reader for every earlier version: users commit these files. */
  public static final int VERSION = 1;

  public static final String FORMAT_VERSION = "formatVersion";
  public static final String INFO_KEYS = "infoKeys";
  public static final String INFO_TYPES = "infoTypes";

  public String toJson() {
    return toJson(entries());
  }

  public String toMarkdown() {
    return MarkdownCatalog.render(title(), entries());
  }

  String title() {
    return application.isEmpty() ? "Error codes" : "Error codes of " + application;
  }

  String toJson(List<CatalogEntry> entries) {
    Map<String, @Nullable Object> catalog = new LinkedHashMap<>();
    catalog.put(FORMAT_VERSION, VERSION);
    if (!application.isEmpty()) {
      catalog.put("application", application);
    }
    catalog.put(Members.ERRORS, entries.stream().map(CatalogEntry::members).toList());
    return JsonEncoder.indented(catalog) + "\n";
  }

  List<CatalogEntry> entries() {
    return examples.registry().getDefinitions().stream()
        .filter(this::standsForItsCode)
        .sorted(Comparator.comparing(ErrorDefinition::getCode))
        .map(this::entry)
        .toList();
  }

  /** Finds the entry whose type is this path, else the one with this code. */
  Optional<CatalogEntry> find(String path, String code) {
    return examples.registry().getDefinitions().stream()
        .filter(
            definition ->
                definition.getType() != null
                    && String.valueOf(definition.getType().getPath()).endsWith(path))
        .findFirst()
        .or(() -> examples.registry().find(code))
        .map(this::entry);
  }

  /** Of built-in definitions that share a code, the one that the code finds is listed. */
  private boolean standsForItsCode(ErrorDefinition definition) {
    ErrorDefinition found = examples.registry().find(definition.getCode()).orElse(definition);
    return found.getName().equals(definition.getName())
        || !found.getCode().equals(definition.getCode());
  }

  private CatalogEntry entry(ErrorDefinition definition) {
    return new CatalogEntry(
        definition,
        examples.settings().types().of(definition),
        examples.infoTypes().of(definition),
        examples);
  }
}
