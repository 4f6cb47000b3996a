package com.example.grpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import com.example.support.App;
import com.google.protobuf.Message;
import com.google.rpc.BadRequest;
import com.google.rpc.ErrorInfo;
import com.google.rpc.RetryInfo;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.client.TransientErrors;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrpcTest {

  private static final String LOG = "dev.errorstarter.requests";
  private static final App APP = start("errors.remote.pass-on=VALIDATION_FAILED");

  private static App start(String setting) {
    return new App(
        Orders.class,
        setting,
        "spring.grpc.server.address=127.0.0.1",
        "spring.grpc.server.port=0",
        "spring.grpc.server.shutdown.grace-period=0",
        "errors.definitions.ORDER_NOT_FOUND.status=404",
        "errors.definitions.ORDER_NOT_FOUND.detail=No order {id}",
        "logging.level." + LOG + "=debug");
  }

  @BeforeEach
  void forgetTheLog() {
    APP.logs().clear();
  }

  @AfterAll
  static void stop() {
    APP.close();
  }

  private static StatusRuntimeException failure(String what) {
    return catchThrowableOfType(
        StatusRuntimeException.class, () -> APP.bean(Orders.class).call(what));
  }

  private static <T extends Message> T detail(StatusRuntimeException failure, Class<T> type)
      throws IOException {
    return StatusProto.fromThrowable(failure).getDetailsList().stream()
        .filter(any -> any.is(type))
        .findFirst()
        .orElseThrow()
        .unpack(type);
  }

  @ParameterizedTest
  @CsvSource({
    "coded, NOT_FOUND, No order 7, 1", "later, NOT_FOUND, No order 7, 1",
        "wrapping, ABORTED, Paid already, 1", "busy, UNAVAILABLE, Busy, 1",
    "long, ABORTED, 語, 1", "huge, ABORTED, 語, 1", "own, DATA_LOSS, mine, 0",
        "status, ALREADY_EXISTS, SECRET, 0"
  })
  void failureHasItsStatusUnlessTheAppChoseOne(
      String what, Status.Code code, String description, int entries) {
    Status status = failure(what).getStatus();

    assertThat(status.getCode()).isEqualTo(code);
    assertThat(status.getDescription()).startsWith(description);
    assertThat(APP.logs().of(LOG)).hasSize(entries);
  }

  @Test
  void detailsCarryCodeInfoViolationsAndDelay() throws IOException {
    assertThat(detail(failure("coded"), ErrorInfo.class))
        .isEqualTo(
            ErrorInfo.newBuilder()
                .setReason("ORDER_NOT_FOUND")
                .setDomain("shop.Orders")
                .putMetadata("id", "7")
                .putMetadata("token", "***")
                .build());
    assertThat(detail(failure("invalid"), BadRequest.class).getFieldViolationsList())
        .containsExactly(
            BadRequest.FieldViolation.newBuilder()
                .setField("#/sku")
                .setReason("TAKEN")
                .setDescription("is taken")
                .build());
    assertThat(detail(failure("busy"), RetryInfo.class).getRetryDelay().getSeconds()).isEqualTo(7);
  }

  @Test
  void bugStaysUnknownAndItsIdLeadsToTheCause() throws IOException {
    StatusRuntimeException bug = failure("bug");

    assertThat(bug.getStatus().getCode()).isEqualTo(Status.Code.UNKNOWN);
    assertThat(StatusProto.fromThrowable(bug).toString()).doesNotContain("SECRET");
    assertThat(APP.logs().warnings())
        .singleElement()
        .asString()
        .contains(
            "POST /shop.Orders/Get failed with 500",
            detail(bug, ErrorInfo.class).getMetadataOrThrow("errorId"),
            "SECRET");
  }

  @Test
  void hooksSeeTheMetadataAndBootsMeterTheStatus() {
    Metadata headers = new Metadata();
    headers.put(Metadata.Key.of("x-tenant", Metadata.ASCII_STRING_MARSHALLER), "north");

    assertThatThrownBy(() -> APP.bean(Orders.class).call("coded", headers))
        .hasMessage("NOT_FOUND: For north");
    await()
        .untilAsserted(
            () ->
                assertThat(APP.bean(MeterRegistry.class).find("grpc.server").timers())
                    .extracting(timer -> timer.getId().getTag("grpc.status_code"))
                    .contains("NOT_FOUND"));
  }

  @Test
  void failedCallInAControllerIsARemoteError() {
    assertThat(APP.get("/call/fine").body()).isEqualTo("fine");
    assertThat(APP.get("/call/status").is(502, "{code: UPSTREAM_ERROR}").body())
        .doesNotContain("SECRET");
    APP.get("/call/silent").is(504, "{code: UPSTREAM_ERROR}");
    APP.get("/call/coded").is(502, "{info: null}");
    assertThat(APP.logs().of(LOG))
        .last()
        .asString()
        .contains("remoteError={status=404, code=ORDER_NOT_FOUND}");
    APP.get("/call/invalid")
        .is(
            400,
            "{code: VALIDATION_FAILED, errors: [{pointer: '#/sku', code: TAKEN, detail: is taken}]}");
  }

  @Test
  void failedCallCanBeDecodedAndRetried() {
    assertThat(RemoteErrors.decode(failure("busy")))
        .extracting("statusCode", "detail", "retryAfter")
        .containsExactly(503, "Busy", Duration.ofSeconds(7));
    assertThat(new TransientErrors())
        .accepts(failure("busy"))
        .rejects(
            failure("coded"),
            failure("silent"),
            Status.UNAVAILABLE.withCause(new IOException()).asException());
  }

  @ParameterizedTest
  @CsvSource({
    "hidden, UNKNOWN",
    "hidden-later, UNKNOWN",
    "wrapped, INTERNAL",
    "deadline, DEADLINE_EXCEEDED"
  })
  void statusAmongTheCausesIsOnlyLogged(String what, Status.Code code) {
    StatusRuntimeException failure = failure(what);

    assertThat(failure.getStatus().getCode()).isEqualTo(code);
    assertThat(StatusProto.fromThrowable(failure).toString()).doesNotContain("SECRET");
    assertThat(APP.logs().of(LOG)).singleElement().asString().contains("SECRET");
  }

  @Test
  void onlyAStatusThatAServerSentIsWorthARetry() {
    StatusRuntimeException refusedByTheClient = failure("oversized");
    StatusRuntimeException brokenConnection =
        Status.UNAVAILABLE.withDescription("10.0.0.7 hung up").asRuntimeException(new Metadata());

    assertThat(refusedByTheClient.getStatus().getCode()).isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
    assertThat(new TransientErrors())
        .accepts(failure("unavailable"))
        .rejects(refusedByTheClient, brokenConnection, RemoteErrors.decode(brokenConnection));
    assertThat(RemoteErrors.decode(failure("unavailable")).getDetail()).isEqualTo("Closed");
    assertThat(RemoteErrors.decode(brokenConnection))
        .hasMessageContaining("10.0.0.7")
        .extracting("detail")
        .isNull();
  }

  @Test
  void brokenDetailsLeaveTheStatus() {
    Metadata trailers = new Metadata();
    trailers.put(
        Metadata.Key.of("grpc-status-details-bin", Metadata.BINARY_BYTE_MARSHALLER),
        new byte[] {-1});

    assertThat(RemoteErrors.decode(Status.NOT_FOUND.asException(trailers)).getCode())
        .isEqualTo("NOT_FOUND");
  }

  @Test
  void serviceNeedsNoWebServer() {
    try (App app = start("spring.main.web-application-type=none")) {
      assertThatThrownBy(() -> app.bean(Orders.class).call("coded"))
          .hasMessage("NOT_FOUND: No order 7");
    }
  }
}
