package dev.errorstarter.internal.pipeline.fill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@Tag("server")
class LeakTest {
  record Login(String user, String apiKey, List<Map<String, String>> more) {}

  private static final Login LOGIN =
      new Login("ann", "SECRET", List.of(Map.of("Access-Token", "SECRET")));

  private final App app = App.shared(Server.TOMCAT);

  @Test
  void secretsAreMaskedAtAnyDepthInResponsesTemplatesAndLogs() {
    try (Logs logs = new Logs()) {
      Reply reply =
          app.failWith(
                  app.bean(ErrorRegistry.class)
                      .get("LOGIN_FAILED", Map.of("user", LOGIN, "password", "SECRET"))
                      .withExpected(false))
              .is(
                  400,
                  "info: {password: '***', user: {user: ann, apiKey: '***', more: [{Access-Token: '***'}]}}");
      assertThat(reply.body()).contains("tried ***").doesNotContain("SECRET");
      assertThat(logs.only()).contains("tried ***", "user=ann").doesNotContain("SECRET");
    }
  }

  public static class Account {
    private final String pw = "SECRET";

    public String getPassword() {
      return pw;
    }

    @Override
    public String toString() {
      return "Account(password=" + pw + ")";
    }
  }

  @Test
  void beansOwnTextIsNotUsedIfItNamesASecret() {
    try (Logs logs = new Logs()) {
      app.failWith(
              app.bean(ErrorRegistry.class)
                  .get("LOGIN_FAILED", Map.of("user", new Account(), "password", "SECRET"))
                  .withExpected(false))
          .is(400, "detail: '{password=***} tried ***'");
      assertThat(logs.only()).contains("Account(***) tried").doesNotContain("SECRET");
    }
  }

  @Test
  void privateInfoReachesTheLogOnly() {
    try (Logs logs = new Logs()) {
      app.failWith(new ErrorWithStatusCode(409, "x").withPrivateInfo("table", "orders"))
          .is(409, "info: null");
      assertThat(logs.only()).contains("info={table=orders}");
    }
  }

  @Test
  void rejectedValuesStayOutOfTheLog() {
    try (Logs logs = new Logs()) {
      app.post("/basket", "{\"e/mail\": \"SECRET\"}");
      assertThat(logs.only()).contains("#/e~1mail").doesNotContain("SECRET");
    }
  }

  @ParameterizedTest
  @EnumSource
  void usersTextStaysText(Server server) {
    App running = App.shared(server);
    String text = "{password}%s\r\nSet-Cookie: a=b\r\nERROR forged";
    try (Logs logs = new Logs()) {
      Reply reply =
          running.failWith(
              running
                  .bean(ErrorRegistry.class)
                  .get("LOGIN_FAILED", Map.of("user", text, "password", "x"))
                  .withHeader("X-User", text)
                  .withExpected(false)
                  .withCause(new IOException(text)));
      assertThat(reply.problem().get("detail").asString()).isEqualTo(text + " tried ***");
      assertThat(reply.header("Set-Cookie")).isNull();
      assertThat(reply.header("X-User")).isEqualTo("{password}%s  Set-Cookie: a=b  ERROR forged");
      assertThat(logs.only().lines()).noneMatch(line -> line.startsWith("ERROR forged"));
    }
  }

  @Test
  void noRequestTurnsDebugOn() {
    assertThat(
            app.get("/boom?trace=true&message=true&debug=true&errors.response.debug=true").body())
        .doesNotContain("SECRET", "debug");
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void debugWarnsAtStartAndTheListOfKeysCanGrow(CapturedOutput output) {
    try (App debugged =
            new App(Server.TOMCAT, "errors.response.debug=true", "errors.masked-keys=user");
        Logs logs = new Logs()) {
      assertThat(output).contains("errors.response.debug is on");
      Throwable error =
          debugged
              .bean(ErrorRegistry.class)
              .get("LOGIN_FAILED", Map.of("user", "SECRET", "password", "SECRET"))
              .withExpected(false);
      Reply reply =
          debugged
              .failWith(new IllegalStateException(error))
              .is(
                  400,
                  "{detail: '*** tried ***', /debug/0/exception: java.lang.IllegalStateException}");
      assertThat(logs.only()).doesNotContain("SECRET");
      assertThat(reply.body()).contains("LeakTest.debugWarns").doesNotContain("SECRET");
    }
  }

  @ParameterizedTest
  @EnumSource
  void noResponseCarriesAnotherRequestsInfo(Server server) {
    App running = App.shared(server);
    ExecutorService clients = Executors.newFixedThreadPool(16);
    try {
      CompletableFuture.allOf(
              IntStream.range(0, 400)
                  .mapToObj(
                      id ->
                          CompletableFuture.runAsync(
                              () -> {
                                boolean french = id % 2 == 0;
                                running
                                    .get(
                                        "/orders/" + id,
                                        "Accept-Language: " + (french ? "fr" : "en"))
                                    .is(
                                        404,
                                        "{info: {orderId: %d}, instance: /orders/%1$d, detail: \"%s\"}"
                                            .formatted(
                                                id,
                                                (french
                                                        ? "La commande %d n'existe pas"
                                                        : "Order %d doesn't exist")
                                                    .formatted(id)));
                              },
                              clients))
                  .toArray(CompletableFuture[]::new))
          .join();
    } finally {
      clients.shutdownNow();
    }
    assertThat(running.reported).hasSize(400);
  }
}
