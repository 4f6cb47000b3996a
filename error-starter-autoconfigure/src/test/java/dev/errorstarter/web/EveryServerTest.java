package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.errorstarter.problem.ProblemRenderer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;

/** Runs the table in {@code cases.yml} on every server. */
@Tag("server")
class EveryServerTest {
  private static final JsonNode CASES = Json.yaml(Json.resource("cases.yml"));

  /** False under {@code -XX:-StackTraceInThrowable}, which stands for a JVM that has got hot. */
  private static final boolean HAS_FRAMES = new Throwable().getStackTrace().length > 0;

  @TestFactory
  Stream<DynamicTest> everyFailureIsOneProblem() {
    // Netty itself cannot run in a JVM whose exceptions have no frames.
    return Arrays.stream(HAS_FRAMES ? Server.values() : new Server[] {Server.TOMCAT})
        .flatMap(
            server ->
                casesOf(server)
                    .map(
                        row ->
                            dynamicTest(
                                server + ": " + row.getKey(),
                                () -> check(App.shared(server), row))));
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void springsOwnProblemSupportChangesNothing(Server server) {
    try (App app =
        new App(
            server,
            "spring.mvc.problemdetails.enabled=true",
            "spring.webflux.problemdetails.enabled=true")) {
      casesOf(server).forEach(row -> check(app, row));
    }
  }

  /** Sends each problem as its own body, so that the table can tell what it was given. */
  static class Echo {
    @Bean
    ProblemRenderer echo() {
      return (problem, request) ->
          String.valueOf(request.getHeader("Accept")).startsWith("application/xml")
              ? null
              : ResponseEntity.status(problem.getStatus())
                  .header("X-Rendered", "yes")
                  .body(problem);
    }
  }

  @ParameterizedTest
  @EnumSource
  void rendererGetsEveryFailure(Server server) {
    try (App app = new App(server, Echo.class)) {
      casesOf(server)
          .forEach(
              row -> {
                Reply reply = check(app, row);
                if (!row.getValue().has("text")) {
                  assertThat(reply.header("X-Rendered")).as(row.getKey()).isEqualTo("yes");
                }
              });
    }
  }

  private static Stream<Map.Entry<String, JsonNode>> casesOf(Server server) {
    return CASES
        .propertyStream()
        .filter(
            row ->
                !row.getValue().has("only")
                    || row.getValue().get("only").toString().contains(server.name()));
  }

  private static Reply check(App app, Map.Entry<String, JsonNode> named) {
    JsonNode row = named.getValue();
    boolean unrecognized = !HAS_FRAMES && row.has("needsFrames");
    app.reported.clear();
    try (Logs logs = new Logs()) {
      Reply reply =
          Reply.to(
              app.port(),
              expand(row.get("send")),
              row.has("body") ? expand(row.get("body")) : null,
              row.path("with").valueStream().map(EveryServerTest::expand).toArray(String[]::new));
      assertThat(reply.status())
          .as(reply.body())
          .isEqualTo(unrecognized ? 500 : row.get("status").intValue());
      row.path("headers")
          .properties()
          .forEach(
              header ->
                  assertThat(String.valueOf(reply.header(header.getKey())))
                      .as(header.getKey())
                      .contains(header.getValue().asString("null")));
      assertThat(reply.headers().toString() + reply.body())
          .doesNotContain("SECRET", "Exception", "java.", "jackson", "errorstarter");
      if (row.has("text")) {
        assertThat(reply.body().replaceAll("<traceId>\\w+</traceId>", ""))
            .isEqualTo(row.get("text").asString());
      } else {
        Json.assertMembers(
            reply.problem(), unrecognized ? Json.yaml("code: UNKNOWN_ERROR") : row.path("problem"));
      }
      int reports = row.path("reports").asInt(1);
      assertThat(app.reported).hasSize(reports);
      assertThat(logs.entries)
          .filteredOn(
              entry ->
                  entry.getLoggerName().startsWith("dev.errorstarter")
                      || entry.getLevel().toString().equals("ERROR"))
          .hasSize(reports);
      return reply;
    } catch (AssertionError failure) {
      throw new AssertionError(
          named.getKey()
              + " on "
              + app.bean(WebServerFactory.class).getClass().getSimpleName()
              + ": "
              + failure.getMessage(),
          failure);
    }
  }

  private static String expand(JsonNode text) {
    return text.asString().replace("<long>", "x".repeat(10_000));
  }
}
