package dev.errorstarter.internal.fill;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.decide.Faults;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** Runs the app's customizers, and holds what they do to the same rules as the rest. */
record Customizers(List<ProblemCustomizer> customizers, ValueMapper values, int maxBodyBytes) {
  Map<String, @Nullable Object> apply(
      Map<String, @Nullable Object> original,
      FailedRequest request,
      ProblemIds ids,
      Faults faults) {
    Map<String, @Nullable Object> members = original;
    for (ProblemCustomizer customizer : customizers) {
      try {
        ProblemDetail problem = Members.toProblemDetail(members);
        customizer.customize(problem, request);
        members =
            checked(problem, members, ids, new BoundedValues(values, 2 * maxBodyBytes, faults));
      } catch (Throwable fault) {
        faults.add("The customizer " + customizer.getClass().getName() + " failed", fault);
      }
    }
    return members;
  }

  private static Map<String, @Nullable Object> checked(
      ProblemDetail problem,
      Map<String, @Nullable Object> before,
      ProblemIds ids,
      BoundedValues bounded) {
    Map<String, @Nullable Object> members = new Members.Envelope();
    members.put(
        Members.TYPE,
        problem.getType() != null ? problem.getType().toASCIIString() : before.get(Members.TYPE));
    members.put(
        Members.TITLE,
        problem.getTitle() != null ? bounded.clip(problem.getTitle()) : before.get(Members.TITLE));
    members.put(
        Members.STATUS,
        Statuses.isError(problem.getStatus()) ? problem.getStatus() : Members.statusOf(before));
    members.put(
        Members.DETAIL, problem.getDetail() != null ? bounded.clip(problem.getDetail()) : null);
    members.put(
        Members.INSTANCE,
        problem.getInstance() != null ? problem.getInstance().toASCIIString() : null);
    members.put(Members.CODE, before.get(Members.CODE));
    members.values().removeIf(Objects::isNull);
    bounded
        .recheck(requireNonNullElse(problem.getProperties(), Map.of()), 0)
        .forEach(
            (name, value) -> {
              if (value != null && !Members.STANDARD.contains(name)) {
                members.put(name, value);
              }
            });
    ids.addTo(members);
    if (bounded.isTruncated()) {
      members.put(Members.TRUNCATED, true);
    }
    return members;
  }
}
