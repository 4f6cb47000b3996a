package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.errorstarter.client.RemoteError;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

/**
 * Errors that a release has serialized keep their values, and so do those that today's code has.
 */
@ParameterizedClass(name = "written by {0}")
@ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0", "2.0.0", "today"})
record SerializedErrorsTest(String writer) {

  @Test
  void codedErrorKeepsItsValues() throws Exception {
    CodedException error = read("coded");
    assertThat(error)
        .hasMessage("cannot load cart of 12: disk full")
        .hasCauseExactlyInstanceOf(IOException.class);
    assertThat(error.getOwnMessage()).isEqualTo("cannot load cart of 12");
    assertThat(error.getCode()).isEqualTo("LOAD_FAILED");
    assertThat(error.getName()).isEqualTo("LoadError");
    assertThat(error.isExpected()).isTrue();
    assertThat(error.isTransient()).isTrue();
    assertThat(error.getInfo())
        .containsExactly(
            entry("day", LocalDate.of(2026, 3, 1)), entry("coupon", null), entry("note", "gift"));
    assertThat(error.getStackTrace()[0].getMethodName()).isEqualTo("all");
  }

  @Test
  void privateInfoAndHiddenCauseStayPrivate() throws Exception {
    ErrorWithStatusCode error = read("status");
    assertThat(error).hasMessage("Slow down, Ada").hasNoCause();
    assertThat(Errors.getRoot(error)).hasMessage("counter is full");
    assertThat(error.getSuppressed()).containsExactly(Errors.getRoot(error));
    assertThat(Errors.getFullInfo(error))
        .isEqualTo(Map.of("limit", 10, "bucket", "b-4", "shard", 3));
    Reply reply =
        answerTo(error)
            .is(
                429,
                "{code: TOO_FAST, detail: 'Slow down, Ada', info: {limit: 10}, transient: true}");
    assertThat(reply.header("X-Limit")).isEqualTo("10, 100");
    assertThat(reply.header("Retry-After")).isEqualTo("30");
  }

  @Test
  void openedErrorCanBeChanged() throws Exception {
    ErrorWithStatusCode error = read("status");
    error.withInfo("bucket", "b-5").withPrivateInfo("limit", 11).withHeader("X-Limit", "1000");
    assertThat(answerTo(error).is(429, "{info: {bucket: b-5}}").header("X-Limit"))
        .isEqualTo("10, 100, 1000");
  }

  @Test
  void complaintStaysAttached() throws Exception {
    ErrorWithStatusCode error = read("complaint");
    assertThat(error.getStatusCode()).isEqualTo(500);
    assertThat(error.getSuppressed())
        .singleElement()
        .isInstanceOfSatisfying(
            IllegalArgumentException.class,
            complaint -> assertThat(complaint).hasMessageContaining("Status 200"));
  }

  @Test
  void complaintAboutMissingInfoHoldsUntilTheErrorGetsIt() throws Exception {
    assumeFalse(writer.equals("1.0.0"), "Its complaints do not say which info they want");
    ErrorWithStatusCode error = read("missing-info");

    assertThatIllegalArgumentException()
        .isThrownBy(error.withInfo("order", "seven")::strict)
        .withMessage("PAY-007 was created without its required info 'order'");
    assertThat(error.withInfo("order", 7).strict()).hasMessage("The card of order 7 is blocked");
  }

  @Test
  void violationsKeepTheirPlacesAndOrder() throws Exception {
    assumeFalse(writer.equals("1.0.0"), "It has no withViolation");
    answerTo(read("violations"))
        .is(
            422,
            """
        {errors: [{pointer: '#/email', code: TAKEN, detail: is taken},
                  {header: X-Shop, code: CLOSED, detail: is closed}]}
        """);
  }

  @Test
  void violationKeepsItsInfoAndDefinitionItsConstraints() throws Exception {
    assumeFalse(writer.startsWith("1."), "It has neither");

    answerTo(read("violation-info")).is(422, "{/errors/0/info: {max: 5}}");
    assertThat(this.<ErrorDefinition>read("constraints").getConstraints())
        .containsExactly("uk_email");
  }

