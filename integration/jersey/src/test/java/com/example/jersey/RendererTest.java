package com.example.jersey;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import com.example.support.Reply;
import dev.errorstarter.problem.ProblemRenderer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;

/** A renderer's response takes the place of the problem on Jersey too. */
class RendererTest {
  private static final App APP =
      new App(Shop.class, OldBody.class, "logging.level.dev.errorstarter.requests=debug");

  public record ApiError(String reason) {}

  static class OldBody {
    @Bean
    ProblemRenderer renderer() {
      return (problem, request) ->
          switch (problem.getStatus()) {
            case 404 ->
                ResponseEntity.status(410)
                    .header("X-Old", "yes")
                    .body(new ApiError(problem.getDetail()));
            case 503 -> ResponseEntity.ok("Try later");
            case 403 -> ResponseEntity.status(404).header("X-Old", "empty").build();
            default -> null;
          };
    }
  }

  @BeforeEach
  void forgetTheLog() {
    APP.logs().clear();
  }

  @AfterAll
  static void stop() {
    APP.close();
  }

  @Test
  void bodyStatusAndHeadersAreTheRenderers() {
    Reply reply = APP.get("/orders/throw/coded");

    assertThat(reply)
        .extracting(Reply::status, Reply::body)
        .containsExactly(410, "{\"reason\":\"No order\"}");
    assertThat(reply.header("Content-Type")).isEqualTo("application/json");
    assertThat(reply.header("X-Old")).isEqualTo("yes");
    assertThat(reply.header("X-Seen")).isEqualTo("410");
  }

  @Test
  void textIsSentAsTextWithTheProblemsHeaders() {
    Reply reply = APP.get("/orders/throw/busy");

    assertThat(reply).extracting(Reply::status, Reply::body).containsExactly(200, "Try later");
    assertThat(reply.header("Content-Type")).startsWith("text/plain");
    assertThat(reply.header("Retry-After")).isEqualTo("7");
  }

  @Test
  void responseWithoutABodyStaysEmpty() {
    Reply reply = APP.get("/orders/throw/denied");

    assertThat(reply).extracting(Reply::status, Reply::body).containsExactly(404, "");
    assertThat(reply.header("X-Old")).isEqualTo("empty");
    assertThat(APP.logs().of("dev.errorstarter.requests")).hasSize(1);
  }

  @Test
  void nullSendsTheProblem() {
    APP.get("/orders/throw/bug").is(500, "code: UNKNOWN_ERROR");
  }
}
