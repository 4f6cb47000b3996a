package dev.errorstarter.internal.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.errorstarter.MultiError;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The log loses nothing, and costs the client nothing. */
@Tag("server")
class FailureLogTest {

  @RestController
  static class SharedFailure {
    private final RuntimeException broken = new ResponseStatusException(HttpStatus.BAD_GATEWAY);

    @GetMapping("/shared/*")
    void fail() {
      throw broken;
    }
  }

  @ParameterizedTest
  @EnumSource
  void batchIsLoggedInFullUnlessItsErrorsAreThoseOfAnEarlierOne(Server server) {
    App app = App.shared(server);
    try (Logs logs = new Logs()) {
      for (String cause : List.of("disk is full", "rate is zero", "rate is zero")) {
        app.failWith(new MultiError(List.of(new IOException("first"), new IOException(cause))));
      }
      assertThat(logs.lines())
          .satisfiesExactly(
              first -> assertThat(first).contains("disk is full"),
              other -> assertThat(other).contains("rate is zero"),
              same -> assertThat(same).contains("IOException: first", "(same stack as "));
    }
  }

  @ParameterizedTest
  @EnumSource
  void lineWithoutAStackNamesTheRootCauseBeneathLongAndManyMessages(Server server) {
    App app = App.shared(server);
    for (int wrappers : List.of(1, 150)) {
      try (Logs logs = new Logs()) {
        for (String cause : List.of("deadlock", "disk is full")) {
          Throwable error = new SQLException(cause);
          for (int i = 0; i < wrappers; i++) {
            error = new IllegalStateException("select " + "column, ".repeat(200), error);
          }
          app.failWith(error);
        }
        assertThat(logs.lines().get(1))
            .contains("select column", "java.sql.SQLException: disk is full (same stack as ")
            .hasSizeLessThan(1400);
      }
    }
  }

  @Test
  void entryOfAnExceptionThatWebFluxRequestsShareNamesNoOtherAndDoesNotGrow() {
    try (App app = new App(Server.NETTY, SharedFailure.class, "errors.logging.stack-interval=1ns");
        Logs logs = new Logs()) {
      for (int i = 0; i < 20; i++) {
        app.get("/shared/" + i + "?user=ann");
      }
      List<String> lines = logs.lines();
      assertThat(lines).hasSize(20).allMatch(line -> line.split("/shared/", -1).length == 2);
      assertThat(lines).noneMatch(line -> line.contains("user=ann"));
      assertThat(lines.get(0)).contains("HTTP GET … [ExceptionHandlingWebHandler]");
      assertThat(lines.get(19)).contains("several requests share this exception");
      assertThat(lines.get(19).lines()).hasSameSizeAs(lines.get(1).lines().toList());
    }
  }

  @ParameterizedTest
  @EnumSource
  @ExtendWith(OutputCaptureExtension.class)
  void clientGetsItsProblemWhenEveryLogCallThrows(Server server, CapturedOutput output) {
    App app = App.shared(server);
    AppenderBase<ILoggingEvent> fullDisk =
        new AppenderBase<>() {
          @Override
          public synchronized void doAppend(ILoggingEvent event) {
            append(event);
          }

          @Override
          protected void append(ILoggingEvent event) {
            throw new IllegalStateException("No space left on device");
          }
        };
    Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(fullDisk);
    try {
      for (String path : List.of("/boom", "/filter/boom")) {
        String id = app.get(path).problem().get("errorId").asString();
        assertThat(output.getErr()).contains("(errorId=" + id + ")");
      }
    } finally {
      root.detachAppender(fullDisk);
    }
  }

  @ParameterizedTest
  @EnumSource
  void structuredEntryHasTheExceptionsOwnTypeWhenItsMessageIsChanged(Server server) {
    App app = App.shared(server);
    try (Logs logs = new Logs()) {
      app.failWith(new ResponseStatusException(HttpStatus.BAD_GATEWAY, "no\ntoken=hunter2"));
      assertThat(Json.read(logs.asEcs(0)).at("/error/type").asString())
          .isEqualTo(ResponseStatusException.class.getName());
      assertThat(logs.asEcs(0)).contains("token=***").doesNotContain("hunter2");
    }
  }
}