  @Test
  void strictErrorStaysStrict() throws Exception {
    CodedException error = read("strict");
    assertThatIllegalArgumentException().isThrownBy(() -> error.withCause(error));
  }

  @Test
  void definitionKeepsItsOwnAndItsInheritedKeys() throws Exception {
    ErrorDefinition definition = read("definition");
    assertThat(definition.getName()).isEqualTo("CARD_BLOCKED");
    assertThat(definition.getCode()).isEqualTo("PAY-007");
    assertThat(definition.getErrno()).isEqualTo(7);
    assertThat(definition.getType()).hasToString("https://shop.example/problems/blocked");
    assertThat(definition.getParent()).isEqualTo("PAYMENT_FAILED");
    assertThat(definition.getStatus()).isEqualTo(402);
    assertThat(definition.getTitle()).isEqualTo("Payment failed");
    assertThat(definition.getDescription()).isEqualTo("Ask for another card.");
    assertThat(definition.getLogLevel()).isEqualTo(System.Logger.Level.INFO);
    assertThat(definition.getRetryAfter()).hasMinutes(2);
    assertThat(definition.isExpected()).isFalse();
    assertThat(definition.isTransient()).isTrue();
    assertThat(definition.getExceptions()).isEqualTo(List.of(SecurityException.class));
    assertThat(definition.getRequiredInfo()).isEqualTo(Map.of("order", Integer.class));
    assertThat(definition.getInfo()).isEqualTo(Map.of("help", "/help/{order}"));
    assertThat(definition.toBuilder().status(403).build().create(Map.of("order", 1)))
        .hasMessage("The card of order 1 is blocked");
  }

  @ParameterizedTest
  @CsvSource({"defined, 42, ErrorWithStatusCode", "foreign-defined, 43, IllegalArgumentException"})
  void errorKeepsItsDefinition(String name, int order, String type) throws Exception {
    Throwable error = read(name);
    assertThat(error.getClass().getSimpleName()).isEqualTo(type);
    assertThat(error).hasMessage("The card of order " + order + " is blocked");
    assertThat(Errors.matcher().code("PAYMENT_FAILED").test(error)).isTrue();
    Reply reply =
        answerTo(error)
            .is(
                402,
                "{code: PAY-007, errno: 7, title: Payment failed, info: {order: %d, help: /help/%<d}}"
                    .formatted(order));
    assertThat(reply.header("Retry-After")).isEqualTo("120");
  }

  @Test
  void detailFunctionLeavesItsText() throws Exception {
    ErrorWithStatusCode error = read("computed");
    assertThat(error).hasMessage("Only 2 left");
    answerTo(error).is(409, "{code: TOO_FEW, detail: Only 2 left, info: {left: 2}}");
  }

  @Test
  void foreignExceptionKeepsMergedInfo() throws Exception {
    IllegalStateException error = read("foreign");
    assertThat(error).hasMessage("pool closed");
    assertThat(Errors.isTransient(error)).isTrue();
    assertThat(Errors.getFullInfo(Errors.merge(error, Map.of("size", 4))))
        .isEqualTo(Map.of("pool", "main", "size", 4));
  }

  @Test
  void multiErrorKeepsItsMembersAndWhatTheyShare() throws Exception {
    MultiError error = read("multi");
    assertThat(error.getErrors())
        .map(Errors::getFullInfo)
        .containsExactly(Map.of("sku", "A1"), Map.of("sku", "B2"));
    assertThat(error.isExpected()).isTrue();
    assertThat(error.isTransient()).isTrue();
    answerTo(error)
        .is(
            409,
            "{code: MULTIPLE_ERRORS, info: {cart: 5}, /errors/0/code: SOLD_OUT, /errors/1/info: {sku: B2}}");
  }

  @Test
  void multiErrorsStayNested() throws Exception {
    MultiError error = read("multi-nested");
    assertThat(error.getErrors()).hasExactlyElementsOfTypes(MultiError.class, IOException.class);
    assertThat(((MultiError) error.getErrors().get(0)).getErrors()).hasSize(2);
    assertThat(error.isExpected()).isFalse();
    assertThat(error.isTransient()).isFalse();
    answerTo(error).is(500, "{code: MULTIPLE_ERRORS}");
  }

