package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.wire.Members;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;

/**
 * A failure as the client is to learn of it: the result of the fill step.
 *
 * @param body plain, masked and within the limit, with the info nested. The app gets copies only.
 * @param renderedStatus the status that the app's renderer sends in place of this problem's, or
 *     null
 */
public record Problem(
    Decision decision,
    ProblemDetail body,
    HttpHeaders headers,
    @Nullable String errorId,
    @Nullable String traceId,
    List<SecondaryFailures.Entry> secondaryFailures,
    List<UnfilledText> unfilled,
    @Nullable Integer renderedStatus) {

  /** Returns this problem with what came of making its response. */
  public Problem rendered(int sentStatus, List<SecondaryFailures.Entry> failures) {
    Integer other = sentStatus != status() ? sentStatus : null;
    return new Problem(decision, body, headers, errorId, traceId, failures, unfilled, other);
  }

  /** Returns the status, which a customizer may have changed since the decision. */
  public int status() {
    return body.getStatus();
  }

  /** Returns the members of the body, in the order in which they are sent. */
  public Map<String, @Nullable Object> members() {
    return Members.of(body);
  }

  public Throwable error() {
    return decision.thrown();
  }

  public String code() {
    return decision.definition().getCode();
  }
}
