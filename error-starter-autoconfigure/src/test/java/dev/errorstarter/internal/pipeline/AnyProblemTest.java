package dev.errorstarter.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.ProblemTypes;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Pipelines;
import dev.errorstarter.rig.Request;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Whatever is thrown, and whatever path was asked for, the answer is valid and keeps its secrets.
 */
class AnyProblemTest {
  private static final String SECRET = "S3CR3T";
  private static final ErrorDefinition TEMPLATED =
      ErrorDefinition.builder("TEMPLATED")
          .status(422)
          .title("{a}")
          .detail("{password} {a} {b} {private}")
          .build();

  record Bean(Object value, String clientSecret) {}

  @Property(seed = "9457", tries = 1500)
  void answerIsValidBoundedAndFreeOfSecrets(
      @ForAll("chains") Throwable error,
      @ForAll("text") String path,
      @ForAll boolean flatten,
      @ForAll boolean small) {
    ProblemSettings settings =
        new ProblemSettings(
            new ProblemTypes("/problems/"),
            flatten,
            false,
            100,
            100,
            small ? 1024 : 65_536,
            Secrets.DEFAULT);
    ProblemPipeline pipeline = Pipelines.of(settings);
    Request request = new Request("GET", path);
    Problem problem = pipeline.report(pipeline.decide(error, request));
    ProblemResponse answer = pipeline.writer().write(problem);
    String body = new String(answer.body(), UTF_8);
    assertThat(Json.validProblem(body).get("status").intValue()).isEqualTo(answer.status());
    assertThat(body).doesNotContain(SECRET);
    assertThat(answer.body().length).isLessThanOrEqualTo(settings.maxBodyBytes());
    assertThat(problem.secondaryFailures()).isEmpty();
  }

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.oneOf(
        Arbitraries.strings().all().withChars('\uD800').ofMaxLength(40),
        Arbitraries.strings().withChars("/%:?#[]{}a2 \\\"").ofMaxLength(12));
  }

  @Provide
  Arbitrary<Throwable> chains() {
    return Combinators.combine(Arbitraries.integers().between(0, 5), text(), info())
        .as(Step::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(
            steps -> {
              Throwable error = null;
              for (Step step : steps) {
                error = step.around(error);
              }
              return error;
            });
  }

  private record Step(int kind, String text, Map<String, Object> info) {
    Throwable around(Throwable cause) {
      Throwable hidden =
          new ErrorWithStatusCode(404, SECRET).withInfo("a", SECRET).withCause(cause);
      return switch (kind) {
        case 0 -> Errors.merge(new IllegalStateException(SECRET, cause), info);
        case 1 ->
            new CodedException(SECRET, cause).withInfo(info).withPrivateInfo("private", SECRET);
        case 2 ->
            new ErrorWithStatusCode(400 + Math.floorMod(text.hashCode(), 200), text)
                .withCode(text)
                .withInfo(info)
                .withCause(cause);
        case 3 -> TEMPLATED.create(info).withInfo("password", SECRET).withCause(cause);
        case 4 -> TEMPLATED.create(info).withPrivateInfo("private", SECRET).withHiddenCause(hidden);
        default ->
            new MultiError(
                List.of(cause != null ? cause : new IOException(SECRET), TEMPLATED.create(info)));
      };
    }
  }

  private Arbitrary<Map<String, Object>> info() {
    Arbitrary<String> keys =
        Arbitraries.oneOf(
            Arbitraries.of("a", "b", "status", "type", "code", "info", "errorId", "errors"),
            text());
    Arbitrary<Object> scalars =
        Arbitraries.<Object>oneOf(
                text(), Arbitraries.longs(), Arbitraries.of(Double.NaN, 1.5, true, LocalDate.EPOCH))
            .injectNull(0.1);
    Arbitrary<Object> values =
        Arbitraries.recursive(
            () -> scalars,
            inner ->
                Arbitraries.<Object>oneOf(
                    inner.list().ofMaxSize(2),
                    inner.map(value -> new Bean(value, SECRET)),
                    Arbitraries.of("API-KEY", "x_Token", "Set-Cookie")
                        .map(key -> Map.of(key, SECRET))),
            0,
            3);
    return Arbitraries.maps(keys, values).ofMaxSize(4);
  }
}
