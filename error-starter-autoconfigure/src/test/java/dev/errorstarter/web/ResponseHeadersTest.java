package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.problem.ProblemRenderer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Whoever sets a header, no server refuses the response for it. */
@Tag("server")
class ResponseHeadersTest {

  static class Renders {

    @Bean
    ProblemRenderer addsAHeader() {
      return (problem, request) ->
          ResponseEntity.status(problem.getStatus())
              .header("X-Rendered", " " + "r".repeat(5000))
              .body("failed");
    }
  }

  @RestController
  static class SetsAHeader {

    @GetMapping("/full")
    void full(HttpServletResponse response) {
      response.setHeader("X-Set", "s".repeat(5000));
      throw new ErrorWithStatusCode(409, "Taken")
          .withHeader("X-Own", "o".repeat(5000))
          .withHeader("Retry-After", "3");
    }
  }

  @ParameterizedTest
  @EnumSource
  void valueMayBeginWithAnything(Server server) {
    for (String start : List.of(" ", "\n", "\t", "Ł")) {
      Reply reply =
          App.shared(server)
              .failWith(new ErrorWithStatusCode(423, "Locked").withHeader("X-By", start + "team"));

      assertThat(reply.is(423, "{detail: Locked}").header("X-By")).isEqualTo("team");
    }
  }

  @ParameterizedTest
  @EnumSource
  void errorAndRendererShareOneBudget(Server server) {
    try (App app = new App(server, Renders.class);
        Logs logs = new Logs()) {
      Reply reply =
          app.failWith(
              new ErrorWithStatusCode(409, "Taken")
                  .withHeader("X-Own", "o".repeat(5500))
                  .withHeader("Retry-After", "3"));

      assertThat(reply.body()).isEqualTo("failed");
      assertThat(reply.header("X-Rendered")).hasSize(5000);
      assertThat(reply.header("Retry-After")).isEqualTo("3");
      assertThat(logs.lines()).last().asString().contains("The header 'X-Own' is left out");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void headersThatTheResponseHasAlreadyCountToo(Server server) {
    try (App app = new App(server, SetsAHeader.class)) {
      Reply reply = app.get("/full").is(409, "{detail: Taken}");

      assertThat(reply.headers().headerNames())
          .contains("X-Set", "Retry-After")
          .doesNotContain("X-Own");
    }
  }
}
