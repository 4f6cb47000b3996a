package dev.errorstarter.internal.catalog;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.fill.ProblemHeaders;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.text.Template;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What clients may know of one code. */
record CatalogEntry(
    ErrorDefinition definition, URI type, Supplier<Map<String, @Nullable Object>> example) {
  /** Tells whether the code means no more than its HTTP status. */
  boolean isBareStatus() {
    return type.equals(ProblemTypes.BLANK) && definition.getDescription() == null;
  }

  /**
   * Returns a template as a reader should see it: its placeholders stay, and a doubled brace is
   * one.
   */
  static String readable(String template) {
    return Template.fill(template, name -> null);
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

  /** Returns each info key, and whether every such error has it. */
  Map<String, Boolean> info() {
    Map<String, Boolean> keys = new LinkedHashMap<>();
    for (String key : InfoKeys.of(definition)) {
      keys.put(
          key,
          definition.getRequiredInfo().containsKey(key) || definition.getInfo().containsKey(key));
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
    members.put(Catalog.INFO_KEYS, List.copyOf(info().keySet()));
    members.put("example", isBareStatus() ? null : example.get());
    members.values().removeIf(Objects::isNull);
    return members;
  }

  private @Nullable Long retryAfter() {
    Duration delay = definition.getRetryAfter();
    return delay != null && definition.isTransient() ? (Long) ProblemHeaders.seconds(delay) : null;
  }
}
