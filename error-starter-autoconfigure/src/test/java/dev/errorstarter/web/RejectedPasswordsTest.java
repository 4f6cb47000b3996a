package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.convert.converter.Converter;
import org.springframework.http.HttpStatus;
import org.springframework.validation.BindException;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * A rejected value reaches neither the client nor the log, whoever validates and whatever decides.
 */
@Tag("server")
class RejectedPasswordsTest {
  private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
  private static final String PASSWORD = "hunter2";
  private static Apps apps;

  record Login(@Size(min = 12, message = "${validatedValue} is too short") String password) {}

  record Formatted(
      @Size(min = 12, message = "${formatter.format('%S', validatedValue)} is too short")
          String pin) {}

  record Plan(String name, int price) {}

  record Signup(@Size(min = 12) String password, Plan plan) {}

  static class Plans implements Converter<String, Plan> {
    @Override
    public Plan convert(String name) {
      throw new ErrorWithStatusCode(404, "No such plan");
    }
  }

  @RestController
  static class Accounts {
    private final Validator second = Validation.buildDefaultValidatorFactory().getValidator();

    @Bean
    static Validator ownValidator() {
      return Validation.buildDefaultValidatorFactory().getValidator();
    }

    @InitBinder("other")
    void useSecondValidator(WebDataBinder binder) {
      binder.replaceValidators(new SpringValidatorAdapter(second));
    }

    @PostMapping("/own-validator")
    void own(@Valid @RequestBody Login login) {}

    @PostMapping("/second-validator")
    void other(@Valid @ModelAttribute("other") Login login) {}

    @PostMapping("/expression")
    void expression(@Valid @RequestBody Formatted login) {}

    @PostMapping("/converter-decides")
    void signup(@Valid Signup signup) {}

    @PostMapping("/wrapper-decides")
    void wrapped(@RequestBody Login login) {
      BindException rejected = new BindException(login, "login");
      new SpringValidatorAdapter(second).validate(login, rejected);
      throw new ErrorWithStatusCode(422, "Not accepted")
          .withHiddenCause(rejected)
          .withExpected(false);
    }

    @PostMapping("/status-decides")
    void status(@RequestBody Login login) {
      throw new ResponseStatusException(
          HttpStatus.BAD_GATEWAY,
          "Not stored",
          new ConstraintViolationException(second.validate(login)));
    }

    @PostMapping("/nothing-decides")
    void service(@RequestBody Login login) {
      throw new ConstraintViolationException(second.validate(login));
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(server -> List.of(Accounts.class, Plans.class, "errors.logging.stack-interval=0"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  static Stream<Arguments> rejections() {
    String json = "Content-Type: application/json";
    String login = "{\"password\": \"" + PASSWORD + "\"}";
    return Stream.of(Server.values())
        .flatMap(
            server ->
                Stream.of(
                    Arguments.of(
                        server,
                        "/own-validator",
                        json,
                        login,
                        400,
                        "/errors/0/detail: '*** is too short'"),
                    Arguments.of(
                        server,
                        "/second-validator",
                        FORM,
                        "password=" + PASSWORD,
                        400,
                        "/errors/0/detail: '*** is too short'"),
                    Arguments.of(
                        server,
                        "/expression",
                        json,
                        login.replace("password", "pin"),
                        400,
                        "/errors/0/pointer: '#/pin'"),
                    Arguments.of(
                        server,
                        "/converter-decides",
                        FORM,
                        "plan=x&password=" + PASSWORD,
                        404,
                        "detail: No such plan"),
                    Arguments.of(
                        server, "/wrapper-decides", json, login, 422, "detail: Not accepted"),
                    Arguments.of(server, "/status-decides", json, login, 502, "detail: null"),
                    Arguments.of(
                        server, "/nothing-decides", json, login, 500, "code: UNKNOWN_ERROR")));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("rejections")
  void rejectedValueStaysInside(
      Server server, String path, String type, String body, int status, String members) {
    try (Logs logs = new Logs()) {
      Reply reply = apps.on(server).post(path, body, type).is(status, members);
      assertThat(reply.body()).doesNotContainIgnoringCase(PASSWORD);
      assertThat(logs.only()).contains(path).doesNotContainIgnoringCase(PASSWORD);
    }
  }
}
