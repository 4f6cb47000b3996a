package dev.errorstarter.internal.pipeline.decide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.MultiError;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.server.ResponseStatusException;

/** How a cause chain becomes a problem. The pipeline is shared, so one server shows it. */
@Tag("server")
class ChainRulesTest {
  private final App app = App.shared(Server.TOMCAT);
  private final ErrorRegistry errors = app.bean(ErrorRegistry.class);

  @Test
  void outermostKnownLinkDecidesAndOuterInfoWins() {
    Throwable inner =
        new ErrorWithStatusCode(503, "SECRET").withInfo(Map.of("a", "inner", "b", "inner"));
    Throwable known =
        errors
            .get(1001)
            .withInfo("orderId", 5)
            .withCause(new IllegalStateException("SECRET", inner));
    app.failWith(
            new RuntimeException(
                "SECRET", new CodedException("SECRET", known).withInfo("a", "outer")))
        .is(
            404,
            "{detail: \"Order 5 doesn't exist\", info: {a: outer, orderId: 5, b: inner}, transient: null}");
  }

  @Test
  void contextAloneDecidesNothingAndSendsNoInfo() {
    app.failWith(new CodedException("SECRET").withCode("NOT_REGISTERED").withInfo("a", 1))
        .is(500, "{code: UNKNOWN_ERROR, info: null, detail: An unexpected error occurred.}");
  }

  @Test
  void registeredCodeGivesItsTypeAndTitle() {
    app.failWith(
            new CodedException("No such order").withCode("orderNotFound").withInfo("orderId", 4))
        .is(404, "{title: Order not found, detail: Order 4 doesn't exist, errno: 1001}");
    app.failWith(errors.get("declined")).is(402, "{code: PAY-001, type: /problems/pay-001}");
    app.failWith(new ErrorWithStatusCode(499, "Gone away"))
        .is(499, "{code: HTTP_499, type: 'about:blank'}");
  }

  @Test
  void mappedExceptionShowsItsDefinitionNotItsMessage() {
    Throwable subclass =
        Errors.merge(new ConcurrentModificationException("SECRET") {}, Map.of("id", 3));
    app.failWith(subclass)
        .is(
            409,
            "{code: BAD_STATE, title: Not now, detail: That cannot be done now, info: {id: 3}}");
  }

  @Test
  void exceptionOfAnyTypeRendersWithTheCodeItWasMadeFrom() {
    ErrorDefinition bad =
        ErrorDefinition.builder("BAD_SIZE").status(422).detail("No size {size}").build();
    app.failWith(bad.create(IllegalArgumentException::new, Map.of("size", 9)))
        .is(422, "{code: BAD_SIZE, detail: No size 9, info: {size: 9}}");
  }

  @Test
  void propertiesOverrideAConstant() {
    ErrorDefinition constant =
        ErrorDefinition.builder("DECLINED").status(400).title("Declined").build();
    app.failWith(constant.create()).is(402, "{code: PAY-001, title: Declined}");
  }

  @Test
  void privateInfoAndHiddenCausesStayOut() {
    Throwable hidden = errors.get("ORDER_NOT_FOUND", Map.of("orderId", "SECRET"));
    app.failWith(
            errors.get("LOGIN_FAILED").withPrivateInfo("user", "SECRET").withHiddenCause(hidden))
        .is(400, "{detail: null, info: null}");
    app.failWith(new CodedException("x").withHiddenCause(hidden)).is(500, "code: UNKNOWN_ERROR");
  }

