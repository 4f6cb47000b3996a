package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.Statuses;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.List;
import java.util.Map;
import org.springframework.http.ProblemDetail;

/** Runs the app's customizers, and holds what they do to the same rules as the rest. */
final class Customizers {

  private final List<ProblemCustomizer> customizers;
  private final ValueMapper values;
  private final int maxBodyBytes;

  Customizers(List<ProblemCustomizer> customizers, ValueMapper values, int maxBodyBytes) {
    this.customizers = customizers;
    this.values = values;
    this.maxBodyBytes = maxBodyBytes;
  }

  ProblemDetail apply(ProblemDetail original, Failure failure) {
    ProblemDetail problem = original;
    for (ProblemCustomizer customizer : customizers) {
      try {
        ProblemDetail draft = checkedCopy(problem, problem, failure);
        customizer.customize(draft, failure);
        problem = checkedCopy(draft, problem, failure);
      } catch (Throwable fault) {
        failure.addFault("The customizer " + customizer.getClass().getName() + " failed", fault);
      }
    }
    return problem;
  }

  private ProblemDetail checkedCopy(ProblemDetail draft, ProblemDetail before, Failure failure) {
    ProblemDetail copy =
        ProblemDetail.forStatus(
            Statuses.isError(draft.getStatus()) ? draft.getStatus() : before.getStatus());
    Allowance allowance = new Allowance(values, 2 * maxBodyBytes, failure);
    copy.setType(draft.getType() != null ? draft.getType() : before.getType());
    copy.setTitle(draft.getTitle() != null ? allowance.clip(draft.getTitle()) : before.getTitle());
    copy.setDetail(draft.getDetail() != null ? allowance.clip(draft.getDetail()) : null);
    copy.setInstance(draft.getInstance());
    copy.setProperty(Members.CODE, requireNonNull(before.getProperties()).get(Members.CODE));
    allowance
        .recheck(requireNonNullElse(draft.getProperties(), Map.of()), 0)
        .forEach(
            (name, value) -> {
              if (value != null && !Members.STANDARD.contains(name)) {
                copy.setProperty(name, value);
              }
            });
    ProblemFactory.identify(copy, failure);
    if (allowance.isTruncated()) {
      copy.setProperty(Members.TRUNCATED, true);
    }
    return copy;
  }
}
