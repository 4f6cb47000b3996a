package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("server")
class BegunOutputTest {
  @ParameterizedTest
  @EnumSource
  void failureAfterTheCommitBreaksTheTransfer(Server server) {
    for (String path : List.of("/half", "/stream")) {
      App app = App.shared(server);
      try (Logs logs = new Logs()) {
        Reply reply = app.get(path);
        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.body()).contains("row").doesNotContain("{", "<", "SECRET");
        assertThat(reply.whole()).as(path).isFalse();
        assertThat(logs.only())
            .startsWith("ERROR GET " + path)
            .contains("after the response began");
        assertThat(app.reported).hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void errorIsNotCachedAsTheDownloadWouldHaveBeen(Server server) {
    assertThat(String.valueOf(App.shared(server).get("/download").header("Cache-Control")))
        .doesNotContain("600");
  }

  /** WebFlux cancels the handler, so there is no failure at all. */
  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void clientThatLeftIsOneDebugLine(Server server) throws IOException {
    App app = App.shared(server);
    try (Logs logs = new Logs()) {
      try (Socket socket = Reply.send(app.port(), "GET /ticks", null)) {
        assertThat(socket.getInputStream().read()).isEqualTo('H');
        socket.setSoLinger(true, 0);
      }
      await()
          .during(Duration.ofMillis(200))
          .untilAsserted(
              () -> assertThat(logs.lines()).containsExactly("DEBUG GET /ticks: the client left"));
      assertThat(app.reported).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void brokenConnectionToAnythingElseIsALoggedServerError(Server server) {
    App app = App.shared(server);
    for (Throwable broken :
        List.of(
            new EOFException(),
            new UncheckedIOException(new IOException("Connection reset by peer")))) {
      try (Logs logs = new Logs()) {
        app.failWith(broken).is(500, "code: UNKNOWN_ERROR");
        assertThat(logs.only()).startsWith("ERROR");
      }
    }
  }
}
