package dev.errorstarter.client;

import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads violations in the forms of the examples in RFC 9457 and RFC 7807, ASP.NET Core,
 * zalando/problem and Spring Boot.
 */
final class RemoteViolations {
  static final String FIELD = "field";

  private static final int MAX_FIELD_LENGTH = 2000;

  /**
   * One step of a path: a quoted key in brackets, a bare key in brackets, or a name between dots.
   */
  private static final Pattern STEP =
      Pattern.compile(
          "\\[(?<quote>['\"])(?<quoted>.*?)\\k<quote>]|\\[(?<bare>[^\\]]+)]|(?<name>[^.\\[\\]]+)",
          Pattern.DOTALL);

  private RemoteViolations() {}

  /** Returns no violations for a value of any other form. */
  static List<RemoteError.Violation> read(@Nullable Object value) {
    List<RemoteError.Violation> violations = new ArrayList<>();
    if (value instanceof List<?> entries) {
      for (Object entry : entries) {
        if (entry instanceof Map<?, ?> members) {
          violations.add(ofEntry(members));
        }
      }
    } else if (value instanceof Map<?, ?> fields) {
      fields.forEach(
          (field, messages) -> {
            for (Object message :
                messages instanceof List<?> several
                    ? several
                    : Collections.singletonList(messages)) {
              if (message instanceof String detail) {
                violations.add(new RemoteError.Violation(FIELD, field.toString(), null, detail));
              }
            }
          });
    }
    violations.removeIf(new RemoteError.Violation(null, null, null, null)::equals);
    return violations;
  }

  /** Reads the {@code invalid-params} of RFC 7807, whose entries have a name and a reason. */
  static List<RemoteError.Violation> readInvalidParams(@Nullable Object value) {
    List<RemoteError.Violation> violations = new ArrayList<>();
    for (Object entry : value instanceof List<?> entries ? entries : List.of()) {
      if (entry instanceof Map<?, ?> members) {
        String name = text(members, "name");
        String reason = text(members, "reason");
        if (name != null || reason != null) {
          violations.add(
              new RemoteError.Violation(
                  name != null ? FIELD : null, name, text(members, Members.CODE), reason));
        }
      }
    }
    return violations;
  }

  /**
   * Turns a field into a pointer. The field is a property path, such as {@code prices[a.b].net}, or
   * a JSONPath, such as {@code $['a.b'].net}. In both, what stands in brackets is one key.
   */
  static String pointerOf(String field) {
    StringBuilder pointer = new StringBuilder("#");
    Matcher step = STEP.matcher(SafeText.clip(field, MAX_FIELD_LENGTH));
    while (step.find()) {
      if (step.group("quoted") != null) {
        pointer.append(
            Place.pointerSegment(step.group("quoted").replaceAll("\\\\(['\"\\\\])", "$1")));
      } else if (step.group("bare") != null) {
        pointer.append(Place.pointerSegment(step.group("bare")));
      } else if (step.start() > 0 || !step.group().equals("$")) {
        pointer.append(Place.pointerSegment(step.group("name")));
      }
    }
    return pointer.toString();
  }

  private static RemoteError.Violation ofEntry(Map<?, ?> members) {
    String place = firstWithText(members, Stream.concat(Place.MEMBERS.stream(), Stream.of(FIELD)));
    Map<String, @Nullable Object> info = new LinkedHashMap<>();
    // An entry with a status is a problem, and its info is not that of a violation.
    if (members.get(Members.INFO) instanceof Map<?, ?> values
        && !members.containsKey(Members.STATUS)) {
      values.forEach((key, value) -> info.put(String.valueOf(key), value));
    }
    return new RemoteError.Violation(
        place,
        text(members, place),
        text(members, Members.CODE),
        text(
            members,
            firstWithText(
                members, Stream.of(Members.DETAIL, "message", "defaultMessage", Members.TITLE))),
        info);
  }

  private static @Nullable String firstWithText(Map<?, ?> members, Stream<String> names) {
    return names.filter(name -> text(members, name) != null).findFirst().orElse(null);
  }

  private static @Nullable String text(Map<?, ?> members, @Nullable String name) {
    return members.get(name) instanceof String text ? text : null;
  }
}
