package dev.errorstarter.internal.input.allviolations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.OpenApps;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** With {@code errors.input.all-violations}, one response names every mistake and no other. */
@Tag("server")
@ParameterizedClass(name = "{0}")
@EnumSource(Server.class)
record AllViolationsTest(Server server) {
  private static final AtomicInteger HANDLED = new AtomicInteger();
  private static final AtomicInteger CONSTRUCTED = new AtomicInteger();
  private static final AtomicInteger VALIDATED = new AtomicInteger();
  private static App app;

  interface Strict {}

  record Line(
      @NotBlank String sku, @JsonAlias("qty") @JsonProperty("unit_count") @Positive int count) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
  interface Payment {}

  record Card(@NotNull Integer number, @Size(max = 2) String holder) implements Payment {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes(@JsonSubTypes.Type(value = Post.class, name = "post"))
  interface Delivery {}

  record Post(@NotNull Integer zip, @Positive Integer days) implements Delivery {}

  static class CentsDeserializer extends ValueDeserializer<Long> {
    @Override
    public Long deserialize(JsonParser parser, DeserializationContext context) {
      return Long.valueOf(parser.getString().replace(".", ""));
    }
  }

  record Order(
      @Size(max = 3) String name,
      @NotNull(groups = Strict.class) String reference,
      LocalDate due,
      @Size(max = 2) List<@NotNull @Valid Line> lines,
      @Valid Payment payment,
      @Valid Delivery delivery,
      @JsonDeserialize(using = CentsDeserializer.class) Long price,
      Map<Integer, @Positive Integer> stock,
      int[] slots,
      String note) {
    Order {
      CONSTRUCTED.incrementAndGet();
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = BothOrNeither.class)
  @interface Paired {
    String message() default "needs a start";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static class BothOrNeither implements ConstraintValidator<Paired, Stay> {
    @Override
    public boolean isValid(Stay stay, ConstraintValidatorContext context) {
      context.disableDefaultConstraintViolation();
      context
          .buildConstraintViolationWithTemplate("needs a start")
          .addPropertyNode("to")
          .addConstraintViolation();
      return (stay.from() == null) == (stay.to() == null);
    }
  }

  @Paired
  record Stay(Integer from, Integer to, @NotBlank String guest) {}

  record Range(Integer from, Integer to, @NotBlank String label) {
    @AssertTrue
    boolean isAscending() {
      return from > 0 && from < to;
    }
  }

  record Guarded(Integer id, @NotBlank String label) {
    Guarded {
      Objects.requireNonNull(id);
    }
  }

  static class Bean {
    public Integer size;
    private Integer from;

    public void setFrom(Integer from) {
      this.from = from;
    }

    public void setTo(int to) {
      if (to < from) {
        throw new IllegalArgumentException("SECRET");
      }
    }
  }

  record Boxed(Integer count) {
    @AssertTrue
    boolean isWholeBoxes() {
      VALIDATED.incrementAndGet();
      return count % 6 == 0;
    }
  }

  record Unchecked(Integer count) {
    @AssertTrue
    boolean isEven() {
      return 6 / count > 0;
    }
  }

  record Boxes(List<@Valid Boxed> boxes, @Valid Unchecked odd) {}

  record Signed(String text, Integer size, Integer copies) {}

  /** Keeps the raw body, as for a signature, and needs its own message back. */
  @ControllerAdvice
  static class RawBody extends RequestBodyAdviceAdapter {
    record Kept(HttpHeaders getHeaders, byte[] bytes) implements HttpInputMessage {
      @Override
      public InputStream getBody() {
        return new ByteArrayInputStream(bytes);
      }
    }

    @Override
    public boolean supports(
        MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
      return type == Signed.class;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
        HttpInputMessage message,
        MethodParameter parameter,
        Type type,
        Class<? extends HttpMessageConverter<?>> converter)
        throws IOException {
      return new Kept(message.getHeaders(), message.getBody().readAllBytes());
    }

    @Override
    public Object afterBodyRead(
        Object body,
        HttpInputMessage message,
        MethodParameter parameter,
        Type type,
        Class<? extends HttpMessageConverter<?>> converter) {
      return new Signed(((Signed) body).text(), ((Kept) message).bytes().length, null);
    }
  }

  static class Viewed {
    @JsonView(Strict.class)
    public Integer shown;

    @JsonView(Payment.class)
    public Integer hidden;
  }

  @RestController
  static class Desk {
    @PostMapping("/order")
    String order(@Valid @RequestBody Order order) {
      HANDLED.incrementAndGet();
      return order.note();
    }

    @PostMapping("/draft")
    void draft(@RequestBody Order order) {}

    @PostMapping("/strict")
    void strict(@Validated(Strict.class) @RequestBody Order order) {}

    @PostMapping("/entity")
    void entity(HttpEntity<Order> order) {}

    @PostMapping("/optional")
    void optional(@RequestBody Optional<Order> order) {}

    @PostMapping("/lines")
    void lines(@RequestBody List<@Valid Line> lines) {}

    @PostMapping("/stay")
    void stay(@Valid @RequestBody Stay stay) {}

    @PostMapping("/range")
    void range(@Valid @RequestBody Range range) {}

    @PostMapping("/guarded")
    void guarded(@Valid @RequestBody Guarded guarded) {}

    @PostMapping("/bean")
    void bean(@RequestBody Bean bean) {}

    @PostMapping("/boxes")
    void boxes(@Valid @RequestBody Boxes boxes) {}

    @PostMapping("/signed")
    String signed(@RequestBody Signed note) {
      return note.text() + " " + note.size();
    }

    @PostMapping("/viewed")
    void viewed(@JsonView(Strict.class) @RequestBody Viewed viewed) {}
  }

  @BeforeParameterizedClassInvocation
  static void start(Server server) {
    app =
        OpenApps.start(
            server,
            Desk.class,
            RawBody.class,
            "errors.input.all-violations=true",
            "errors.limits.errors=10",
            "spring.jackson.deserialization.fail-on-unknown-properties=true");
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /order | {"name":"long","due":"x","lines":[{"sku":"","unit_count":"x"},7]} | due TYPE_MISMATCH, lines/0/sku NOT_BLANK, lines/0/unit_count TYPE_MISMATCH, lines/1 TYPE_MISMATCH, name SIZE
          /draft | {"name":"long","due":"x","slots":[1,"x",null]} | due TYPE_MISMATCH, slots/1 TYPE_MISMATCH, slots/2 REQUIRED
          /strict | {"name":"long","due":"x"} | due TYPE_MISMATCH, reference NOT_NULL
          /entity | {"due":"x","name":[]} | due TYPE_MISMATCH, name TYPE_MISMATCH
          /order | {"lines":[{"qty":"x","sku":""},{"sku":"a","qty":null}]} | lines/0/sku NOT_BLANK, lines/0/unit_count TYPE_MISMATCH, lines/1/unit_count REQUIRED
          /order | {"lines":[{},{ "sku" : "a" }]} | lines/0/sku NOT_BLANK, lines/0/unit_count REQUIRED, lines/1/unit_count REQUIRED
          /order | {"lines":[1,2,3]} | lines SIZE, lines/0 TYPE_MISMATCH, lines/1 TYPE_MISMATCH, lines/2 TYPE_MISMATCH
          /order | {"payment":{"number":"x","holder":"long","type":"card"}} | payment/holder SIZE, payment/number TYPE_MISMATCH
          /order | {"payment":{"type":"cash"},"name":"long"} | name SIZE, payment/type TYPE_MISMATCH
          /order | {"delivery":{"post":{"zip":"x","days":0}}} | delivery/post/days POSITIVE, delivery/post/zip TYPE_MISMATCH
          /order | {"due":"x","price":"1.x","name":"long"} | due TYPE_MISMATCH, name SIZE, price INVALID
          /order | {"stock":{"x":1, "2":0, "y":1}} | stock/2 POSITIVE, stock/x TYPE_MISMATCH, stock/y TYPE_MISMATCH
          /order | {"a":1,"name":"long","b":{"c":[]}} | a UNKNOWN_PROPERTY, b UNKNOWN_PROPERTY, name SIZE
          /order | {"note":"é€","due":"x","name":"long"} | due TYPE_MISMATCH, name SIZE
          /order | {"due":"x","name":[],"note": | due TYPE_MISMATCH, name TYPE_MISMATCH
          /lines | [{"sku":"","unit_count":1},{"sku":"a","unit_count":"x"}] | 0/sku NOT_BLANK, 1/unit_count TYPE_MISMATCH
          /stay | {"from":"x","to":2,"guest":""} | from TYPE_MISMATCH, guest NOT_BLANK
          /range | {"from":"x","to":2,"label":""} | from TYPE_MISMATCH, label NOT_BLANK
          /guarded | {"id":"x","label":""} | id TYPE_MISMATCH, label NOT_BLANK
          /bean | {"from":"x","to":2,"size":"x"} | from TYPE_MISMATCH, size TYPE_MISMATCH
          /viewed | {"shown":"x","hidden":"x"} | shown TYPE_MISMATCH
          """)
  void listsEachMistakeOnceAndBlamesNothingElse(String path, String body, String expected) {
    int handled = HANDLED.get();
    Reply reply = app.post(path, body).is(400, "{code: VALIDATION_FAILED, truncated: null}");
    assertThat(String.join(", ", violationsOf(reply))).isEqualTo(expected);
    assertThat(HANDLED).hasValue(handled);
  }

  @Test
  void optionalBodyIsSearchedToo() {
    assertThat(violationsOf(app.post("/optional", "{\"due\":\"x\",\"name\":[]}")))
        .containsExactly("due TYPE_MISMATCH", "name TYPE_MISMATCH");
  }

  @Test
  void goodBodyOfAnySizeIsReadOnce() {
    String note = "n".repeat(100_000);
    CONSTRUCTED.set(0);
    assertThat(app.post("/order", "{\"note\":\"" + note + "\"}").body()).isEqualTo(note);
    assertThat(CONSTRUCTED).hasValue(1);
  }

  @Test
  void mistakesAreFoundUpToTheLimitOfTheBody() {
    String body = "{\"due\":\"x\",\"note\":\"%s\",\"name\":[]}";
    int room = RecordedBody.MAX_BYTES - body.formatted("").length();
    Reply whole = app.post("/order", body.formatted("n".repeat(room))).is(400, "{truncated: null}");
    assertThat(violationsOf(whole)).containsExactly("due TYPE_MISMATCH", "name TYPE_MISMATCH");
    Reply cut =
        app.post("/order", body.formatted("n".repeat(room + 20))).is(400, "{truncated: true}");
    assertThat(violationsOf(cut)).containsExactly("due TYPE_MISMATCH");
  }

  @Test
  void firstMistakeIsNamedEvenBeyondTheLimitOfTheBody() {
    app.post("/order", "{\"note\":\"" + "n".repeat(70_000) + "\",\"due\":\"x\"}")
        .is(400, "{truncated: true, /errors/0/pointer: '#/due', /errors/1: null}");
  }

  @Test
  void searchEndsAtTheLimitOfErrors() {
    String slots = "{\"slots\":[%s]}";
    app.post("/order", slots.formatted(String.join(",", Collections.nCopies(10_000, "\"x\""))))
        .is(400, "{truncated: true, /errors/9/pointer: '#/slots/9', /errors/10: null}");
    app.post("/order", slots.formatted(String.join(",", Collections.nCopies(10, "\"x\""))))
        .is(400, "{truncated: null, /errors/9/pointer: '#/slots/9'}");
  }

  @Test
  void manyWrongTypesDoNotMultiplyTheValidations() {
    VALIDATED.set(0);
    String boxes = String.join(",", Collections.nCopies(9, "{\"count\":\"x\"}"));
    app.post("/boxes", "{\"boxes\":[" + boxes + ",{\"count\":5}]}")
        .is(400, "{truncated: null, /errors/9/code: ASSERT_TRUE}");
    // The first validation ends at the first null, and the second asks each box.
    assertThat(VALIDATED).hasValue(11);
  }

  @Test
  void validatorThatTakesNoPlaceholderTruncatesTheAnswer() {
    app.post("/boxes", "{\"odd\":{\"count\":\"x\"}}")
        .is(400, "{truncated: true, /errors/0/code: TYPE_MISMATCH}");
  }

  @Test
  void appsAdviceGetsItsOwnMessageAndItsBodyIsSearched() {
    assertThat(app.post("/signed", "{\"text\":\"hi\"}").body())
        .isEqualTo(server == Server.NETTY ? "hi null" : "hi 13");
    assertThat(violationsOf(app.post("/signed", "{\"size\":\"x\",\"copies\":\"y\"}")))
        .containsExactly("copies TYPE_MISMATCH", "size TYPE_MISMATCH");
  }

  @Test
  void malformedJsonStaysMalformed() {
    app.post("/order", "{]").is(400, "{code: MALFORMED_BODY}");
  }

  static List<String> violationsOf(Reply reply) {
    return reply
        .problem()
        .get("errors")
        .valueStream()
        .map(
            error ->
                error.get("pointer").asString().substring(2) + " " + error.get("code").asString())
        .toList();
  }
}
