package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.ProblemRenderer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.server.ResponseStatusException;

/**
 * A renderer's body follows Accept, and the renderer can tell the app's own errors from the rest.
 */
@Tag("server")
class RenderedBodyTest {

  public record Failure(String text) {}

  static class Renders {

    @Bean
    ProblemRenderer ownErrorsOnly() {
      return (problem, request) ->
          request.isDeclared()
              ? ResponseEntity.status(problem.getStatus()).body(new Failure("own"))
              : null;
    }

    @Bean
    ErrorMapper files() {
      return link ->
          link instanceof NoSuchFileException ? new ErrorWithStatusCode(404, null) : null;
    }
  }

  @ParameterizedTest
  @EnumSource
  void typeIsNegotiatedAndOnlyDeclaredErrorsGetTheBody(Server server) {
    try (App app = new App(server, Renders.class, "errors.catalog.enabled=true")) {
      Map.of(
              "application/vnd.shop.v2+json",
              "application/vnd.shop.v2+json",
              "application/json;q=0.5, application/hal+json;q=0.9",
              "application/hal+json",
              "application/hal+json;q=0, image/png",
              "application/json",
              "application/hal+json;q=0.1, */*",
              "application/json",
              "application/problem+json",
              "application/json",
              "application/" + "a".repeat(7000) + "+json",
              "application/json",
              "nonsense",
              "application/json")
          .forEach(
              (accept, type) -> {
                Reply reply = app.get("/orders/1", "Accept: " + accept);
                assertThat(reply.header("Content-Type")).as(accept).isEqualTo(type);
                assertThat(reply.body()).isEqualTo("{\"text\":\"own\"}");
              });

      assertThat(app.failWith(new NoSuchFileException("a")).body()).contains("own");
      app.failWith(new ResponseStatusException(HttpStatus.CONFLICT)).is(409, "{}");
      app.failWith(new AccessDeniedException("no")).is(401, "{}");
      app.get("/boom").is(500, "{}");
      app.get("/nowhere").is(404, "{}");
      app.get("/problems/nothing").is(404, "{}");
    }
  }
}
