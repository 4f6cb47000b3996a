package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.errorstarter.Violation;
import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.hibernate.validator.constraints.LuhnCheck;
import org.hibernate.validator.constraints.time.DurationMin;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer;
import org.springframework.boot.validation.autoconfigure.ValidatorAdapter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.util.context.Context;

/** The app's validators work as they do without the starter, and their texts are safe to send. */
@Tag("server")
class ValidationTest {
  private static final AtomicInteger INTERPOLATIONS = new AtomicInteger();
  private static volatile List<String> fields = List.of();
  private static Apps apps;

  interface Strict {}

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = RejectsAll.class)
  @interface Rejected {
    String message() default "{given} is refused";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  static class RejectsAll implements ConstraintValidator<Rejected, String> {
    @Override
    public boolean isValid(String value, ConstraintValidatorContext context) {
      if (value != null) {
        context
            .unwrap(HibernateConstraintValidatorContext.class)
            .addMessageParameter("given", value);
      }
      return value == null;
    }
  }

  record Form(
      @DecimalMin(value = "1.5", inclusive = false) BigDecimal amount,
      @DurationMin(minutes = 5) Duration time,
      @Min(value = 2, message = "needs {value} seat${value > 1 ? 's' : ''}") Integer seats,
      @Size(max = 1, message = "${validatedValue[1]} is one too many") List<String> tags,
      @Size(min = 2, message = "{field} is too short") String name,
      @LuhnCheck String card,
      @Rejected String iban,
      @Rejected String ibanCountry,
      @Valid Form inner) {}

  record Nested(String name, Nested next) {}

  record SignUp(String iban, String password, Integer secretNumber, String tokenKind) {}

  record Labels(Map<String, @NotBlank(groups = Strict.class) String> labels) {}

  public static class Part {
    Part(int first) {}

    Part(String second) {}

    public void setName(String name) {}
  }

  public static class Machine {
    public Part getPart() {
      return null;
    }

    public void setPart(Part part) {}
  }

  /** Names the property by the way that Hibernate Validator documents. */
  record FieldNames(MessageInterpolator standard) implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return interpolate(template, context, LocaleContextHolder.getLocale());
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
      INTERPOLATIONS.incrementAndGet();
      Object path = context.unwrap(HibernateMessageInterpolatorContext.class).getPropertyPath();
      return standard.interpolate(template.replace("{field}", path.toString()), context, locale);
    }
  }

  @RestController
  static class Forms {
    @Bean
    static ValidationConfigurationCustomizer fieldNames() {
      return setup ->
          setup.messageInterpolator(new FieldNames(setup.getDefaultMessageInterpolator()));
    }

    @Bean
    static StaticMessageSource messageSource() {
      StaticMessageSource messages = new StaticMessageSource();
      messages.addMessage("weak", Locale.ROOT, "{0} is too easy to guess");
      return messages;
    }

    @Bean
    static ErrorListener fieldRecorder() {
      return (problem, request) ->
          fields = request.getViolations().stream().map(Violation::getField).toList();
    }

    @InitBinder("form")
    void castValidator(WebDataBinder binder) {
      binder.replaceValidators(((ValidatorAdapter) binder.getValidator()).getTarget());
    }

    @InitBinder("signUp")
    void addRules(WebDataBinder binder) {
      binder.addValidators(
          Validator.forInstanceOf(
              SignUp.class,
              (form, errors) -> {
                errors.rejectValue("iban", "checkDigit", form.iban() + " is no IBAN");
                errors.rejectValue("password", "weak", new Object[] {form.password()}, null);
                errors.rejectValue(
                    "secretNumber", "weak", new Object[] {form.secretNumber()}, null);
                errors.rejectValue("tokenKind", "weak", new Object[] {form.tokenKind()}, null);
              }));
    }

    @PostMapping("/checked")
    void checked(@Valid @RequestBody Form form) {}

    @PostMapping("/sign-up")
    void signUp(@Validated @RequestBody SignUp signUp) {}

    @PostMapping("/strict")
    void strict(@Validated(Strict.class) @RequestBody Labels labels) {}

    @PostMapping("/own-path")
    void ownPath(@Valid @RequestBody Labels labels) {
      new BeanWrapperImpl(labels).getPropertyValue("labels[a]b]");
    }

    @GetMapping("/own-conversion")
    void ownConversion(Integer count) {
      new SimpleTypeConverter().convertIfNecessary("many", Integer.class);
    }

    @GetMapping("/nested")
    void nested(Nested nested) {}

    @GetMapping("/machine")
    void machine(Machine machine) {}

    @GetMapping("/attribute")
    void attribute(@RequestAttribute String tenant) {}
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Forms.class,
                    "errors.masked-keys=iban",
                    "errors.unmasked-keys=tokenKind,ibanCountry",
                    "errors.definitions.VALIDATION_FAILED.exceptions="
                        + "jakarta.validation.ConstraintViolationException"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  private static void assertDetail(App app, String body, String detail, String... headers) {
    try (Logs logs = new Logs()) {
      assertThat(app.post("/checked", body, headers).problem().at("/errors/0/detail").asString())
          .isEqualTo(detail);
      assertThat(logs.only()).startsWith("DEBUG");
    }
  }

  @ParameterizedTest
  @EnumSource
  void expressionsAndOwnInterpolatorsLogNoWarning(Server server) {
    App app = apps.on(server);
    assertDetail(app, "{\"amount\": 1}", "must be greater than 1.5");
    assertDetail(app, "{\"time\": \"PT1M\"}", "must be longer than or equal to 5 minutes");
    assertDetail(app, "{\"seats\": 1}", "needs 2 seats");
    assertDetail(app, "{\"tags\": [\"a\", \"b\"]}", "is not valid");
    assertDetail(app, "{\"name\": \"a\"}", "name is too short");
    assertDetail(app, "{\"inner\": {\"name\": \"a\"}}", "inner.name is too short");
  }

  @ParameterizedTest
  @EnumSource
  void onlyTheValidatorWordsAMessageInTheLocaleThatSpringGaveIt(Server server) {
    INTERPOLATIONS.set(0);
    Reply reply = apps.on(server).post("/checked", "{\"amount\": 1}", "Accept-Language: de");
    reply.is(
        400,
        "{/errors/0/detail: muss größer 1.5 sein, /errors/0/info: {value: '1.5', inclusive: false}}");
    assertThat(reply.header("Content-Language")).isEqualTo("de");
    assertThat(INTERPOLATIONS).hasValue(1);
  }

  @ParameterizedTest
  @EnumSource
  void valueThatABundlesTextQuotesIsMasked(Server server) {
    assertDetail(
        apps.on(server),
        "{\"card\": \"4111111111111112\"}",
        "the check digit for *** is invalid, Luhn Modulo 10 checksum failed");
  }

  @ParameterizedTest
  @EnumSource
  void appsMaskedAndUnmaskedKeysHoldInEveryValidatorsText(Server server) {
    App app = apps.on(server);
    assertDetail(app, "{\"iban\": \"XX00\"}", "*** is refused");
    assertDetail(app, "{\"inner\": {\"ibanCountry\": \"XX\"}}", "XX is refused");
    app.post(
            "/sign-up",
            """
            {"iban": "XX00", "password": "hunter2", "secretNumber": 12345, "tokenKind": "paper"}""")
        .is(
            400,
            """
            {/errors/0/detail: '*** is no IBAN', /errors/1/detail: '*** is too easy to guess',
             /errors/2/detail: '*** is too easy to guess', /errors/3/detail: paper is too easy to guess}
            """);
  }

  @ParameterizedTest
  @EnumSource
  void keyThatSpringCannotRecordIsOneInvalid(Server server) {
    assumeTrue(
        ClassUtils.isPresent("org.springframework.beans.InvalidPropertyPathException", null),
        "Spring 7.0 records any key");
    apps.on(server)
        .post("/strict", "{\"labels\": {\"a]b\": \"\", \"plain\": \"\"}}")
        .is(400, "errors: [{code: INVALID, detail: is not valid}]");
  }

  @ParameterizedTest
  @EnumSource
  void appsOwnBindingMistakesAreNotTheClients(Server server) {
    App app = apps.on(server);
    app.post("/own-path", "{\"labels\": {\"a]b\": \"\"}}").is(500, "code: UNKNOWN_ERROR");
    app.get("/own-conversion?count=1").is(500, "code: UNKNOWN_ERROR");
    app.get("/machine?part.name=a").is(500, "code: UNKNOWN_ERROR");
    assertThat(app.get("/attribute").problem().has("errors")).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void nameThatIsNestedTooDeeplyIsTheClientsMistake(Server server) {
    assumeTrue(
        new BeanWrapperImpl(new WebDataBinder(null)).isWritableProperty("maxNestedPathDepth"),
        "the limit came with Spring 7.1");
    apps.on(server)
        .get("/nested?" + "next.".repeat(120) + "name=a")
        .is(400, "code: VALIDATION_FAILED");
  }

  @ParameterizedTest
  @EnumSource
  void violationsHaveTheFieldsThatSpringGaveThem(Server server) {
    App app = apps.on(server);
    app.post("/basket", "{\"lines\": [{\"unit_count\": 0}]}");
    assertThat(fields).containsExactly("lines[0].unitCount");
    app.post("/lines?page=0", "[{\"unit_count\": 0}]");
    assertThat(fields).containsExactly("page", "unitCount");
    app.get("/values?per_page=0", "X-Tenant: a");
    assertThat(fields).containsExactly("tenant", "perPage");
    app.get("/values?per_page=x");
    assertThat(fields).containsExactly("per_page");
    app.get("/search?per_page=0");
    assertThat(fields).containsExactly("perPage");
    app.get("/search?since=x");
    assertThat(fields).containsExactly("since");
    app.get("/proxied?per_page=0");
    assertThat(fields).containsExactly("proxied.perPage");
    app.get("/service");
    assertThat(fields).containsExactly("check.count");
  }
}
