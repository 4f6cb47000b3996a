package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.EOFException;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** Which failures the app's own exception handlers get, and which they cannot reach. */
@ExtendWith(OutputCaptureExtension.class)
@Tag("server")
class OwnHandlersTest {
  private static Apps apps;

  static class SoldOut extends ErrorWithStatusCode {
    SoldOut() {
      super(409, "Sold out");
    }
  }

  @RestControllerAdvice
  @Order(0)
  static class CatchAll {
    @ExceptionHandler
    ResponseEntity<String> any(Exception error) {
      return ResponseEntity.status(500).body("sorry");
    }

    @ExceptionHandler
    ResponseEntity<String> absent(NoSuchElementException error) {
      return ResponseEntity.status(404).body(error.getMessage());
    }
  }

  @RestControllerAdvice
  @Order(1)
  static class ForOneCodedClass {
    @ExceptionHandler
    ResponseEntity<Map<String, String>> soldOut(SoldOut error) {
      return ResponseEntity.status(418).body(Map.of("mine", error.getMessage()));
    }
  }

  @RestControllerAdvice
  static class ForOneCause {
    @ExceptionHandler
    ResponseEntity<String> absent(NoSuchElementException error) {
      return ResponseEntity.status(404).body(error.getMessage());
    }
  }

  @RestController
  static class ControllerWithCatchAll {
    @GetMapping("/own")
    void own() {
      throw new ErrorWithStatusCode(409, "Closed");
    }

    @GetMapping("/own/wrapped")
    void wrapped() {
      throw new CompletionException(new SoldOut());
    }

    @ExceptionHandler(Throwable.class)
    ResponseEntity<String> any() {
      return ResponseEntity.status(500).body("sorry");
    }
  }

  @EnableWebMvc
  static class OwnMvcSetup {}

  @BeforeAll
  static void start() {
    apps = new Apps(server -> List.of(CatchAll.class));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource
  void catchAllTakesNoCodedError(Server server, CapturedOutput output) {
    App app = apps.on(server);
    app.get("/orders/1").is(404, "code: ORDER_NOT_FOUND");
    app.get("/future").is(404, "code: ORDER_NOT_FOUND");
    app.get("/functional").is(409, "detail: From a function");
    app.failWith(new CodedException("SECRET").withCode("BAD_STATE")).is(409, "code: BAD_STATE");
    app.failWith(Errors.merge(new IllegalStateException(new SoldOut()), Map.of("step", 1)))
        .is(409, "{detail: Sold out, info: {step: 1}}");
    app.failWith(new ErrorWithStatusCode(410, "Gone", new NoSuchElementException("SECRET")))
        .is(410, "detail: Gone");
    app.failWith(new ErrorWithStatusCode(502, "Lost", new EOFException())).is(502, "detail: Lost");

    assertThat(app.reported).hasSize(7);
    assertThat(output).doesNotContain("catch-all");
  }

  @ParameterizedTest
  @EnumSource
  void catchAllKeepsEveryOtherFailure(Server server) {
    App app = apps.on(server);
    assertThat(app.get("/boom").body()).isEqualTo("sorry");
    assertThat(app.failWith(new ConcurrentModificationException()).body()).isEqualTo("sorry");
    assertThat(app.failWith(new NoSuchElementException("None")).body()).isEqualTo("None");
    assertThat(app.reported).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void errorThatOnlyAddsContextGoesToTheCatchAll(Server server) {
    assertThat(
            Stream.of(
                new CodedException("context", new EOFException()),
                new CodedException("context").withCode("NOT_REGISTERED"),
                new CodedException("context").withHiddenCause(new SoldOut())))
        .map(error -> apps.on(server).failWith(error).body())
        .containsOnly("sorry");
  }

  @ParameterizedTest
  @EnumSource
  void handlerForAnExceptionAroundACodedErrorStillWins(Server server) {
    assertThat(apps.on(server).failWith(new NoSuchElementException("None", new SoldOut())))
        .extracting(Reply::status, Reply::body)
        .containsExactly(404, "None");
  }

  @RestControllerAdvice
  static class CatchAllsByType {
    @ExceptionHandler(produces = "application/json")
    ResponseEntity<String> json(Exception error) {
      return ResponseEntity.status(500).body("{}");
    }

    @ExceptionHandler(produces = "text/html")
    ResponseEntity<String> html(Exception error) {
      return ResponseEntity.status(500).body("<p>");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void noCatchAllForAMediaTypeTakesACodedError(Server server) {
    try (App app = new App(server, CatchAllsByType.class)) {
      for (String type : List.of("application/json", "text/html")) {
        app.get("/orders/1", "Accept: " + type).is(404, "code: ORDER_NOT_FOUND");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void onMvcAnExceptionThatADefinitionMadeIsCodedToo(Server server) {
    ErrorDefinition locked = ErrorDefinition.builder("LOCKED_CART").status(423).build();

    apps.on(server)
        .failWith(locked.create(IllegalStateException::new, Map.of()))
        .is(423, "code: LOCKED_CART");
  }

  @Test
  void onMvcAHandlerThatNamesACodedClassWinsEvenBehindCatchAlls() {
    try (App app =
        new App(
            Server.TOMCAT,
            OwnMvcSetup.class,
            CatchAll.class,
            ForOneCodedClass.class,
            ControllerWithCatchAll.class)) {
      assertThat(List.of(app.failWith(new SoldOut()), app.get("/own/wrapped")))
          .allMatch(reply -> reply.status() == 418)
          .map(Reply::body)
          .containsOnly("{\"mine\":\"Sold out\"}");
      app.get("/own").is(409, "detail: Closed");
    }
  }

  @Test
  void onWebFluxAHandlerThatNamesACodedClassLeavesTheCatchAllAndAWarning(CapturedOutput output) {
    try (App app = new App(Server.NETTY, CatchAll.class, ForOneCodedClass.class)) {
      assertThat(app.get("/orders/1").body()).isEqualTo("sorry");
      assertThat(output.getAll().lines().filter(line -> line.contains("catch-all")))
          .singleElement()
          .asString()
          .contains("WARN", CatchAll.class.getName() + ".any()");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void handlerGetsAVisibleCauseButNoHiddenOne(Server server) {
    Throwable cause = new NoSuchElementException("No user ada");
    try (App app = new App(server, ForOneCause.class);
        Logs logs = new Logs()) {
      assertThat(app.failWith(new ErrorWithStatusCode(401, "No", cause)).body())
          .isEqualTo("No user ada");
      app.failWith(new ErrorWithStatusCode(410, "No").withHiddenCause(cause))
          .is(410, "detail: 'No'");
      app.failWith(new CodedException("context").withHiddenCause(cause))
          .is(500, "code: UNKNOWN_ERROR");

      assertThat(logs.lines())
          .last()
          .asString()
          .containsOnlyOnce("Caused by: java.util.NoSuchElementException: No user ada")
          .doesNotContain("Suppressed: java.util.NoSuchElementException");
    }
  }

  @ParameterizedTest
  @EnumSource
  void outermostCodedOrMappedErrorConcealsADenial(Server server) {
    App app = App.shared(server);
    Throwable denial = new AccessDeniedException("SECRET");

    app.failWith(new ErrorWithStatusCode(404, "No file", denial)).is(404, "detail: No file");
    app.failWith(new ConcurrentModificationException(denial)).is(409, "code: BAD_STATE");
    app.failWith(new CodedException("context").withHiddenCause(denial))
        .is(500, "code: UNKNOWN_ERROR");
    app.failWith(new CodedException("context", denial)).is(401, "code: UNAUTHORIZED");
  }
}
