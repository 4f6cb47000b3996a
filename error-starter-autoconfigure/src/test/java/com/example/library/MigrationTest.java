package com.example.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;

/** The app of {@code docs/migration.md} passes its old tests after each step. */
@Tag("server")
class MigrationTest {

  @RestController
  static class NewCode {

    @GetMapping("/new/{status}")
    void coded(@PathVariable int status) {
      throw new ErrorWithStatusCode(status, "Not yours");
    }

    @GetMapping("/springs")
    void springs() {
      throw new ResponseStatusException(HttpStatus.FORBIDDEN, "Closed");
    }
  }

  static class ServletSecurity {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) {
      return http.authorizeHttpRequests(
              all -> all.requestMatchers("/loans").authenticated().anyRequest().permitAll())
          .csrf(csrf -> csrf.disable())
          .httpBasic(Customizer.withDefaults())
          .build();
    }
  }

  static class ReactiveSecurity {
    @Bean
    ReactiveAuthenticationManager nobody() {
      return attempt -> Mono.empty();
    }

    @Bean
    SecurityWebFilterChain chain(ServerHttpSecurity http) {
      return http.authorizeExchange(
              all -> all.pathMatchers("/loans").authenticated().anyExchange().permitAll())
          .csrf(csrf -> csrf.disable())
          .httpBasic(Customizer.withDefaults())
          .build();
    }
  }

  @Test
  void oldTestsPassWithoutTheStarter() throws IOException {
    try (App app = start(Server.TOMCAT, OldApp.OldHandlers.class, "errors.enabled=false")) {
      runOldTests(app);
      assertNothingElseHasChanged(app);
    }
  }

  @Test
  void oldTestsPassWhileTheHandlersStay() throws IOException {
    try (App app = start(Server.TOMCAT, Steps.HandlersThatLetCodedErrorsGo.class)) {
      runOldTests(app);
    }
    try (App app =
        start(Server.TOMCAT, Steps.HandlersThatLetCodedErrorsGo.class, Steps.OldBody.class)) {
      runOldTests(app);
    }
  }

  @ParameterizedTest
  @EnumSource
  void oldTestsPassWithoutTheHandlersAndNewClientsGetProblems(Server server) throws IOException {
    try (App app = start(server, Steps.OldBody.class, Steps.Codes.class)) {
      runOldTests(app);

      app.get("/books/7", "Accept: application/problem+json")
          .is(404, "{code: NO_SUCH_BOOK, info: {id: 7}}");
      try (Logs logs = new Logs()) {
        app.get("/refusals/UNAUTHORIZED", "Accept: application/problem+json")
            .is(403, "{info: {desk: 4}}");
        assertThat(logs.only()).startsWith("WARN");
      }
      assertThat(app.get("/wrapped").status()).isEqualTo(404);
      assertThat(Reply.to(app.port(), "DELETE /bug", null).status()).isEqualTo(405);
      assertThat(app.get("/loans").body()).contains("UNAUTHORIZED");
    }
  }

  @ParameterizedTest
  @EnumSource
  void secondRendererKeepsWhatWouldChange(Server server) throws IOException {
    try (App app = start(server, Steps.OldBody.class, Steps.Codes.class, Steps.AsItWas.class)) {
      runOldTests(app);
      assertNothingElseHasChanged(app);
      assertThat(app.get("/loans").body()).isEmpty();
      expect(app.get("/wrapped"), 404, "NO_SUCH_BOOK", "No book has the id 1", "");
      expect(app.get("/new/403"), 403, "FORBIDDEN", "Not yours", "");
      expect(app.get("/new/502"), 502, "BAD_GATEWAY", "Not yours", "");
      expect(app.get("/springs"), 403, "FORBIDDEN", "Closed", "");
    }
  }

  @ParameterizedTest
  @EnumSource
  void appWithoutACatchAllKeepsItsBodyForItsOwnErrorsOnly(Server server) throws IOException {
    try (App app = start(server, Steps.OwnErrorsOnly.class, Steps.Codes.class)) {
      expect(app.get("/books/7"), 404, "NO_SUCH_BOOK", "No book has the id 7", "");
      expect(app.get("/new/403"), 403, "FORBIDDEN", "Not yours", "");
      app.get("/bug").is(500, "{code: INTERNAL}");
      app.get("/loans").is(401, "{code: UNAUTHORIZED}");
      app.get("/nowhere").is(404, "{code: NOT_FOUND}");
    }
  }

  private static void runOldTests(App app) {
    expect(app.get("/books/7"), 404, "NO_SUCH_BOOK", "No book has the id 7", "");
    expect(app.get("/refusals/EMAIL_TAKEN"), 409, "EMAIL_TAKEN", "This address is taken", "");
    expect(
        app.get("/refusals/UNAUTHORIZED"),
        403,
        "UNAUTHORIZED",
        "Your role does not allow this",
        "");
    expect(
        app.post("/books", "{\"book_title\": \"\"}", "Accept-Language: en"),
        400,
        "INVALID",
        "Check your input",
        "\"bookTitle\":\"must not be blank\"");
    expect(app.get("/bug"), 500, "INTERNAL", "Something went wrong", "");
  }

  private static void assertNothingElseHasChanged(App app) {
    expect(Reply.to(app.port(), "DELETE /bug", null), 500, "INTERNAL", "Something went wrong", "");
    assertThat(app.get("/loans").status()).isEqualTo(401);
  }

  private static void expect(Reply reply, int status, String code, String message, String fields) {
    assertThat(reply.body())
        .isEqualTo("{\"code\":\"%s\",\"message\":\"%s\",\"fields\":{%s}}", code, message, fields);
    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.header("Content-Type")).isEqualTo("application/json");
  }

  /** Starts the app with the definitions that the page shows. */
  private static App start(Server server, Object... step) throws IOException {
    List<Object> extras = new ArrayList<>(List.of(step));
    extras.addAll(List.of(OldApp.Books.class, NewCode.class));
    extras.add(server == Server.NETTY ? ReactiveSecurity.class : ServletSecurity.class);
    extras.add("spring.jackson.property-naming-strategy=SNAKE_CASE");
    Files.readAllLines(Path.of("../docs/migration.md")).stream()
        .filter(line -> line.startsWith("errors.definitions."))
        .map(line -> line.replace("library.NoSuchBook", "library.OldApp$NoSuchBook"))
        .forEach(extras::add);
    return App.plain(server, extras.toArray());
  }
}
