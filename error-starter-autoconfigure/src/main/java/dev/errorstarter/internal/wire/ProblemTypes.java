package dev.errorstarter.internal.wire;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.text.UriReferences;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gives each definition its problem type. */
public final class ProblemTypes {

  public static final URI BLANK = URI.create("about:blank");

  /** An app may make codes up at run time. */
  private static final int MOST_CACHED = 10_000;

  private final String base;
  private final Map<String, URI> byCode = new ConcurrentHashMap<>();

  public ProblemTypes(String base) {
    this.base = base;
  }

  /** Returns the last segment of a derived type. */
  public static String slug(ErrorDefinition definition) {
    return UriReferences.encode(Codes.kebab(definition.getCode()));
  }

  public URI of(ErrorDefinition definition) {
    if (definition.getType() != null) {
      return definition.getType();
    } else if (definition.getName().equals(Statuses.code(definition.getStatus()))) {
      return BLANK;
    }
    URI type = byCode.get(definition.getCode());
    if (type == null) {
      type = URI.create(base + slug(definition));
      if (byCode.size() < MOST_CACHED) {
        byCode.put(definition.getCode(), type);
      }
    }
    return type;
  }
}
