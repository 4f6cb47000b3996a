package dev.errorstarter.rig;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.errorstarter.ErrorWithStatusCode;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Import;
import org.springframework.validation.BindException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.json.JsonMapper;

/** Handlers with every kind of input. */
@RestController
@Import({InputRoutes.Proxied.class, InputRoutes.Checker.class})
public class InputRoutes {
  enum Speed {
    SLOW,
    @JsonProperty("very-fast")
    FAST
  }

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Line(@Min(1) Integer unitCount) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
  interface Payment {}

  record Card(@JsonProperty("no") @Size(min = 4) String number) implements Payment {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes(@JsonSubTypes.Type(value = Box.class, name = "box"))
  interface Wrapping {}

  record Box(@Min(1) Integer size) implements Wrapping {}

  static class Address {
    @Size(min = 2)
    public String city;
  }

  record Sku(String value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Sku {
      if (!value.startsWith("S")) {
        throw new ErrorWithStatusCode(422, "Not a SKU").withCode("BAD_SKU");
      }
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = InOrder.class)
  @interface Ascending {
    String message() default "must begin before it ends";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  static class InOrder implements ConstraintValidator<Ascending, Span> {
    @Override
    public boolean isValid(Span span, ConstraintValidatorContext context) {
      return span.from() < span.to();
    }
  }

  @Ascending
  record Span(int from, int to) {}

  static class Login {
    @NotBlank private final String userName;
    @AssertTrue private boolean isAccepted;

    @JsonCreator
    Login(@JsonProperty("user_name") String name) {
      userName = name;
    }

    public boolean isAccepted() {
      return isAccepted;
    }

    public void setAccepted(boolean accepted) {
      isAccepted = accepted;
    }
  }

  @JsonDeserialize(builder = Built.Builder.class)
  record Built(@NotBlank String firstName) {
    static class Builder {
      private String name;

      @JsonProperty("first_name")
      public Builder withFirstName(String firstName) {
        name = firstName;
        return this;
      }

      public Built build() {
        return new Built(name);
      }
    }
  }

  static class Ids {
    private List<Integer> ids;

    public List<Integer> getIds() {
      return ids;
    }

    public void setIds(List<Integer> ids) {
      this.ids = ids;
    }
  }

  record IdsRecord(List<Integer> ids) {}

  static class Basket {
    @Valid public Login login;
    @Valid public Built built;

    @JsonProperty("e/mail")
    @Email(message = "${validatedValue} is no address")
    public String email;

    public List<@Valid Line> lines;
    public Map<String, @Valid Line> extras;
    public List<@NotBlank String> tags;

    @Valid
    @JsonUnwrapped(prefix = "ship_")
    public Address address;

    @Valid public Payment payment;
    @Valid public Wrapping wrapping;
    @Valid public Span span;
    public Speed speed;
    public LocalDate day;
    public Sku sku;
  }

  record Search(@BindParam("per_page") @Min(1) Integer perPage, LocalDate since) {}

  record Exact(@Min(1) int count) {}

  private final Checker checker;

  InputRoutes(Checker checker) {
    this.checker = checker;
  }

  @PostMapping(path = "/basket", consumes = "application/json")
  void basket(@Valid @RequestBody Basket basket) {}

  @PostMapping("/lines")
  void lines(
      @RequestBody List<@Valid Line> lines, @RequestParam(defaultValue = "1") @Min(1) int page) {}

  @GetMapping("/values")
  void values(
      @RequestParam("per_page") @Min(1) int perPage,
      @RequestHeader(name = "X-Tenant", required = false) @Size(min = 2) String tenant,
      @CookieValue(name = "theme", required = false) @Size(min = 2) String theme,
      @RequestParam(required = false) Speed speed) {}

  @GetMapping("/header")
  void header(@RequestHeader("X-Tenant") String tenant) {}

  @GetMapping("/search")
  void search(@Valid Search search) {}

  @PostMapping("/form")
  void form(@Valid Search search) {}

  @PostMapping("/parts")
  void parts(@Valid @RequestPart("line") Line line) {}

  @GetMapping("/ids")
  void ids(Ids ids) {}

  @GetMapping("/ids-record")
  void idsRecord(IdsRecord ids) {}

  @GetMapping("/ids-list")
  void idsList(@RequestParam List<Integer> ids) {}

  @PostMapping("/rethrown")
  void rethrown(@Valid @RequestBody Line line, BindingResult result) throws BindException {
    throw new BindException(result);
  }

  @GetMapping("/service")
  void service() {
    checker.check(0);
  }

  @GetMapping("/parse")
  void parse() {
    JsonMapper.shared().readValue("{\"count\": \"SECRET\"}", Exact.class);
  }

  @GetMapping("/result")
  @Size(max = 1)
  String result() {
    return "SECRET";
  }

  @Validated
  static class Checker {
    public void check(@Min(1) int count) {}
  }

  @Validated
  @RestController
  static class Proxied {
    @GetMapping("/proxied")
    public void proxied(@RequestParam("per_page") @Min(1) int perPage) {}
  }
}
