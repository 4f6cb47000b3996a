package dev.errorstarter.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Violation;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** Mistakes in how an app makes its errors harm no client, and the log tells of them. */
@Tag("server")
class MistakesTest {
  private static Apps apps;

  static class Customizer {
    @Bean
    ProblemCustomizer addsASecret() {
      return (problem, request) -> problem.setProperty("pwd", "SECRET");
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Customizer.class,
                    "spring.messages.basename=mistakes",
                    "errors.definitions.UNPAID.status=402",
                    "errors.definitions.UNPAID.required-info=invoiceId",
                    "errors.definitions.BAD_ARGUMENT.status=400",
                    "errors.definitions.BAD_ARGUMENT.exceptions=java.lang.IllegalArgumentException"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource
  void errorThatIsChangedAfterItWasSentGivesNoClientAnothersValues(Server server) {
    App app = apps.on(server);
    ErrorWithStatusCode constant = new ErrorWithStatusCode(409, "Taken");
    try (Logs logs = new Logs()) {
      app.failWith(addUser(constant, "ann")).is(409, "info: {ann: 1, cause: ann}");
      for (Throwable later : List.of(addUser(constant, "bob"), new CodedException("x", constant))) {
        Reply reply = app.failWith(later).is(409, "{detail: Taken, info: null, errors: null}");
        assertThat(reply.header("Set-Cookie")).isNull();
      }
      assertThat(logs.lines())
          .filteredOn(line -> line.startsWith("ERROR"))
          .singleElement()
          .asString()
          .contains("made at", "MistakesTest.errorThatIsChanged", "ErrorDefinition");
    }
  }

  @Test
  void sharedErrorSendsNoTextThatItsValuesHadFilled() {
    App app = apps.on(Server.TOMCAT);
    ErrorWithStatusCode formatted = new ErrorWithStatusCode(409, "%s has it").withArguments("ann");
    ErrorWithStatusCode defined = app.bean(ErrorRegistry.class).get(1001, Map.of("orderId", 1));
    app.failWith(formatted).is(409, "detail: ann has it");
    app.failWith(defined).is(404, "info: {orderId: 1}");

    app.failWith(formatted.withArguments("bob")).is(409, "detail: null");
    app.failWith(defined.withInfo("orderId", 2))
        .is(404, "{title: Order not found, detail: null, info: null}");
  }

  @Test
  void errorThatIsSentAgainUnchangedKeepsItsValues() {
    Throwable constant = new ErrorWithStatusCode(409, "Taken").withInfo("limit", 3);
    for (int client = 0; client < 2; client++) {
      apps.on(Server.TOMCAT).failWith(constant).is(409, "info: {limit: 3}");
    }
  }

  @ParameterizedTest
  @EnumSource
  void missingValueIsOneWarningForEachDefinitionAndKey(Server server) {
    App app = apps.on(server);
    ErrorRegistry errors = app.bean(ErrorRegistry.class);
    try (Logs logs = new Logs()) {
      for (int client = 0; client < 2; client++) {
        app.failWith(errors.get("LOGIN_FAILED", Map.of("password", "x"))).is(400, "detail: null");
        app.failWith(errors.get("BAD_STATE"), "Accept-Language: de").is(409, "detail: null");
        app.failWith(errors.get("UNPAID")).is(402, "code: UNPAID");
      }
      assertThat(logs.lines())
          .filteredOn(line -> line.startsWith("WARN"))
          .satisfiesExactly(
              line -> assertThat(line).contains("LOGIN_FAILED has no value for {user}"),
              line -> assertThat(line).contains("BAD_STATE has no value for {zustand}"),
              line -> assertThat(line).contains("UNPAID", "required info 'invoiceId'"));
    }
  }

  @Test
  void passedOnDetailIsTranslatedIfItsInfoFillsTheText() {
    String problem = "{\"code\": \"BAD_STATE\", \"detail\": \"Not now\", \"info\": {%s}}";
    try (App app = new App(Server.TOMCAT, "spring.messages.basename=mistakes")) {
      Map.of("\"zustand\": \"Kraft\"", "Nicht in Kraft", "", "Not now")
          .forEach(
              (info, detail) -> {
                byte[] body = problem.formatted(info).getBytes(UTF_8);
                app.failWith(
                        RemoteErrors.decode(409, HttpHeaders.EMPTY, body).passOn(),
                        "Accept-Language: de")
                    .is(409, "detail: " + detail);
              });
    }
  }

  @Test
  void warningAboutAViolationsTextNamesItsOwnCode() {
    try (App app = new App(Server.TOMCAT, "spring.messages.basename=mistakes");
        Logs logs = new Logs()) {
      app.failWith(
          new ErrorWithStatusCode(409, "No")
              .withViolation(Violation.ofParameter("a", "TAKEN", "is taken")),
          "Accept-Language: de");
      assertThat(logs.lines()).anyMatch(line -> line.contains("TAKEN has no value for {count}"));
    }
  }

  @Test
  void violationsTranslationFollowsItsLanguageOrLeavesTheOwnText() {
    App app = apps.on(Server.TOMCAT);
    Throwable taken =
        new ErrorWithStatusCode(409, "No")
            .withInfo("count", 1200)
            .withViolation(Violation.ofPointer("name", "TAKEN", "is taken"));

    app.failWith(taken, "Accept-Language: de")
        .is(409, "/errors/0/detail: Schon 1.200 Mal vergeben");
    app.failWith(taken).is(409, "/errors/0/detail: is taken");
  }

  @ParameterizedTest
  @EnumSource
  void mistypedOrUndefinedCodeIsALogged500(Server server) {
    App app = apps.on(server);
    ErrorRegistry errors = app.bean(ErrorRegistry.class);
    try (Logs logs = new Logs()) {
      app.failWith(catchThrowable(() -> errors.get("ORDER_NOT_FUOND")))
          .is(500, "code: UNKNOWN_ERROR");
      app.failWith(catchThrowable(() -> errors.get(1001).strict())).is(500, "code: UNKNOWN_ERROR");
      app.failWith(new CodedException("not there").withCode("EMBARGOED"))
          .is(500, "code: UNKNOWN_ERROR");
      app.failWith(new IllegalArgumentException()).is(400, "code: BAD_ARGUMENT");

      assertThat(logs.lines().get(0))
          .startsWith("ERROR")
          .contains("Did you mean 'ORDER_NOT_FOUND'?");
      assertThat(logs.lines().get(2))
          .startsWith("ERROR")
          .contains("the code EMBARGOED is not defined");
    }
  }

  @ParameterizedTest
  @EnumSource
  void membersOfTheAppsOwnProblemDetailAreNotMasked(Server server) {
    ProblemDetail problem = ProblemDetail.forStatus(403);
    problem.setProperty("challengeToken", "c-81");
    problem.setProperty("next", Map.of("otp", "required"));

    apps.on(server)
        .failWith(new ErrorResponseException(HttpStatus.FORBIDDEN, problem, null))
        .is(403, "{challengeToken: c-81, next: {otp: required}, pwd: '***'}");
  }

  private static ErrorWithStatusCode addUser(ErrorWithStatusCode error, String user) {
    return error
        .withInfo(user, 1)
        .withHeader("Set-Cookie", "resume=" + user)
        .withViolation(Violation.ofParameter("user", "DUPLICATE", user))
        .withCause(new CodedException("x").withInfo("cause", user));
  }
}
