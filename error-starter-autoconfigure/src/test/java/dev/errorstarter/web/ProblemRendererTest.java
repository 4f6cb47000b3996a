package dev.errorstarter.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Violation;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemRenderer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An app keeps the body that its clients know, on every layer and server. */
@Tag("server")
class ProblemRendererTest {

  private static Apps apps;

  record OldBody(
      Object errorCode, Map<String, String> fieldErrors, String decidedBy, String thrown) {}

  static class Business extends RuntimeException {}

  @RestController
  static class Setup {
    record Line(@JsonProperty("unit_count") @Min(1) int unitCount) {}

    record Cart(List<@Valid Line> lines) {}

    @PostMapping("/carts")
    void add(@Valid @RequestBody Cart cart) {}

    @Bean
    ErrorMapper business() {
      return link -> link instanceof Business ? new ErrorWithStatusCode(402, "Pay first") : null;
    }

    @Bean
    ProblemRenderer oldBody() {
      return (problem, request) ->
          switch (String.valueOf(request.getHeader("X-Form"))) {
            case "problem" -> null;
            case "text" -> ResponseEntity.status(problem.getStatus()).body("Désolé");
            case "none" -> ResponseEntity.status(problem.getStatus()).build();
            case "ok" ->
                ResponseEntity.ok().header("Retry-After", "99").body(bodyOf(problem, request));
            case "unwritable" ->
                ResponseEntity.ok().contentType(MediaType.IMAGE_PNG).body(bodyOf(problem, request));
            case "bug" -> throw new IllegalStateException("The renderer has a bug");
            default -> ResponseEntity.status(problem.getStatus()).body(bodyOf(problem, request));
          };
    }

    private static OldBody bodyOf(ProblemDetail problem, FailedRequest request) {
      Map<String, String> fields = new TreeMap<>();
      request
          .getViolations()
          .forEach(
              one ->
                  fields.put(
                      one.getField(), one.getPlace() + " " + one.getName() + " " + one.getCode()));
      return new OldBody(
          problem.getProperties().get("code"),
          fields,
          request.getDecidingError().getClass().getSimpleName(),
          request.getError().getClass().getSimpleName());
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Setup.class,
                    "spring.jackson.property-naming-strategy=KEBAB_CASE",
                    "errors.response.fill-empty=true"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource
  void bodyIsWrittenWithTheAppsJsonSettingsAndKeepsTheProblemsHeaders(Server server) {
    Reply reply = apps.on(server).get("/filter/coded");

    assertThat(reply.status()).isEqualTo(429);
    assertThat(reply.header("Content-Type")).isEqualTo("application/json");
    assertThat(reply.header("Retry-After")).isEqualTo("2");
    assertThat(reply.body()).startsWith("{\"error-code\":\"TOO_MANY_REQUESTS\",");
  }

  @ParameterizedTest
  @EnumSource
  void textStaysTextAndNoBodyStaysNone(Server server) {
    App app = apps.on(server);
    List<String> paths =
        new ArrayList<>(List.of("/orders/1", "/filter/boom", "/admin", "/guarded", "/nowhere"));
    paths.addAll(server == Server.NETTY ? List.of() : List.of("/send-error"));

    for (String path : paths) {
      Reply text = app.get(path, "X-Form: text");
      assertThat(text.body()).as(path).isEqualTo("Désolé");
      assertThat(text.header("Content-Type")).isEqualToIgnoringCase("text/plain;charset=UTF-8");
      assertThat(app.get(path, "X-Form: none"))
          .as(path)
          .extracting(Reply::status, Reply::body, reply -> reply.header("Content-Type"))
          .containsExactly(text.status(), "", null);
      assertThat(app.get(path, "X-Form: ok").status()).as(path).isEqualTo(200);
    }
    assertThat(app.reported).hasSize(3 * paths.size());
  }

  @ParameterizedTest
  @EnumSource
  void anotherStatusIsSentButTheFailureKeepsItsOwn(Server server) {
    App app = apps.on(server);
    try (Logs logs = new Logs()) {
      Reply reply = app.get("/code/BANK_BUSY", "X-Form: ok");

      assertThat(reply.status()).isEqualTo(200);
      assertThat(reply.header("Retry-After")).isEqualTo("99");
      assertThat(logs.only()).contains("failed with 503 BANK_BUSY (sent as 200)");
      assertThat(
              app.bean(MeterRegistry.class)
                  .get("http.server.problems")
                  .tags("code", "BANK_BUSY", "status", "503")
                  .counter()
                  .count())
          .isEqualTo(1);
    }
    assertThat(app.get("/download", "X-Form: ok").header("ETag")).isNull();
  }

  @ParameterizedTest
  @EnumSource
  void problemIsSentForNullAndWhenTheRendererFails(Server server) {
    App app = apps.on(server);
    app.get("/orders/1", "X-Form: problem").is(404, "code: ORDER_NOT_FOUND");

    for (String form : List.of("bug", "unwritable")) {
      try (Logs logs = new Logs()) {
        app.get("/orders/1", "X-Form: " + form).is(404, "code: ORDER_NOT_FOUND");
        assertThat(logs.lines()).hasSize(2).last().asString().startsWith("ERROR The renderer");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void violationsHaveSpringsNamesOrOnesMadeFromTheirPlace(Server server) {
    App app = apps.on(server);

    assertThat(app.post("/carts", "{\"lines\": [{\"unit_count\": 0}]}").body())
        .contains("{\"lines[0].unitCount\":\"pointer #/lines/0/unit_count MIN\"}");
    assertThat(
            app.failWith(
                    new ErrorWithStatusCode(400, "No")
                        .withViolation(Violation.ofPointer("#/rows/2/a b~1c", "TAKEN", "is taken"))
                        .withViolation(Violation.ofHeader("X-Id", "OLD", "is old")))
                .body())
        .contains(
            "{\"X-Id\":\"header X-Id OLD\",\"rows[2].a b/c\":\"pointer #/rows/2/a%20b~1c TAKEN\"}");
  }

  @ParameterizedTest
  @EnumSource
  void hooksSeeTheExceptionsThatTheAppThrew(Server server) {
    App app = apps.on(server);
    String user = "Authorization: Basic " + HttpHeaders.encodeBasicAuth("ann", "pw", UTF_8);

    assertThat(app.failWith(new IllegalStateException(new Business())).body())
        .endsWith("\"decided-by\":\"Business\",\"thrown\":\"IllegalStateException\"}");
    assertThat(app.get("/wrapped-denial", user).body())
        .contains("FORBIDDEN")
        .endsWith("\"decided-by\":\"AccessDeniedException\",\"thrown\":\"CodedException\"}");
  }
}
