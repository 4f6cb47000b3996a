package dev.errorstarter.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.problem.ProblemRenderer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Server;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.Collection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import tools.jackson.databind.JsonNode;

/** The document and the warning at start, in an application that has error bodies of its own. */
@Tag("server")
@ExtendWith(OutputCaptureExtension.class)
class OwnErrorBodiesTest {
  private static final String TYPED = "errors.openapi.typed=true";
  private static final String VALID = "{\"name\": \"a\"}";

  record Rate(@NotBlank String name) {}

  @RestController
  static class Rates {
    @PostMapping("/rates")
    @ErrorCodes("BAD_STATE")
    void add(@Valid @RequestBody Rate rate) {
      throw new ErrorWithStatusCode(409, "Closed");
    }
  }

  @RestController
  static class RatesWithCatchAll extends Rates {
    @ExceptionHandler
    ResponseEntity<String> any(Exception failure) {
      return ResponseEntity.internalServerError().body("old");
    }
  }

  @RestController
  static class Logins {
    @PostMapping("/logins")
    @ErrorCodes("LOGIN_FAILED")
    void add(@Valid @RequestBody Rate rate) {}
  }

  @RestControllerAdvice(assignableTypes = Rates.class)
  static class CatchAllForRates {
    @ExceptionHandler
    ResponseEntity<String> any(Exception failure) {
      return ResponseEntity.internalServerError().body("old");
    }
  }

  @RestControllerAdvice
  static class CatchAllThatRethrows extends CatchAllForRates {
    @ExceptionHandler
    void coded(CodedException error) {
      throw error;
    }
  }

  @Order(0)
  @RestControllerAdvice
  static class EarlierAdviceThatRethrows {
    @ExceptionHandler
    void coded(CodedException error) {
      throw error;
    }
  }

  static class Renderer {
    @Bean
    ProblemRenderer renderer() {
      return (problem, request) -> null;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void catchAllLeavesItsOwnControllersOnlyTheListedCodes(Server server) {
    try (App app = new App(server, Rates.class, Logins.class, CatchAllForRates.class, TYPED)) {
      JsonNode api = Json.read(app.get("/v3/api-docs").body());

      app.post("/rates", VALID).is(409, "detail: Closed");
      assertThat(app.post("/rates", "{}").body()).isEqualTo("old");
      assertThat(statuses(api, "rates")).containsExactlyInAnyOrder("200", "409");
      assertThat(statuses(api, "logins")).containsExactlyInAnyOrder("200", "400", "default");
      assertThat(api.toString()).doesNotContain("x-error-starter");
    }
  }

  @Test
  void onWebFluxAControllersCatchAllLeavesItWithoutProblems(CapturedOutput output) {
    try (App app = new App(Server.NETTY, RatesWithCatchAll.class, TYPED)) {
      JsonNode api = Json.read(app.get("/v3/api-docs").body());

      assertThat(app.post("/rates", VALID).body()).isEqualTo("old");
      assertThat(statuses(api, "rates")).containsExactly("200");
      assertThat(api.toString()).doesNotContain("x-error-starter", "BadStateProblem");
      assertThat(output.getAll().lines().filter(line -> line.contains("catch-all")))
          .singleElement()
          .asString()
          .contains(
              "RatesWithCatchAll.any()",
              "@ExceptionHandler void coded(CodedException e) { throw e; }");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void catchAllThatRethrowsKeepsTheListedCodesAndIsNotWarnedOf(
      Server server, CapturedOutput output) {
    try (App app = new App(server, Rates.class, CatchAllThatRethrows.class, TYPED)) {
      assertThat(app.post("/rates", VALID).problem().get("status").asInt()).isEqualTo(409);
      assertThat(app.post("/rates", "{}").body()).isEqualTo("old");
      assertThat(statuses(Json.read(app.get("/v3/api-docs").body()), "rates"))
          .containsExactlyInAnyOrder("200", "409");
      assertThat(output).doesNotContain("catch-all");
    }
  }

  @Test
  void earlierAdviceMayRethrowInPlaceOfTheCatchAll(CapturedOutput output) {
    try (App app =
        new App(
            Server.NETTY, Rates.class, CatchAllForRates.class, EarlierAdviceThatRethrows.class)) {
      assertThat(app.post("/rates", VALID).problem().get("status").asInt()).isEqualTo(409);
      assertThat(statuses(Json.read(app.get("/v3/api-docs").body()), "rates"))
          .containsExactlyInAnyOrder("200", "409");
      assertThat(output).doesNotContain("catch-all");
    }
  }

  @Test
  void rendererLeavesOnlyTheListedStatuses() {
    try (App app = new App(Server.TOMCAT, Rates.class, Logins.class, Renderer.class, TYPED)) {
      JsonNode api = Json.read(app.get("/v3/api-docs").body());

      assertThat(statuses(api, "rates")).containsExactlyInAnyOrder("200", "409");
      assertThat(
              api.at(
                      "/paths/~1logins/post/responses/400/content/application~1problem+json/examples")
                  .propertyNames())
          .containsExactly("LOGIN_FAILED", "VALIDATION_FAILED", "MALFORMED_BODY", "BAD_REQUEST");
    }
  }

  private static Collection<String> statuses(JsonNode api, String path) {
    return api.at("/paths/~1" + path + "/post/responses").propertyNames();
  }
}
