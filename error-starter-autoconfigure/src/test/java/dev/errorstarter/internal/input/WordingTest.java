package dev.errorstarter.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Violation;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Server;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpHeaders;
import org.springframework.util.SerializationUtils;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A violation reads as Spring words it, carries its values, and quotes no secret. */
@Tag("server")
class WordingTest {
  private static Apps apps;

  enum Plan {
    FREE,
    TEAM
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = QuotesPassword.class)
  @interface Unlisted {
    String table() default "SECRET";

    int max() default 1;

    String message() default "is listed";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static class QuotesPassword implements ConstraintValidator<Unlisted, Login> {
    @Override
    public boolean isValid(Login login, ConstraintValidatorContext context) {
      context.disableDefaultConstraintViolation();
      context
          .buildConstraintViolationWithTemplate(login.user() + " may not use " + login.password())
          .addConstraintViolation();
      return false;
    }
  }

  @Unlisted(max = 2)
  record Login(String user, String password) {}

  record Address(@NotBlank String city) {}

  record Form(
      @Size(min = 2, message = "{0} is missing") String title,
      @Size(min = 3, message = "{note.short}") String text,
      @Pattern(regexp = "[a-z']{1,}") String handle,
      @Pattern(regexp = "[a-z]+", message = "is odd") String slug,
      @Size(min = 2, max = 12) String name,
      @Size(max = 2) String motto,
      @Size(min = 4, message = "A PIN has {min} digits") String pin,
      @Size(min = 4, message = "${validatedValue} is no code: a code has 4 digits") String code,
      @Size(min = 9, message = "{formatted}") String nick,
      Plan plan,
      @Valid Login login) {}

  record Parcel(
      String note,
      @JsonUnwrapped @Valid Address address,
      @JsonUnwrapped(prefix = "from_") @Valid Address sender) {}

