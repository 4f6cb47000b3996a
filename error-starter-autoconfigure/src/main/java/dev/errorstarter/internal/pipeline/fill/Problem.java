package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.wire.Members;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A failure as the client is to learn of it: the result of the fill step.
 *
 * @param members plain and masked, in the order they are sent, with the info nested
 * @param renderedStatus the status that the app's renderer sends in place of this problem's, or
 *     null
 */
public record Problem(
    Decision decision,
    Map<String, @Nullable Object> members,
    HttpHeaders headers,
    @Nullable String errorId,
    @Nullable String traceId,
    List<SecondaryFailures.Entry> secondaryFailures,
    List<UnfilledText> unfilled,
    @Nullable Integer renderedStatus) {

  /** Returns this problem with what came of the app's renderers. */
  public Problem rendered(@Nullable Integer sentStatus, List<SecondaryFailures.Entry> failures) {
    Integer other = sentStatus != null && sentStatus != status() ? sentStatus : null;
    return new Problem(decision, members, headers, errorId, traceId, failures, unfilled, other);
  }

  /** Returns the status, which a customizer may have changed since the decision. */
  public int status() {
    return Members.statusOf(members);
  }

  public Throwable error() {
    return decision.thrown();
  }

  public String code() {
    return decision.definition().getCode();
  }
}
