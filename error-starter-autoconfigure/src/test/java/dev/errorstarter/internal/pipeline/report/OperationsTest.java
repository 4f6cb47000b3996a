package dev.errorstarter.internal.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import brave.handler.MutableSpan;
import brave.handler.SpanHandler;
import brave.propagation.TraceContext;
import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.MDC;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.security.authentication.InternalAuthenticationServiceException;
import tools.jackson.databind.JsonNode;

/** Logs, metrics and traces. */
@Tag("server")
class OperationsTest {
  static class Spans extends SpanHandler {
    final List<MutableSpan> ended = new CopyOnWriteArrayList<>();

    @Override
    public boolean end(TraceContext context, MutableSpan span, Cause cause) {
      return ended.add(span);
    }
  }

  @Test
  void expectedErrorIsOneDebugLineAndACodeCanChooseItsLevel() {
    App app = App.shared(Server.TOMCAT);
    try (Logs logs = new Logs()) {
      app.get("/orders/42");
      app.get("/code/DECLINED");
      assertThat(logs.lines())
          .map(line -> line.replaceAll(" traceId=\\w+", ""))
          .containsExactly(
              "DEBUG GET /orders/42 failed with 404 ORDER_NOT_FOUND: Order 42 doesn't exist info={orderId=42}",
              "INFO GET /code/DECLINED failed with 402 PAY-001: Payment Required info={orderId=7}");
    }
  }

  @Test
  void floodPrintsTheStackOnceAndEveryId() {
    App app = App.shared(Server.TOMCAT);
    try (Logs logs = new Logs()) {
      List<String> ids =
          Stream.generate(
                  () ->
                      new CodedException("could not load", new IOException("disk"))
                          .withInfo("a", 1))
              .limit(3)
              .map(error -> app.failWith(error).problem().get("errorId").asString())
              .toList();
      assertThat(logs.lines()).hasSize(3);
      assertThat(logs.lines().get(0))
          .startsWith("ERROR")
          .contains(ids.get(0), "info={a=1}", "Caused by: java.io.IOException: disk");
      assertThat(logs.lines().get(2))
          .startsWith("ERROR")
          .contains(ids.get(2), "same stack as " + ids.get(0))
          .doesNotContain("\n");
    }
  }

  @Test
  void differentFailuresOnWebFluxEachGetTheirStack() {
    App app = App.shared(Server.NETTY);
    try (Logs logs = new Logs()) {
      app.failWith(catchThrowable(() -> Objects.requireNonNull(null)));
      app.failWith(catchThrowable(() -> Objects.requireNonNull(null)));
      assertThat(logs.lines()).hasSize(2).noneMatch(line -> line.contains("same stack"));
    }
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void structuredLogsHaveFieldsAndStatusClassesHaveLevels(CapturedOutput output) {
    try (App app =
            new App(
                Server.TOMCAT,
                "errors.logging.client-error-level=warn",
                "errors.logging.server-error-level=info");
        Logs logs = new Logs()) {
      app.get("/orders/42");
      String id = app.get("/code/BANK_BUSY").problem().get("errorId").asString();
      assertThat(logs.lines()).map(line -> line.split(" ")[0]).containsExactly("WARN", "INFO");
      assertThat(output)
          .contains("GET /orders/42 failed with 404 ORDER_NOT_FOUND", "errorId=" + id);
      Json.assertMembers(
          Json.read(logs.asEcs(1)),
          Json.yaml(
              "{code: BANK_BUSY, status: 503, errorId: '%s', method: GET, path: /code/BANK_BUSY, info: {orderId: 7, apiKey: '***'}}"
                  .formatted(id)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void errorsShowInMetricsAndOnSpans(Server server) {
    try (App app = new App(server, Spans.class, "management.tracing.sampling.probability=1")) {
      List<JsonNode> problems =
          Stream.of("/boom", "/filter/boom", "/orders/1")
              .map(path -> app.get(path).problem())
              .toList();
      MeterRegistry meters = app.bean(MeterRegistry.class);
      assertThat(
              meters
                  .get("http.server.problems")
                  .tags("code", "UNKNOWN_ERROR", "status", "500")
                  .counter()
                  .count())
          .isEqualTo(2);
      await()
          .untilAsserted(
              () -> {
                assertThat(meters.find("http.server.requests").timers())
                    .extracting(
                        timer ->
                            timer.getId().getTag("status")
                                + " "
                                + timer.getId().getTag("exception"))
                    .containsExactlyInAnyOrder(
                        "500 IllegalStateException", "500 IllegalStateException", "404 none");
                assertThat(problems)
                    .map(problem -> serverSpan(app, problem).error() != null)
                    .containsExactly(true, true, false);
              });
      assertThat(serverSpan(app, problems.get(0)).tag("error.id"))
          .isEqualTo(problems.get(0).get("errorId").asString());
    }
  }

  @Test
  void outageBehindARefusalIsLogged() {
    App app = App.shared(Server.TOMCAT);
    try (Logs logs = new Logs()) {
      app.failWith(
              new InternalAuthenticationServiceException("db down", new IOException("no route")))
          .is(401, "detail: null");
      assertThat(logs.only()).startsWith("ERROR").contains("db down", "no route");
    }
  }

  @Test
  void dottedKeyInTheMdcCostsAFieldButNotTheEntry() {
    ProblemPipeline pipeline = App.shared(Server.TOMCAT).bean(ProblemPipeline.class);
    try (Logs logs = new Logs();
        MDC.MDCCloseable function = MDC.putCloseable("code.function", "f")) {
      pipeline.respond(new ErrorWithStatusCode(409, "x"), FailureContext.NONE);
      Json.assertMembers(Json.read(logs.asEcs(0)), Json.yaml("{code: {function: f}, status: 409}"));
    }
  }

  @Test
  void madeUpCodesCannotGrowTheMetricsWithoutEnd() {
    App app = App.shared(Server.JETTY);
    IntStream.range(0, 130)
        .forEach(i -> app.failWith(new ErrorWithStatusCode(417, "x").withCode("MADE_UP_" + i)));
    MeterRegistry meters = app.bean(MeterRegistry.class);
    assertThat(meters.find("http.server.problems").tag("status", "417").counters())
        .hasSizeBetween(90, 101);
    assertThat(
            meters
                .get("http.server.problems")
                .tags("code", "OTHER", "status", "417")
                .counter()
                .count())
        .isGreaterThanOrEqualTo(30);
  }

  @Test
  void serversOwnLocaleIsNeverTheFallback() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.FRANCE);
    try (App app = new App(Server.TOMCAT)) {
      app.get("/orders/1").is(404, "title: Order not found");
      app.get("/orders/1", "Accept-Language: ja").is(404, "title: Order not found");
      app.get("/orders/1", "Accept-Language: fr").is(404, "title: Commande introuvable");
      app.get("/values?per_page=0").is(400, "/errors/0/detail: must be greater than or equal to 1");
    } finally {
      Locale.setDefault(before);
    }
  }

  private static MutableSpan serverSpan(App app, JsonNode problem) {
    List<MutableSpan> spans =
        app.bean(Spans.class).ended.stream()
            .filter(
                span ->
                    span.parentId() == null
                        && span.traceId().equals(problem.path("traceId").asString()))
            .toList();
    assertThat(spans).hasSize(1);
    return spans.get(0);
  }
}
