package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.pipeline.decide.ErrorResponseContent;
import dev.errorstarter.internal.wire.Members;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/**
 * Keeps the members of a {@link ProblemDetail} that the app has made. They win over the starter's,
 * and one that cannot stand under its name moves into the info.
 */
@SuppressWarnings("NullAway") // on JDK 17 it cannot read that a ProblemDetail takes null values
final class OwnMembers {

  private OwnMembers() {}

  static void addTo(ProblemDetail problem, ErrorResponseContent own, BoundedValues values) {
    Map<String, @Nullable Object> members = requireNonNull(problem.getProperties());
    Map<String, @Nullable Object> extensions = dataOf(own, values);
    Map<Object, @Nullable Object> info = new LinkedHashMap<>();
    if (extensions.get(Members.INFO) instanceof Map<?, ?> ownInfo) {
      info.putAll(ownInfo);
    }
    if (members.get(Members.INFO) instanceof Map<?, ?> ofChain) {
      info.putAll(ofChain);
    }
    extensions.forEach(
        (name, value) -> {
          if (name.equals(Members.ERRORS)
              && members.get(name) instanceof List<?> ours
              && value instanceof List<?> theirs) {
            List<@Nullable Object> both = new ArrayList<>(theirs);
            both.addAll(ours);
            members.put(name, both);
          } else if (isTaken(name, value, members)) {
            info.putIfAbsent(name, value);
          } else {
            members.put(name, value);
          }
        });
    if (!info.isEmpty()) {
      Object replaced = members.put(Members.INFO, info);
      if (replaced != null && !(replaced instanceof Map)) {
        info.putIfAbsent(Members.INFO, replaced);
      }
    }
  }

  /** Clients rely on the types of the standard members, and on a code that is a string. */
  private static boolean isTaken(String name, @Nullable Object value, Map<String, ?> members) {
    return switch (name) {
      case Members.CODE -> !(value instanceof String);
      case Members.ERRORS -> members.containsKey(name);
      default -> Members.STANDARD.contains(name);
    };
  }

  private static Map<String, @Nullable Object> dataOf(
      ErrorResponseContent own, BoundedValues values) {
    Map<String, @Nullable Object> data = values.convertUnmasked(own.extensions());
    if (own.subclass() != null
        && values.convertUnmasked(Map.of("body", own.subclass())).get("body")
            instanceof Map<?, ?> fields) {
      fields.forEach(
          (key, value) -> {
            // A mapper without Spring's mix-in nests the extensions under "properties".
            if (value != null && !Members.STANDARD.contains(key) && !key.equals("properties")) {
              data.putIfAbsent(key.toString(), value);
            }
          });
    }
    return data;
  }
}
