package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintTarget;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import jakarta.validation.constraintvalidation.SupportedValidationTarget;
import jakarta.validation.constraintvalidation.ValidationTarget;
import java.io.EOFException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.sql.SQLSyntaxErrorException;
import java.util.Locale;
import java.util.Objects;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What a validator's own texts and a wrapped failure must not give away or hide. */
@Tag("server")
class DoubtfulInputTest {

  @Target({ElementType.FIELD, ElementType.METHOD})
  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = Refuses.class)
  @interface Known {
    String table() default "SECRET";

    String message() default "{value} is no password that we take";

    ConstraintTarget validationAppliesTo() default ConstraintTarget.IMPLICIT;

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  @SupportedValidationTarget({ValidationTarget.ANNOTATED_ELEMENT, ValidationTarget.PARAMETERS})
  public static class Refuses implements ConstraintValidator<Known, Object> {

    @Override
    public boolean isValid(Object value, ConstraintValidatorContext context) {
      context
          .unwrap(HibernateConstraintValidatorContext.class)
          .addMessageParameter("value", value instanceof Object[] all ? all[0] : value);
      return value == null;
    }
  }

  static class Login {
    @Known public String name;
    @Known public String password;

    @jakarta.validation.constraints.Pattern(regexp = "SECRET")
    public String ticket;

    @Override
    public String toString() {
      return password;
    }
  }

  record Customer(String id) {

    public static Customer valueOf(String id) {
      throw switch (id) {
        case "sql" -> new RuntimeException(new SQLSyntaxErrorException());
        case "eof" -> new RuntimeException(new EOFException());
        default -> new CodedException("Loading", new IllegalStateException());
      };
    }
  }

  record Broken(String name) {

    Broken {
      Objects.requireNonNull(name);
    }
  }

  @RestController
  static class Logins {

    @Bean
    static MessageSource messageSource() {
      StaticMessageSource messages = new StaticMessageSource();
      messages.addMessage("Pattern.ticket", Locale.ENGLISH, "is no ticket");
      return messages;
    }

    @PostMapping("/login")
    void login(@Valid @RequestBody Login login) {}

    @PostMapping("/cross")
    @Known
    void cross(@RequestBody Login login, @RequestParam("user") @Size(min = 5) String user) {}

    @PostMapping("/broken")
    void broken(@RequestBody Broken body) {}

    @GetMapping("/customer")
    void customer(@RequestParam("id") Customer customer) {}

    @GetMapping("/stored")
    void stored() throws Exception {
      BindingResult row = new BeanPropertyBindingResult(new Login(), "row");
      row.reject("bad");
      throw new IllegalStateException(
          new MethodArgumentNotValidException(
              new MethodParameter(getClass().getDeclaredMethod("stored"), -1), row));
    }
  }

  private static App app;

  @BeforeAll
  static void start() {
    app =
        new App(
            Server.TOMCAT,
            Logins.class,
            "errors.definitions.UNREADABLE.status=400",
            "errors.definitions.UNREADABLE.exceptions="
                + HttpMessageNotReadableException.class.getName());
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /login | {"name": "{0} {1}"} | name {1} is no password that we take
      /login | {"password": "password"} | password is no password that we take
      /login | {"ticket": "x"} | is no ticket
      /cross?user=bob | {"password": "SECRET"} | is not valid
      """)
  void textGivesNothingAway(String path, String body, String detail) {
    assertThat(app.post(path, body, "Accept-Language: en").is(400, "{}").body())
        .contains(detail)
        .doesNotContain("SECRET");
  }

  @Test
  void bugIsNeverQuiet() {
    try (Logs logs = new Logs()) {
      app.get("/customer?id=sql").is(400, "{}");
      app.get("/customer?id=eof").is(400, "{}");
      app.get("/customer?id=coded").is(400, "{}");
      app.post("/broken", "{}").is(400, "{code: UNREADABLE}");
      app.get("/stored").is(500, "{}");

      assertThat(logs.lines())
          .map(line -> line.split(" ")[0])
          .containsExactly("WARN", "WARN", "WARN", "WARN", "ERROR");
    }
  }
}
