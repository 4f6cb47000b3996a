package dev.errorstarter.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A client that resets its connection is no failure of the server's. */
@Tag("server")
class LeavingClientsTest {
  private static final int CLIENTS = 40;
  private static final AtomicInteger BEGUN = new AtomicInteger();

  private static Apps apps;

  record Row(int id, String text) {}

  @RestController
  static class Export {
    private final List<Row> rows =
        IntStream.range(0, 60_000).mapToObj(id -> new Row(id, "x".repeat(100))).toList();

    @GetMapping(path = "/rows", produces = "application/json")
    List<Row> rows() {
      BEGUN.incrementAndGet();
      return rows;
    }
  }

  @BeforeAll
  static void start() {
    apps = new Apps(server -> List.of(Export.class));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource
  void resetDuringAnUploadIsAtMostADebugLine(Server server) throws IOException {
    App app = apps.on(server);
    try (Logs logs = new Logs()) {
      for (int client = 0; client < CLIENTS; client++) {
        try (Socket socket =
            Reply.send(
                app.port(),
                "POST /lines",
                null,
                "Content-Type: application/json",
                "Content-Length: 500",
                "Expect: 100-continue")) {
          assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
          socket.getOutputStream().write("[{".getBytes(UTF_8));
          socket.setSoLinger(true, 0);
        }
      }
      assertOnlyDebugLines(logs);
    }
  }

  @ParameterizedTest
  @EnumSource
  void resetDuringALargeResponseIsAtMostADebugLine(Server server) throws IOException {
    App app = apps.on(server);
    try (Logs logs = new Logs()) {
      for (int client = 0; client < CLIENTS; client++) {
        int before = BEGUN.get();
        try (Socket socket = Reply.send(app.port(), "GET /rows", null)) {
          // The clients leave at different points, the first before any byte has come.
          await().pollInterval(Duration.ofMillis(1)).until(() -> BEGUN.get() > before);
          socket.getInputStream().readNBytes(client % 8 * 20_000);
          socket.setSoLinger(true, 0);
        }
      }
      assertOnlyDebugLines(logs);
    }
  }

  @ParameterizedTest
  @EnumSource
  void resetOfAnotherConnectionIsALoggedServerError(Server server) {
    try (Logs logs = new Logs()) {
      apps.on(server)
          .failWith(new IOException("Connection reset by peer"))
          .is(500, "code: UNKNOWN_ERROR");
      assertThat(logs.only()).startsWith("ERROR");
    }
  }

  /** Reactor Netty now and then logs a dropped signal of its own, also without the starter. */
  private static void assertOnlyDebugLines(Logs logs) {
    await()
        .during(Duration.ofSeconds(1))
        .untilAsserted(
            () ->
                assertThat(logs.lines())
                    .filteredOn(
                        line -> !line.startsWith("DEBUG") && !line.contains("onErrorDropped"))
                    .isEmpty());
  }
}
