package dev.errorstarter.internal.pipeline.fill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.Violation;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.rig.Pipelines;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** No member of an app's own ProblemDetail is lost. */
class OwnMembersTest {

  enum Reason {
    SOLD_OUT
  }

  private static ErrorResponseException own(int status, Object... members) {
    ProblemDetail body = ProblemDetail.forStatus(status);
    for (int i = 0; i < members.length; i += 2) {
      body.setProperty((String) members[i], members[i + 1]);
    }
    return new ErrorResponseException(HttpStatusCode.valueOf(status), body, null);
  }

  private static Problem fill(Throwable error) {
    ProblemPipeline pipeline = Pipelines.of(ProblemSettings.DEFAULT);
    return pipeline.fill(pipeline.decide(error, FailureContext.NONE));
  }

  @Test
  void enumIsTheCodeOfTheBodyAndOfTheLog() {
    Problem problem = fill(own(409, "code", Reason.SOLD_OUT));

    assertThat(problem.members()).containsEntry("code", "SOLD_OUT").doesNotContainKey("info");
    assertThat(problem.code()).isEqualTo("SOLD_OUT");
  }

  @Test
  void ownValuesWinOverTheStartersAndTheLogNamesTheIdThatIsSent() {
    Problem problem =
        fill(own(503, "transient", "maybe", "errorId", "e-1", "errno", "E4", "hint", null));

    assertThat(problem.members())
        .containsAllEntriesOf(Map.of("transient", "maybe", "errorId", "e-1", "errno", "E4"))
        .containsEntry("hint", null);
    assertThat(problem.errorId()).isEqualTo("e-1");
  }

  @Test
  void memberThatCannotStandUnderItsNameMovesIntoTheInfo() {
    assertThat(fill(own(409, "code", 17, "status", "FAILED", "info", "see the desk")).members())
        .containsEntry("status", 409)
        .containsEntry("code", "CONFLICT")
        .containsEntry("info", Map.of("code", 17, "status", "FAILED", "info", "see the desk"));
    assertThat(fill(own(409, "info", "see the desk")).members())
        .containsEntry("info", "see the desk");
  }

  @Test
  void ownErrorsStandBesideTheViolations() {
    Throwable error =
        new CodedException("Saving", own(400, "errors", List.of("too late")))
            .withViolation(Violation.ofParameter("cart", "STALE", "is stale"));

    assertThat((List<?>) fill(error).members().get("errors"))
        .hasSize(2)
        .first()
        .isEqualTo("too late");
  }
}
