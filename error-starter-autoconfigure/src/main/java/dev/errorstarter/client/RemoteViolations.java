package dev.errorstarter.client;

import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads violations in the forms of RFC 9457's example, ASP.NET Core, zalando/problem and Spring
 * Boot.
 */
final class RemoteViolations {
  static final String FIELD = "field";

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

  private static RemoteError.Violation ofEntry(Map<?, ?> members) {
    String place = firstWithText(members, Stream.concat(Place.MEMBERS.stream(), Stream.of(FIELD)));
    return new RemoteError.Violation(
        place,
        text(members, place),
        text(members, Members.CODE),
        text(
            members,
            firstWithText(
                members, Stream.of(Members.DETAIL, "message", "defaultMessage", Members.TITLE))));
  }

  private static @Nullable String firstWithText(Map<?, ?> members, Stream<String> names) {
    return names.filter(name -> text(members, name) != null).findFirst().orElse(null);
  }

  private static @Nullable String text(Map<?, ?> members, @Nullable String name) {
    return members.get(name) instanceof String text ? text : null;
  }
}