  @Test
  void remoteErrorKeepsTheProblemAndStaysRemote() throws Exception {
    RemoteError error = read("remote");
    assertThat(error.getStatusCode()).isEqualTo(422);
    assertThat(error.getCode()).isEqualTo("OVER_LIMIT");
    assertThat(error.getType()).hasToString("https://bank.example/problems/limit");
    assertThat(error.getTitle()).isEqualTo("Over the limit");
    assertThat(error.getDetail()).isEqualTo("At most 500 a day");
    assertThat(error.getInstance()).hasToString("/charges/9");
    assertThat(error.getErrno()).isEqualTo(31);
    assertThat(error.getErrorId()).isEqualTo("e-1");
    assertThat(error.getRetryAfter()).hasSeconds(60);
    assertThat(error.isTransient()).isTrue();
    assertThat(error.getInfo()).isEqualTo(Map.of("limit", 500, "cards", List.of("visa")));
    assertThat(error.getExtensions()).isEqualTo(Map.of("region", "eu"));
    assertThat(error.getViolations())
        .containsExactly(new RemoteError.Violation("pointer", "#/amount", "MAX", "is too much"));
    answerTo(error).is(502, "{code: UPSTREAM_ERROR, info: null, errors: null}");
    answerTo(error.passOn()).is(422, "{code: OVER_LIMIT}");
  }

  @Test
  void remoteErrorKeepsItsBodyIfItsReleaseKeptOne() throws Exception {
    RemoteError error = read("remote");
    boolean bodyWasKept = !List.of("1.0.0", "1.1.0").contains(writer);
    assertThat(error.getBody()).isEqualTo(bodyWasKept ? SerializedErrors.REMOTE_PROBLEM : "");
  }

  @Test
  void passedOnErrorStillGivesTheRemoteProblem() throws Exception {
    ErrorWithStatusCode error = read("passed-on");
    assertThat(Errors.getChain(error).get(1)).isExactlyInstanceOf(RemoteError.class);
    Reply reply =
        answerTo(error)
            .is(
                422,
                """
        {code: OVER_LIMIT, errno: 31, type: 'https://bank.example/problems/limit', region: null,
         title: Over the limit, detail: At most 500 a day, info: {limit: 500, cards: [visa]},
         errors: [{pointer: '#/amount', code: MAX, detail: is too much}]}
        """);
    assertThat(reply.header("Retry-After")).isEqualTo("60");
    answerTo(read("passed-on-multi"))
        .is(409, "{code: MULTIPLE_ERRORS, /errors/0/info: {sku: A1}, /errors/1/code: LOCKED_CART}");
  }

  @Test
  void normalizedUnknownErrorStillTellsNothing() throws Exception {
    CodedException error = read("normalized-unknown");
    assertThat(error.getCode()).isEqualTo("UNKNOWN_ERROR");
    assertThat(error.isExpected()).isFalse();
    assertThat(error).hasRootCauseMessage("disk full");
    assertThat(Errors.getFullInfo(error)).isEqualTo(Map.of("disk", "sda"));
    assertThat(answerTo(error).is(500, "{code: UNKNOWN_ERROR, info: null}").body())
        .doesNotContain("disk");
  }

  @Test
  void normalizedWrapperStillStandsForTheErrorInside() throws Exception {
    CodedException error = read("normalized-wrapped");
    assertThat(error.getCode()).isEqualTo("SOLD_OUT");
    assertThat(error.isExpected()).isTrue();
    assertThat(error.isTransient()).isTrue();
    answerTo(error).is(409, "{code: SOLD_OUT, detail: Sold out, info: {sku: A1}}");
  }

  @SuppressWarnings("unchecked") // the caller's assignment checks the type
  private <T> T read(String name) throws IOException, ClassNotFoundException {
    byte[] bytes =
        writer.equals("today")
            ? SerializedErrors.serialize(SerializedErrors.all().get(name))
            : new ClassPathResource("serialized/" + writer + "/" + name + ".ser")
                .getContentAsByteArray();
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    }
  }

  private static Reply answerTo(Throwable error) {
    return App.shared(Server.TOMCAT).failWith(error);
  }
}
