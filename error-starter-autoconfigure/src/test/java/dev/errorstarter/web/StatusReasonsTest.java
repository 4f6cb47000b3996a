package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerErrorException;

/** Boot withholds the reason of a status, so apps put anything into it. */
@Tag("server")
class StatusReasonsTest {

  @ResponseStatus(code = HttpStatus.SERVICE_UNAVAILABLE, reason = "Back at noon")
  static class Closed extends RuntimeException {}

  @ParameterizedTest
  @EnumSource
  void reasonOfAServerErrorOrWithACausesMessageIsOnlyLogged(Server server) {
    App app = App.shared(server);
    SQLException refused = new SQLException("insert failed on db-7");
    for (ResponseStatusException error :
        List.of(
            new ResponseStatusException(HttpStatus.BAD_GATEWAY, "db-7 said no"),
            new ServerErrorException("cannot reach db-7", null),
            new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, "no route to db-7") {},
            new ResponseStatusException(
                HttpStatus.CONFLICT,
                "Not saved: " + refused.getMessage(),
                new IllegalStateException("rolled back", refused)))) {
      try (Logs logs = new Logs()) {
        app.failWith(error).is(error.getStatusCode().value(), "detail: null");
        assertThat(logs.only()).contains("db-7");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void ownWordsOfAClientErrorAndConstantsAreSent(Server server) {
    App app = App.shared(server);
    app.failWith(
            new ResponseStatusException(HttpStatus.CONFLICT, "Taken", new SQLException("db-7")))
        .is(409, "detail: Taken");
    app.failWith(new Closed()).is(503, "detail: Back at noon");
  }

  @Test
  void reasonThatIsAMessageKeyIsSentWithAnyStatus() {
    try (App app = new App(Server.TOMCAT, "spring.messages.basename=spring-codes")) {
      app.failWith(
              new ResponseStatusException(HttpStatus.BAD_GATEWAY, "sold"), "Accept-Language: it")
          .is(502, "detail: Vendu");
    }
  }
}
