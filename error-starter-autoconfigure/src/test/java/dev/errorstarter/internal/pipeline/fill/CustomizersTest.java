package dev.errorstarter.internal.pipeline.fill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.rig.Pipelines;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;

/** All customizers change one object, and what they have added is masked after the last. */
class CustomizersTest {

  private static Problem fill(Throwable error, ProblemCustomizer... customizers) {
    ProblemPipeline bare = Pipelines.of(ProblemSettings.DEFAULT);
    ProblemFiller filler = bare.filler();
    return new ProblemFiller(
            filler.registry(),
            filler.settings(),
            filler.values(),
            filler.inputQuoting(),
            filler.translations(),
            filler.traces(),
            List.of(customizers))
        .fill(bare.decide(error, FailureContext.NONE));
  }

  @SuppressWarnings("unchecked")
  private static <T> T member(ProblemDetail problem, String name) {
    return (T) problem.getProperties().get(name);
  }

  private static Map<String, Object> info(ProblemDetail problem) {
    return member(problem, "info");
  }

  @Test
  void laterOneSeesTheSameObjectWithTheInfoMaskedAndTheAdditionsAsTheyWereMade() {
    List<Object> seen = new ArrayList<>();
    LocalDate day = LocalDate.of(2030, 1, 2);

    Problem problem =
        fill(
            new ErrorWithStatusCode(409, "Taken").withInfo("password", "SECRET"),
            (body, request) -> {
              seen.add(body);
              body.setProperty("day", day);
              info(body).put("apiKey", "SECRET");
            },
            (body, request) ->
                seen.addAll(List.of(body, member(body, "day"), info(body).get("password"))));

    assertThat(seen.get(1)).isSameAs(seen.get(0));
    assertThat(seen.subList(2, 4)).containsExactly(day, "***");
    assertThat(problem.members())
        .containsEntry("day", "2030-01-02")
        .containsEntry("info", Map.of("password", "***", "apiKey", "***"));
  }

  @Test
  void oneThatThrowsIsUndoneAtEveryDepthAndTheOthersStay() {
    Problem problem =
        fill(
            new ErrorWithStatusCode(409, "Taken").withInfo("seat", 4),
            (body, request) -> body.setProperties(Map.of("info", info(body), "region", "eu")),
            (body, request) -> {
              body.setStatus(410);
              body.setDetail(null);
              info(body).clear();
              throw new IllegalStateException();
            },
            (body, request) -> body.setProperty("zone", "a"));

    assertThat(problem.members())
        .containsAllEntriesOf(
            Map.of(
                "status",
                409,
                "detail",
                "Taken",
                "code",
                "CONFLICT",
                "info",
                Map.of("seat", 4),
                "region",
                "eu",
                "zone",
                "a"));
    assertThat(problem.secondaryFailures()).hasSize(1);
  }

  @Test
  void violationThatIsChangedInPlaceKeepsTheNameOfItsCookie() {
    Problem problem =
        fill(
            RemoteErrors.decode(
                    400,
                    new HttpHeaders(),
                    JsonEncoder.encode(
                        Map.of(
                            "errors",
                            List.of(
                                Map.of("cookie", "cart", "code", "STALE", "detail", "is stale")))))
                .passOn(),
            (body, request) ->
                CustomizersTest.<List<Map<String, Object>>>member(body, "errors")
                    .get(0)
                    .put("token", "SECRET"));

    assertThat(problem.members().get("errors"))
        .isEqualTo(
            List.of(
                Map.of("cookie", "cart", "code", "STALE", "detail", "is stale", "token", "***")));
  }

  @Test
  void wholeIsLimitedAfterTheLastAndAValueThatHoldsItselfIsLeftOut() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);

    Problem problem =
        fill(
            new ErrorWithStatusCode(409, "Taken"),
            (body, request) -> body.setProperty("rows", Collections.nCopies(900, "x".repeat(100))),
            (body, request) -> body.setProperty("loop", loop),
            (body, request) -> body.setStatus(503));

    assertThat(JsonEncoder.encode(problem.members()).length).isBetween(60_000, 64 * 1024);
    assertThat(problem.members())
        .containsEntry("truncated", true)
        .containsKey("errorId")
        .doesNotContainKey("loop");
  }
}
