package com.example.datarest;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.rest.webmvc.ResourceNotFoundException;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Data REST's failures are problems, with the statuses and headers that it gives them. */
class DataRestTest {
  private static App app;

  @RestControllerAdvice
  static class OwnAdvice {
    @ExceptionHandler(ResourceNotFoundException.class)
    ResponseEntity<String> missing() {
      return ResponseEntity.status(410).body("drunk");
    }
  }

  @BeforeAll
  static void start() {
    app = new App(Cellar.class, "logging.level.dev.errorstarter.requests=debug");
    assertThat(app.logs().of("dev.errorstarter")).noneMatch(line -> line.startsWith("WARN"));
    assertThat(app.post("/wines", "{\"label\": \"taken\"}").status()).isEqualTo(201);
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @Test
  void successesStay() {
    assertThat(app.get("/wines/1").json("/label")).isEqualTo("taken");
    assertThat(app.get("/wines/1", "If-None-Match: \"0\"").status()).isEqualTo(304);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/wines/99", "/wines/search/none", "/wines/1/successor", "/beers"})
  void missingResourceIsA404(String path) {
    app.get(path).is(404, "{code: NOT_FOUND, detail: null}");
  }

  @Test
  void validatorsErrorsAreViolationsByTheirJsonNames() {
    app.post("/wines", "{\"label\": \"water\", \"in_stock\": -1}")
        .is(
            400,
            """
        {code: VALIDATION_FAILED, /errors/0/pointer: '#/in_stock', /errors/0/code: MIN,
         /errors/1/pointer: '#/label', /errors/1/code: NOT_WINE, /errors/1/detail: must name a wine}
        """);
  }

  @Test
  void valuesOfTheWrongTypeAreViolationsAndStayOutOfTheLog() {
    app.logs().clear();
    app.get("/wines/search/findByBottles?count=hunter2")
        .is(400, "{/errors/0/parameter: count, /errors/0/code: TYPE_MISMATCH}");
    app.post("/wines", "{\"in_stock\": \"hunter2\"}").is(400, "/errors/0/pointer: '#/in_stock'");
    assertThat(app.logs().of("dev.errorstarter"))
        .hasSize(2)
        .noneMatch(line -> line.contains("hunter2"));
    app.get("/wines/red").is(400, "{/errors/0/parameter: id, /errors/0/code: TYPE_MISMATCH}");
    app.send("PUT", "/wines/1/successor", "/wines/red", "Content-Type: text/uri-list")
        .is(400, "/errors/0/pointer: '#'");
  }

  @ParameterizedTest
  @CsvSource({"POST, /wines", "PUT, /wines/1", "PATCH, /wines/1"})
  void brokenBodyIsMalformed(String method, String path) {
    app.send(method, path, "{\"label\":").is(400, "code: MALFORMED_BODY");
  }

  @Test
  void staleVersionKeepsTheETag() {
    assertThat(
            app.send("PATCH", "/wines/1", "{}", "If-Match: \"7\"")
                .is(412, "code: PRECONDITION_FAILED")
                .header("ETag"))
        .isEqualTo("\"7\"");
  }

  @Test
  void misusedAssociationKeepsItsStatusAndHeaders() {
    String links = "Content-Type: text/uri-list";
    app.send("PUT", "/wines/1/successor", "/wines/1\n/wines/2", links).is(400, "code: BAD_REQUEST");
    assertThat(
            app.send("PATCH", "/wines/1/successor", "/wines/1", links)
                .is(405, "code: METHOD_NOT_ALLOWED")
                .header("Allow"))
        .isEqualTo("PATCH");
  }

  @ParameterizedTest
  @CsvSource({
    "taken, 409, CONFLICT",
    "raced, 409, CONFLICT",
    "coded, 404, NOT_FOUND",
    "bug, 500, UNKNOWN_ERROR",
    "converted, 500, UNKNOWN_ERROR"
  })
  void failureWhileSavingIsLoggedOnce(String label, int status, String code) {
    app.logs().clear();
    app.post("/wines", "{\"label\": \"" + label + "\"}").is(status, "code: " + code);
    assertThat(app.logs().of("dev.errorstarter")).hasSize(1);
    assertThat(app.logs().of("org.springframework")).noneMatch(line -> line.startsWith("WARN"));
  }

  @Test
  void ownControllerGetsNoneOfDataRestsStatuses() {
    app.get("/own").is(500, "code: UNKNOWN_ERROR");
  }

  @Test
  void appsMappingAndAdviceWin() {
    try (App own =
        new App(
            Cellar.class,
            OwnAdvice.class,
            "errors.definitions.TAKEN.status=422",
            "errors.definitions.TAKEN.exceptions=org.springframework.dao.DataIntegrityViolationException")) {
      own.post("/wines", "{\"label\": \"twice\"}");
      own.post("/wines", "{\"label\": \"twice\"}").is(422, "code: TAKEN");
      own.post("/wines", "{\"label\": \"water\"}").is(400, "code: VALIDATION_FAILED");
      assertThat(own.get("/wines/99").body()).contains("drunk");
    }
  }
}
