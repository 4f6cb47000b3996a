package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.pipeline.fill.ProblemHeaders;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.text.Template;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.net.URI;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What clients may know of one code. */
record CatalogEntry(
    ErrorDefinition definition, URI type, List<InfoKey> infoKeys, ProblemExamples examples) {
  /** The parts of a list, in their order. */
  enum Section {
    OWN("Codes of this API", "Each has a meaning of its own."),
    GENERAL("General codes", "Any request may end in one of these."),
    STATUSES("HTTP statuses", "These mean no more than their status.");

    final String heading;
    final String note;

    Section(String heading, String note) {
      this.heading = heading;
      this.note = note;
    }
  }

  /** Groups entries by section. Bare statuses go by number; the others keep their order. */
  static Map<Section, List<CatalogEntry>> bySection(List<CatalogEntry> entries) {
    return entries.stream()
        .sorted(Comparator.comparing(entry -> entry.isBareStatus() ? entry.statusLine() : ""))
        .collect(Collectors.groupingBy(CatalogEntry::section, TreeMap::new, Collectors.toList()));
  }

  private Section section() {
    if (isBareStatus()) {
      return Section.STATUSES;
    }
    return Codes.isBuiltIn(definition.getName()) ? Section.GENERAL : Section.OWN;
  }

  Map<String, @Nullable Object> example() {
    return examples.of(definition);
  }

  /** Tells whether the code means no more than its HTTP status. */
  boolean isBareStatus() {
    return type.equals(ProblemTypes.BLANK)
        && definition.getDescription() == null
        && definition.getName().equals(Statuses.code(definition.getStatus()));
  }

  /**
   * Returns a template as a reader should see it: its placeholders stay, and a doubled brace is
   * one.
   */
  static String readable(String template) {
    return Template.unescaped(template);
  }

  String title() {
    return readable(definition.getTitle());
  }

  String statusLine() {
    return definition.getStatus() + " " + Statuses.title(definition.getStatus());
  }

  String retryAdvice() {
    Long seconds = retryAfter();
    if (!definition.isTransient()) {
      return "The same request is likely to fail again.";
    }
    return seconds == null
        ? "A retry may help. Wait as long as Retry-After says, if it is sent."
        : "A retry may help, after " + seconds + (seconds == 1 ? " second." : " seconds.");
  }

  /** Returns each info key, and what a reader is told of it. */
  Map<String, String> info() {
    Map<String, String> keys = new LinkedHashMap<>();
    for (InfoKey key : infoKeys) {
      keys.put(
          key.name(),
          requireNonNullElse(key.jsonType(examples.values()), "any type")
              + (key.always() ? ", always" : ""));
    }
    return keys;
  }

  /** Returns this code's object in the JSON catalog. */
  Map<String, @Nullable Object> members() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put(Members.CODE, definition.getCode());
    members.put(Members.STATUS, definition.getStatus());
    members.put(Members.TYPE, type.toString());
    members.put(Members.ERRNO, definition.getErrno());
    members.put(Members.TITLE, title());
    members.put("description", definition.getDescription());
    members.put(Members.TRANSIENT, definition.isTransient());
    members.put("retryAfterSeconds", retryAfter());

    Map<String, @Nullable String> types = new LinkedHashMap<>();
    infoKeys.forEach(key -> types.put(key.name(), key.jsonType(examples.values())));
    types.values().removeIf(Objects::isNull);
    members.put(Catalog.INFO_KEYS, infoKeys.stream().map(InfoKey::name).toList());
    members.put(Catalog.INFO_TYPES, types.isEmpty() ? null : types);
    members.put("example", isBareStatus() ? null : example());
    members.values().removeIf(Objects::isNull);
    return members;
  }

  private @Nullable Long retryAfter() {
    Duration delay = definition.getRetryAfter();
    return delay != null && definition.isTransient() ? (Long) ProblemHeaders.seconds(delay) : null;
  }
}