  @Test
  void severalErrorsShareAStatusOrFallBack() {
    Throwable missing = errors.get(1001, Map.of("orderId", 1));
    app.failWith(new MultiError(List.of(missing, new ErrorWithStatusCode(404, "b"))))
        .is(404, "{code: MULTIPLE_ERRORS, /errors/0/info/orderId: 1, /errors/1/detail: b}");
    app.failWith(new MultiError(List.of(missing, new ErrorWithStatusCode(409, "b"))))
        .is(400, "/errors/1/status: 409");
    app.failWith(new MultiError(List.of(missing, new IOException("SECRET"))))
        .is(500, "/errors/1/detail: An unexpected error occurred.");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 200, 150_000})
  void errorsJoinedPairByPairKeepTheirStatus(int count) {
    Throwable first = new ErrorWithStatusCode(422, "first");
    Throwable row = new ErrorWithStatusCode(422, "row");
    // With the deep stack of a test's thread, so many errors would fill half the heap.
    Throwable all =
        CompletableFuture.supplyAsync(
                () ->
                    Stream.generate(() -> row)
                        .limit(count - 1)
                        .reduce(first, (earlier, next) -> new MultiError(List.of(earlier, next))))
            .join();

    app.failWith(all).is(422, "truncated: " + (count < 10 ? null : true));
  }

  @Test
  void errorBeyondEveryLimitStillCountsForTheStatus() {
    Throwable row = new ErrorWithStatusCode(422, "row");
    List<Throwable> rows = new ArrayList<>(Collections.nCopies(150_000, row));
    app.failWith(new MultiError(rows)).is(422, "{truncated: true, /errors/100: null}");
    rows.add(new ErrorWithStatusCode(409, "last"));
    app.failWith(new MultiError(rows)).is(400, "truncated: true");

    Throwable shared = new MultiError(List.of(row, new ErrorWithStatusCode(409, "deepest")));
    for (int i = 0; i < 40; i++) {
      shared = new MultiError(Collections.nCopies(20, shared));
    }
    app.failWith(shared).is(400, "truncated: true");
  }

  @Test
  void springsErrorKeepsItsExtensionsAndHeaders() {
    ErrorResponseException error = new ErrorResponseException(HttpStatus.PAYMENT_REQUIRED);
    error.setType(URI.create("https://shop.example/credit"));
    error.getBody().setProperty("balance", 30);
    error.getHeaders().add("X-Credit", "low");
    assertThat(
            app.failWith(error)
                .is(
                    402,
                    "{type: 'https://shop.example/credit', balance: 30, code: PAYMENT_REQUIRED}")
                .header("X-Credit"))
        .isEqualTo("low");
  }

  @Test
  void normalizingChangesNoResponse() {
    app.failWith(Errors.normalize(new ResponseStatusException(HttpStatus.GONE, "Sold"), errors))
        .is(410, "detail: Sold");
    app.failWith(Errors.normalize(new RuntimeException(errors.get(1001, Map.of("orderId", 3)))))
        .is(404, "detail: \"Order 3 doesn't exist\"");
    app.failWith(Errors.normalize(new IOException("SECRET"), errors))
        .is(500, "{code: UNKNOWN_ERROR, detail: An unexpected error occurred.}");
  }

  @Test
  void definitionGivesRetryAdvice() {
    assertThat(
            app.failWith(errors.get("BANK_BUSY")).is(503, "transient: true").header("Retry-After"))
        .isEqualTo("30");
    app.failWith(Errors.markTransient(new IOException())).is(500, "transient: true");
  }

  @Test
  void appsJacksonSettingsShapeInfoButNotTheEnvelope() {
    record Parcel(int weightInGrams, String note) {}
    try (App styled =
        new App(
            Server.TOMCAT,
            "spring.jackson.property-naming-strategy=SNAKE_CASE",
            "spring.jackson.serialization.wrap-root-value=true",
            "spring.jackson.json.write.write-numbers-as-strings=false",
            "errors.response.flatten-info=true",
            "errors.type-base=https://shop.example/errors/")) {
      styled
          .failWith(
              new ErrorWithStatusCode(503, "x")
                  .withCode("late")
                  .withInfo("parcel", new Parcel(5, "n"))
                  .withInfo("status", "packed"))
          .is(
              503,
              "{type: 'https://shop.example/errors/late', parcel: {weight_in_grams: 5, note: n}, info: {status: packed}}");
      assertThat(styled.get("/errors/order-not-found").body())
          .contains("https://shop.example/errors/order-not-found");
    }
  }
}
