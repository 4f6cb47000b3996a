package dev.errorstarter;

import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Statuses;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The definitions that every standard registry starts with. */
final class BuiltIns {

  private static final Map<String, ErrorDefinition> BY_KEY = new HashMap<>();

  static {
    for (int status : Statuses.named()) {
      add(ErrorDefinition.builder(Statuses.code(status)).status(status));
    }
    add(
        Codes.VALIDATION_FAILED,
        400,
        "Validation failed",
        "The request has invalid values.",
        "Each entry of 'errors' names one value and says what is wrong with it.");
    add(
        Codes.MALFORMED_BODY,
        400,
        "Malformed body",
        "The request body could not be read.",
        "The body is missing, or is not what its Content-Type says.");
    add(
        Codes.MULTIPLE_ERRORS,
        400,
        "Multiple errors",
        "The request failed for several reasons.",
        "Each entry of 'errors' is a problem. The status is the one that they share, else 400 if all are 4xx, else 500.");
    add(
        Codes.UPSTREAM_ERROR,
        502,
        "Upstream error",
        "A service that this one depends on failed.",
        "The status is 504 if that service did not answer in time.");
    add(
        Codes.UNKNOWN_ERROR,
        500,
        "Internal Server Error",
        "An unexpected error occurred.",
        "The fault is on the server. Quote the 'errorId' when you report it.");
  }

  private BuiltIns() {}

  static Collection<ErrorDefinition> all() {
    return BY_KEY.values();
  }

  static @Nullable ErrorDefinition find(String code) {
    return BY_KEY.get(Codes.key(code));
  }

  private static void add(
      String code, int status, String title, String detail, String description) {
    add(
        ErrorDefinition.builder(code)
            .status(status)
            .title(title)
            .detail(detail)
            .description(description));
  }

  private static void add(ErrorDefinition.Builder builder) {
    ErrorDefinition definition = builder.build();
    BY_KEY.put(Codes.key(definition.getName()), definition);
  }
}
