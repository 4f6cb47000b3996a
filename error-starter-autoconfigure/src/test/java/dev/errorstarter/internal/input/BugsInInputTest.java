package dev.errorstarter.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.convert.converter.Converter;
import org.springframework.validation.BindException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * A 4xx is quiet only after a deliberate refusal. Any other failure of the app's code is logged.
 */
@Tag("server")
class BugsInInputTest {
  private static Apps apps;

  /** Fails in the way that the client names. */
  record Line(String how) {
    Line {
      fail(how);
    }
  }

  record Customer(String name, int rank) {}

  public static class Search {
    public void setHow(String how) {
      fail(how);
    }
  }

  record Batch(Integer size, Line line) {}

  static void fail(String how) {
    switch (how) {
      case "refuse" -> throw new IllegalArgumentException("SECRET");
      case "parse" -> LocalDate.parse("SECRET");
      case "coded" -> throw new ErrorWithStatusCode(422, "Not sold here");
      case "outage" -> throw new IllegalStateException("SECRET", new SQLException("SECRET"));
      default -> throw new NullPointerException("SECRET");
    }
  }

  static class Customers implements Converter<String, Customer> {
    @Override
    public Customer convert(String how) {
      fail(how);
      return null;
    }
  }

  @RestController
  static class Desk {
    @GetMapping("/b/query")
    void query(Line line) {}

    @GetMapping("/b/setter")
    void setter(Search search) {}

    @GetMapping("/b/converter")
    void converter(@RequestParam("how") Customer customer) {}

    @PostMapping("/b/body")
    void body(@RequestBody Line line) {}

    @PostMapping("/b/batch")
    void batch(@RequestBody Batch batch) {}
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Desk.class,
                    Customers.class,
                    "errors.input.all-violations=true",
                    "errors.logging.stack-interval=0"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @CsvSource({
    "query, refuse, 400, DEBUG,",
    "query, parse, 400, DEBUG,",
    "query, coded, 422, DEBUG,",
    "query, bug, 500, ERROR, NullPointerException",
    "setter, refuse, 400, DEBUG,",
    "setter, coded, 422, DEBUG,",
    "setter, bug, 400, WARN, NullPointerException",
    "converter, parse, 400, DEBUG,",
    "converter, coded, 422, DEBUG,",
    "converter, outage, 400, WARN, SQLException",
    "body, refuse, 400, DEBUG,",
    "body, coded, 422, DEBUG,",
    "body, bug, 400, WARN, NullPointerException",
    "batch, refuse, 400, DEBUG,",
    "batch, outage, 400, WARN, SQLException"
  })
  void onlyARefusalIsQuiet(String route, String how, int status, String level, String cause) {
    String line = "{\"how\":\"" + how + "\"}";
    for (Server server : Server.values()) {
      try (Logs logs = new Logs()) {
        App app = apps.on(server);
        Reply reply =
            switch (route) {
              case "body" -> app.post("/b/body", line);
              case "batch" -> app.post("/b/batch", "{\"size\":\"x\",\"line\":" + line + "}");
              default -> app.get("/b/" + route + "?how=" + how);
            };
        assertThat(reply.status()).as("on %s", server).isEqualTo(status);
        assertThat(reply.problem().has("errors")).isEqualTo(status == 400);
        assertThat(logs.only()).startsWith(level).contains(Objects.toString(cause, ""));
        assertThat(status == 500 || !logs.only().contains("SECRET")).as(logs.only()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatLiesBeneathAnUnknownExceptionIsNeverQuiet(Server server) {
    BindException stored = new BindException(new Customer("", 1), "row");
    stored.rejectValue("name", "blank", "SECRET");
    assertAnswer(
        server, new IllegalStateException("The export is incomplete", stored), 500, "ERROR");
    assertAnswer(server, new CompletionException(stored), 400, "DEBUG");
    assertAnswer(
        server,
        new IllegalStateException("The export is incomplete", new ErrorWithStatusCode(404, null)),
        404,
        "WARN");
    assertAnswer(server, new CompletionException(new ErrorWithStatusCode(404, null)), 404, "DEBUG");
    assertAnswer(
        server,
        new CodedException("While exporting", new ErrorWithStatusCode(404, null)),
        404,
        "DEBUG");
  }

  private static void assertAnswer(Server server, Throwable error, int status, String level) {
    try (Logs logs = new Logs()) {
      assertThat(apps.on(server).failWith(error).status()).isEqualTo(status);
      assertThat(logs.only()).startsWith(level);
    }
  }
}
