package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** Runs the app's customizers on one problem, and masks and limits what they add. */
final class Customization {
  private final ProblemIds ids;
  private Map<String, @Nullable Object> members;

  Customization(Map<String, @Nullable Object> members, ProblemIds ids) {
    this.members = members;
    this.ids = ids;
  }

  Map<String, @Nullable Object> members() {
    return members;
  }

  /** If the customizer throws, nothing has changed. */
  void apply(ProblemCustomizer customizer, FailedRequest request, BoundedValues bounded) {
    ProblemDetail problem = Members.toProblemDetail(members);
    customizer.customize(problem, request);
    Map<String, @Nullable Object> changed = new Members.Envelope();
    changed.put(
        Members.TYPE,
        problem.getType() != null ? problem.getType().toASCIIString() : members.get(Members.TYPE));
    changed.put(
        Members.TITLE,
        problem.getTitle() != null ? bounded.clip(problem.getTitle()) : members.get(Members.TITLE));
    changed.put(
        Members.STATUS,
        Statuses.isError(problem.getStatus()) ? problem.getStatus() : Members.statusOf(members));
    changed.put(
        Members.DETAIL, problem.getDetail() != null ? bounded.clip(problem.getDetail()) : null);
    changed.put(
        Members.INSTANCE,
        problem.getInstance() != null ? problem.getInstance().toASCIIString() : null);
    changed.put(Members.CODE, members.get(Members.CODE));
    Map<String, @Nullable Object> added = new LinkedHashMap<>();
    Map<String, ?> properties = requireNonNullElse(problem.getProperties(), Map.of());
    properties.forEach(
        (name, value) -> {
          // What has not changed was checked before, and may be meant to stay unmasked.
          if (members.containsKey(name) && Objects.equals(members.get(name), value)) {
            added.put(name, members.get(name));
          } else {
            added.putAll(bounded.maskAndLimitCustomized(Collections.singletonMap(name, value), 0));
          }
        });
    added.keySet().removeAll(Members.STANDARD);
    added.values().removeIf(Objects::isNull);
    changed.values().removeIf(Objects::isNull);
    changed.putAll(added);
    ids.addTo(changed);
    if (bounded.isTruncated()) {
      changed.put(Members.TRUNCATED, true);
    }
    members = changed;
  }
}