  record SignUp(String user, String password, String pin) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Card.class, name = "card"),
    @JsonSubTypes.Type(value = Cash.class, name = "cash")
  })
  interface Payment {}

  record Card(String number) implements Payment {}

  record Cash(Integer cents) implements Payment {}

  record Town(Integer size, @Size(min = 3) String name) {}

  @RestController
  static class Forms {
    @InitBinder("signUp")
    void addRules(WebDataBinder binder) {
      binder.addValidators(
          org.springframework.validation.Validator.forInstanceOf(
              SignUp.class,
              (form, errors) -> {
                switch (form.user()) {
                  case "global" -> errors.reject("common", new Object[] {form.password()}, null);
                  case "joined" -> errors.reject("listed", form.password() + " is on a list");
                  case "other" ->
                      errors.rejectValue(
                          "user", "same", new Object[] {form.password()}, "must differ from {0}");
                  default ->
                      errors.rejectValue(
                          "pin", "short", new Object[] {4}, "A PIN has 4 digits, or {0}");
                }
              }));
    }

    @PostMapping("/worded")
    void form(@Valid @RequestBody Form form) {}

    @PostMapping("/sign-up")
    void signUp(@Validated @RequestBody SignUp signUp) {}

    @PostMapping("/parcel")
    void parcel(@Valid @RequestBody Parcel parcel) {}

    @PostMapping("/card")
    void card(@RequestBody Card card) {}

    @PostMapping("/town")
    void town(@Valid @RequestBody Town town) {}

    @PostMapping("/towns")
    void towns(@RequestBody List<@Valid Town> towns) {}
  }

  static class UserLanguage implements WebMvcConfigurer, HandlerInterceptor {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(
        HttpServletRequest request, HttpServletResponse response, Object handler) {
      if (request.getHeader("X-Language") != null) {
        LocaleContextHolder.setLocale(Locale.forLanguageTag(request.getHeader("X-Language")));
      }
      return true;
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Forms.class,
                    UserLanguage.class,
                    "spring.messages.basename=wording",
                    "errors.input.all-violations=true"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /worded | {"title":"a"} | {/errors/0/detail: Book title is missing}
      /worded | {"text":"a"} | {/errors/0/detail: "That's too short for text: write 3 letters"}
      /worded | {"handle":"1"} | {/errors/0/detail: 'must match "[a-z'']{1,}"', /errors/0/info/regexp: "[a-z']{1,}"}
      /worded | {"slug":"1"} | {/errors/0/info: null}
      /worded | {"name":"a"} | {/errors/0/info: {min: 2, max: 12}}
      /worded | {"motto":"long"} | {/errors/0/info: {max: 2}}
      /worded | {"plan":"x"} | {/errors/0/info: {allowed: [FREE, TEAM]}}
      /worded | {"pin":"4"} | {/errors/0/detail: A PIN has 4 digits}
      /worded | {"code":"4"} | {/errors/0/detail: '*** is no code: a code has 4 digits'}
      /worded | {"nick":"kim"} | {/errors/0/detail: is not valid}
      /worded | {"login":{"user":"kim","password":"hunter2"}} | {/errors/0/detail: 'kim may not use ***', /errors/0/info: null}
      /sign-up | {"user":"global","password":"hunter2"} | {/errors/0/detail: 'The password *** is too common'}
      /sign-up | {"user":"joined","password":"hunter2"} | {/errors/0/detail: '*** is on a list'}
      /sign-up | {"user":"other","password":"x"} | {/errors/0/detail: 'must differ from ***'}
      /sign-up | {"user":"kim","pin":"4"} | {/errors/0/detail: 'A PIN has 4 digits, or 4'}
      /parcel | {"city":"","from_city":""} | {/errors/0/pointer: '#/city', /errors/1/pointer: '#/from_city'}
      /card | {"kind":"cash"} | {/errors/0/pointer: '#/kind', /errors/0/info: {allowed: [card]}}
      /town | {"size":"x","name":"a"} | {/errors/0/detail: Name a real town, /errors/1/code: TYPE_MISMATCH}
      /towns | [{"size":"x","name":"a"}] | {/errors/0/info: {min: 3}, /errors/1/code: TYPE_MISMATCH}
      """)
  void violationIsWorded(String path, String body, String members) {
    for (Server server : Server.values()) {
      apps.on(server).post(path, body).is(400, members);
    }
  }

  @ParameterizedTest
  @EnumSource
  void translationsUseLabelsAndEachViolationsOwnInfo(Server server) {
    App app = apps.on(server);
    String german = "Accept-Language: de";
    app.post("/worded", "{\"title\":\"a\"}", german)
        .is(400, "/errors/0/detail: Buchtitel is missing");
    app.post("/worded", "{\"plan\":\"x\"}", german)
        .is(400, "/errors/0/detail: 'Erlaubt sind FREE, TEAM'");
    Throwable error =
        new ErrorWithStatusCode(400, null)
            .withInfo("shop", "Bonn")
            .withViolation(
                Violation.ofPointer("a", "TOO_MANY", "x")
                    .withInfo("max", 2)
                    .withInfo("token", "SECRET"))
            .withViolation(Violation.ofPointer("b", "TOO_MANY", "x").withInfo("max", 5));
    app.failWith(error, german)
        .is(
            400,
            "{/errors/0/detail: Höchstens 2 in Bonn, /errors/1/detail: Höchstens 5 in Bonn, /errors/0/info: {max: 2, token: '***'}}");
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void localeThatAnInterceptorSetsBeatsTheBrowsers(Server server) {
    apps.on(server)
        .failWith(conflict(), "X-Language: de", "Accept-Language: en")
        .is(409, "title: Konflikt in Bonn");
  }

  @Test
  void templateIsNoMessageFormatEvenIfAllOtherMessagesAre() {
    try (App app =
        new App(
            Server.TOMCAT,
            "spring.messages.basename=wording",
            "spring.messages.always-use-message-format=true")) {
      app.failWith(conflict(), "Accept-Language: de").is(409, "title: Konflikt in Bonn");
    }
  }

  @Test
  void valueThatStrictCreatorsMissIsRequired() {
    for (String feature : List.of("missing", "null")) {
      try (App app =
          new App(
              Server.TOMCAT,
              Forms.class,
              "spring.jackson.deserialization.fail-on-" + feature + "-creator-properties=true")) {
        app.post("/town", "{\"size\":1}")
            .is(400, "{/errors/0/pointer: '#/name', /errors/0/code: REQUIRED}");
      }
    }
  }

  @Test
  void infoIsReadFromAnotherServiceAndSurvivesSerialization() {
    byte[] body = apps.on(Server.NETTY).post("/worded", "{\"name\":\"a\"}").body().getBytes(UTF_8);
    RemoteError remote =
        SerializationUtils.clone(RemoteErrors.decode(400, HttpHeaders.EMPTY, body));
    assertThat(remote.getViolations().get(0).info()).isEqualTo(Map.of("min", 2, "max", 12));
    apps.on(Server.TOMCAT).failWith(remote.passOn()).is(400, "/errors/0/info: {min: 2, max: 12}");

    Violation own =
        Violation.ofParameter("at", "FAR", "is far").withInfo("nearest", new Address("Bonn"));
    apps.on(Server.TOMCAT)
        .failWith(SerializationUtils.clone(new ErrorWithStatusCode(400, null).withViolation(own)))
        .is(400, "/errors/0/info: {nearest: {city: Bonn}}");
  }

  private static Throwable conflict() {
    return new ErrorWithStatusCode(409, null).withInfo("shop", "Bonn");
  }
}
