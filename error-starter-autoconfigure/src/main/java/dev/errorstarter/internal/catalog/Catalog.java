package dev.errorstarter.internal.catalog;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.definitions.InfoTypeSource;
import dev.errorstarter.internal.fill.ProblemSettings;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The entries of a registry, and their JSON form. */
public final class Catalog {
  /** Raise it only with a reader for every earlier version: users commit these files. */
  public static final int VERSION = 1;

  public static final String FORMAT_VERSION = "formatVersion";
  public static final String INFO_KEYS = "infoKeys";
  public static final String INFO_TYPES = "infoTypes";

  private final String application;
  private final ErrorRegistry registry;
  private final InfoTypes infoTypes;
  private final ProblemTypes types;
  private final ProblemExamples examples;

  /** The application's name is empty if it has none. */
  public Catalog(
      String application,
      ErrorRegistry registry,
      ProblemSettings settings,
      Supplier<JsonLibrary> json,
      Iterable<InfoTypeSource> sources) {
    this.application = application.strip();
    this.infoTypes = new InfoTypes(sources, settings.secrets());
    this.registry = registry;
    this.types = new ProblemTypes(settings.typeBase());
    this.examples = new ProblemExamples(registry, settings, json, infoTypes);
  }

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
    return registry.getDefinitions().stream()
        .sorted(Comparator.comparing(ErrorDefinition::getCode))
        .map(this::entry)
        .toList();
  }

  /** Finds the entry whose type is this path, else the one with this code. */
  Optional<CatalogEntry> find(String path, String code) {
    return registry.getDefinitions().stream()
        .filter(
            definition ->
                definition.getType() != null
                    && String.valueOf(definition.getType().getPath()).endsWith(path))
        .findFirst()
        .or(() -> registry.find(code))
        .map(this::entry);
  }

  private CatalogEntry entry(ErrorDefinition definition) {
    return new CatalogEntry(definition, types.of(definition), infoTypes, examples);
  }
}
