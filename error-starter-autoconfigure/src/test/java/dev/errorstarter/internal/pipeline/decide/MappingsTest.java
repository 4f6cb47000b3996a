package dev.errorstarter.internal.pipeline.decide;

import static dev.errorstarter.Violation.ofPointer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Violation;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import dev.errorstarter.test.ErrorAssertions;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AccountExpiredException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.DisabledException;
import org.springframework.security.authentication.LockedException;

/** An app's own violations, its mappings of Spring's exceptions, and its exceptions to masking. */
@ParameterizedClass
@EnumSource(Server.class)
@Tag("server")
class MappingsTest {
  private static final String SECURITY = "org.springframework.security.";
  private static App app;

  @Parameter Server server;

  record Card(@NotBlank @JsonProperty("held_by") String holder) {}

  static class Mappers {
    @Bean
    ErrorMapper byCode(ErrorRegistry errors) {
      return link ->
          link instanceof IOException && errors.matches(link, "LOCKED_OUT")
              ? errors.get("GONE")
              : null;
    }

    @Bean
    ErrorMapper accounts() {
      return link ->
          link instanceof DisabledException
              ? new ErrorWithStatusCode(401, "Disabled").withCode("DISABLED")
              : link instanceof AccountExpiredException ? new ErrorWithStatusCode(500, "x") : null;
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(Server server) {
    app =
        new App(
            server,
            Mappers.class,
            "errors.unmasked-keys=tokens-left",
            "errors.definitions.BAD_CARD.status=422",
            "errors.definitions.BAD_CARD.exceptions=jakarta.validation.ConstraintViolationException,org.springframework.validation.BindException,org.springframework.web.bind.support.WebExchangeBindException",
            "errors.definitions.LOCKED_OUT.status=423",
            "errors.definitions.LOCKED_OUT.exceptions="
                + SECURITY
                + "authentication.LockedException",
            "errors.definitions.WRONG_LOGIN.status=401",
            "errors.definitions.WRONG_LOGIN.exceptions="
                + SECURITY
                + "authentication.BadCredentialsException",
            "errors.definitions.NOT_YOURS.status=404",
            "errors.definitions.NOT_YOURS.exceptions=" + SECURITY + "access.AccessDeniedException",
            "errors.definitions.BROAD.status=418",
            "errors.definitions.BROAD.exceptions=java.lang.RuntimeException");
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  private static ErrorWithStatusCode taken() {
    return app.bean(ErrorRegistry.class)
        .get("VALIDATION_FAILED")
        .withViolation(ofPointer("#/email", "taken", "is taken"));
  }

  @Test
  void registryMatchesWhatAMapperMakesOfALink() {
    ErrorRegistry errors = app.bean(ErrorRegistry.class);
    Throwable disabled = new IOException(new DisabledException("x"));
    Throwable locked = new IOException(new LockedException("x"));

    assertThat(errors.matches(disabled, "DISABLED")).isTrue();
    assertThat(errors.matches(disabled, "GONE")).isFalse();
    assertThat(errors.matches(locked, "GONE")).isTrue();
  }

  @Test
  void ownViolationsOfTheWholeChainAreSent() {
    Reply reply =
        app.failWith(
            new CodedException(
                    "SECRET",
                    taken().withViolation(Violation.ofHeader("X-Region", "CLOSED", "is {closed}")))
                .withViolation(Violation.ofParameter("plan", "UNKNOWN", "is none"))
                .withViolation(ofPointer("email", "TAKEN", "is taken")));
    reply.is(
        400,
        "errors: [{parameter: plan, code: UNKNOWN, detail: is none}, {pointer: '#/email', code: TAKEN, detail: is taken}, {header: X-Region, code: CLOSED, detail: 'is {closed}'}]");
    ErrorAssertions.assertThatProblem(reply.body()).hasViolation("#/email", "TAKEN");
    ErrorAssertions.assertThatError(taken()).hasViolation("#/email", "TAKEN");
    assertThat(
            RemoteErrors.decode(400, reply.headers(), reply.body().getBytes(UTF_8)).getViolations())
        .contains(new RemoteError.Violation("pointer", "#/email", "TAKEN", "is taken"));
  }

  @Test
  void ownViolationsAreTranslatedAndLimited() {
    Reply french =
        app.failWith(taken().withInfo("shop", "Lyon"), "Accept-Language: de, fr;q=0.8")
            .is(400, "/errors/0/detail: est pris à Lyon");
    assertThat(french.header("Content-Language")).isEqualTo("fr");
    app.failWith(taken(), "Accept-Language: en, fr;q=0.8").is(400, "/errors/0/detail: is taken");
    ErrorWithStatusCode many = taken();
    IntStream.range(0, 150).forEach(row -> many.withViolation(ofPointer("/a b/" + row, "X", "x")));
    app.failWith(many)
        .is(400, "{/errors/99/pointer: '#/a%20b/98', /errors/100: null, truncated: true}");
  }

  @Test
  void ownViolationsStayBeneathAHiddenCause() {
    app.failWith(new ErrorWithStatusCode(409, "No").withHiddenCause(taken()))
        .is(409, "errors: null");
    app.failWith(new ErrorWithStatusCode(409, "No", taken()))
        .is(409, "{detail: 'No', /errors/0/code: TAKEN}");
  }

  @Test
  void mappedValidationKeepsItsViolations() {
    String bad = "{\"lines\": [{\"unit_count\": 0}]}";
    app.failWith(new ConstraintViolationException(app.bean(Validator.class).validate(new Card(""))))
        .is(
            422,
            "{code: BAD_CARD, errors: [{pointer: '#/held_by', code: NOT_BLANK, detail: must not be blank}]}");
    assertThat(app.post("/basket", bad).is(422, "code: BAD_CARD").problem().get("errors"))
        .isEqualTo(
            App.shared(server)
                .post("/basket", bad)
                .is(400, "code: VALIDATION_FAILED")
                .problem()
                .get("errors"));
  }

  @Test
  void validationThatIsMappedToAServerErrorSendsNoViolations() {
    class NotSaved extends ConstraintViolationException {
      NotSaved() {
        super(app.bean(Validator.class).validate(new Card("")));
      }
    }
    ErrorRegistry errors = app.bean(ErrorRegistry.class);
    errors.register(ErrorDefinition.builder("NOT_SAVED").exceptions(NotSaved.class).build());

    app.failWith(new NotSaved()).is(500, "{code: NOT_SAVED, errors: null}");
  }

  @Test
  void signInRouteSendsItsMappedFailure() {
    app.failWith(new LockedException("SECRET")).is(423, "code: LOCKED_OUT");
    app.failWith(new BadCredentialsException("SECRET")).is(401, "code: WRONG_LOGIN");
    app.failWith(new DisabledException("SECRET")).is(401, "{code: DISABLED, detail: Disabled}");
  }

  @Test
  void broadMappingOrAMappersServerErrorLeavesSecurityAlone() {
    for (Throwable error :
        List.of(new CredentialsExpiredException("x"), new AccountExpiredException("x"))) {
      assertThat(app.failWith(error).is(401, "code: UNAUTHORIZED").header("WWW-Authenticate"))
          .startsWith("Basic");
    }
  }

  @Test
  void securityStillChoosesForADenial() {
    String user = "Authorization: Basic " + HttpHeaders.encodeBasicAuth("ann", "pw", UTF_8);
    for (String path : List.of("/guarded", "/admin")) {
      assertThat(app.get(path).is(401, "code: UNAUTHORIZED").header("WWW-Authenticate"))
          .startsWith("Basic");
      app.get(path, user).is(404, "code: NOT_YOURS");
    }
    assertThat(app.get("/form-login/guarded").status()).isEqualTo(302);
  }

  @Test
  void loginThatFailsInAFilterKeepsItsChallenge() {
    Reply reply =
        app.get(
            "/admin", "Authorization: Basic " + HttpHeaders.encodeBasicAuth("nobody", "x", UTF_8));
    reply.is(401, server == Server.NETTY ? "code: UNAUTHORIZED" : "code: WRONG_LOGIN");
    assertThat(reply.header("WWW-Authenticate")).startsWith("Basic");
  }

  @Test
  void listedKeyIsSentUnmasked() {
    app.failWith(
            new ErrorWithStatusCode(429, "x")
                .withInfo(Map.of("tokensLeft", "few", "tokensLeftOver", "some")))
        .is(429, "info: {tokensLeft: few, tokensLeftOver: '***'}");
  }

  @Test
  void logMasksSecretsInsideTexts() {
    try (Logs logs = new Logs()) {
      Throwable root = new IOException("jdbc:h2://db?password=hunter2&ssl=true");
      root.addSuppressed(new IOException("sent Bearer hunter2.a"));
      app.failWith(
          new ErrorWithStatusCode(500, "no pool", root)
              .withPrivateInfo("urls", List.of("amqp://a:hunter2@mq/")));
      assertThat(logs.only()).contains("password=***&ssl=true", "Bearer ***", "amqp://a:***@mq/");
      assertThat(logs.only() + logs.asEcs(0)).doesNotContain("hunter2");
    }
  }

  @Test
  void requiredInfoIsJudgedWhenReported() {
    ErrorRegistry errors = app.bean(ErrorRegistry.class);
    try (Logs logs = new Logs()) {
      app.failWith(errors.get(1001).withInfo("orderId", 4).withExpected(false));
      app.failWith(new CodedException("x", errors.get(1001)).withInfo("orderId", 4));
      app.failWith(errors.get(1001));
      assertThat(logs.lines())
          .filteredOn(line -> line.contains("failed with"))
          .map(line -> line.contains("without its required info"))
          .containsExactly(false, false, true);
    }
  }
}
