package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.Violation;
import dev.errorstarter.internal.chain.AttachedViolation;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the violations back from the members of a problem, for the app's hooks. */
final class ListedViolations {

  private ListedViolations() {}

  /**
   * Returns the entries of {@code errors} that are violations. Those of a MultiError are problems.
   *
   * @param found the violations that the entries were made from, which know Spring's names for them
   */
  static List<Violation> of(Map<String, @Nullable Object> members, List<RequestViolation> found) {
    if (!(members.get(Members.ERRORS) instanceof List<?> entries)) {
      return List.of();
    }
    Map<String, Deque<Place>> places = new HashMap<>();
    for (RequestViolation violation : found) {
      Place place = violation.place();
      String key = keyOf(place.member(), requireNonNullElse(place.name(), ""), violation.code());
      places.computeIfAbsent(key, absent -> new ArrayDeque<>()).add(place);
    }
    List<Violation> violations = new ArrayList<>();
    for (Object item : entries) {
      if (item instanceof Map<?, ?> entry && !entry.containsKey(Members.STATUS)) {
        String member =
            Place.MEMBERS.stream().filter(entry::containsKey).findFirst().orElse(Place.PARAMETER);
        AttachedViolation values =
            new AttachedViolation(
                member,
                text(entry, member),
                text(entry, Members.CODE),
                text(entry, Members.DETAIL),
                null);
        if (entry.get(Members.INFO) instanceof Map<?, ?> info) {
          for (Map.Entry<?, ?> value : info.entrySet()) {
            values = values.withInfo(String.valueOf(value.getKey()), value.getValue());
          }
        }
        Deque<Place> matching = places.get(keyOf(member, values.name(), values.code()));
        Place place = matching != null ? matching.poll() : null;
        violations.add(Internals.get().violationOf(values, place != null ? place.field() : null));
      }
    }
    return List.copyOf(violations);
  }

  private static String keyOf(String member, String name, String code) {
    return member + " " + code + " " + name;
  }

  private static String text(Map<?, ?> entry, String name) {
    return Objects.toString(entry.get(name), "");
  }
}
