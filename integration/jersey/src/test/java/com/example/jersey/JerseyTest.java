package com.example.jersey;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import com.example.support.Reply;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.jersey.autoconfigure.ResourceConfigCustomizer;
import org.springframework.context.annotation.Bean;

class JerseyTest {

  private static final String LOG = "dev.errorstarter.requests";
  private static final App APP = new App(Shop.class, "logging.level." + LOG + "=debug");

  public static class CatchAll implements ExceptionMapper<Throwable>, ResourceConfigCustomizer {
    @Override
    public void customize(org.glassfish.jersey.server.ResourceConfig jersey) {
      jersey.register(this);
    }

    @Override
    public Response toResponse(Throwable error) {
      return Response.status(418).entity("all mine").build();
    }
  }

  static class OpenResponses {
    @Bean
    ResourceConfigCustomizer statusOverSendError() {
      return jersey ->
          jersey.property("jersey.config.server.response.setStatusOverSendError", true);
    }
  }

  @BeforeEach
  void forgetTheLog() {
    APP.logs().clear();
  }

  @AfterAll
  static void stop() {
    APP.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /orders/throw/coded   | 404 | {detail: No order, info: {id: 7, token: '***'}, instance: /orders/throw/coded}
      /orders/throw/wrapped | 404 | {detail: No order}
      /orders/later         | 404 | {detail: No order, instance: /orders/later}
      /orders/throw/bug     | 500 | {code: UNKNOWN_ERROR}
      /orders/throw/service | 500 | {code: UNKNOWN_ERROR, errors: null}
      /orders/result        | 500 | {code: UNKNOWN_ERROR, errors: null}
      /orders/throw/denied  | 403 | {code: FORBIDDEN}
      /nowhere              | 404 | {code: NOT_FOUND}
      /orders?n=SECRET      | 400 | {errors/0/parameter: 'n', errors/0/code: TYPE_MISMATCH}
      """)
  void failureIsOneProblemAndOneEntry(String path, int status, String members) {
    Reply reply = APP.get(path).is(status, members);

    assertThat(reply.body()).doesNotContain("SECRET");
    assertThat(reply.header("X-Seen")).isEqualTo(String.valueOf(status));
    assertThat(APP.logs().of(LOG)).singleElement().asString().contains(" failed with " + status);
  }

  @Test
  void statusKeepsItsHeadersAndItsCauseIsLogged() {
    Reply busy = APP.get("/orders/throw/busy").is(503, "{detail: null}");

    assertThat(busy.header("Retry-After")).isEqualTo("7");
    assertThat(APP.logs().warnings())
        .singleElement()
        .asString()
        .contains((String) busy.json("errorId"), "disk");
    assertThat(APP.send("DELETE", "/orders/later", null).is(405, "{}").header("Allow"))
        .contains("GET");
  }

  @Test
  void violationsStandWhereTheClientWroteThem() {
    APP.get("/orders?n=0&page_size=0", "X-Shop: long")
        .is(
            400,
            "{code: VALIDATION_FAILED, errors/0/header: X-Shop, errors/1/parameter: 'n', errors/1/code: MIN, errors/2/parameter: page_size}");
    APP.post("/orders", "{\"item_code\":\"\"}")
        .is(400, "{errors/0/pointer: '#/item_code', errors/0/code: NOT_BLANK}");
    APP.post("/orders", "{\"count\":\"SECRET\"}")
        .is(400, "{errors/0/pointer: '#/count', errors/0/code: TYPE_MISMATCH}");
    APP.post("/orders", "{\"count\":SECRET").is(400, "{code: MALFORMED_BODY}");
    APP.post("/orders", "x", "Content-Type: text/plain").is(415, "{}");

    assertThat(APP.logs().of(LOG)).hasSize(5).noneMatch(line -> line.contains("SECRET"));
  }

  @Test
  void browserReachesTheErrorDispatchOnce() {
    APP.get("/nowhere", "Accept: text/html").is(404, "{code: NOT_FOUND}");

    assertThat(APP.logs().of(LOG)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"own", "wrapped-own", "entity"})
  void appsOwnResponseStays(String what) {
    assertThat(APP.get("/orders/throw/" + what).body()).isEqualTo("mine");
    assertThat(APP.logs().of(LOG)).isEmpty();
  }

  @Test
  void successAndRedirectStay() {
    assertThat(APP.get("/orders?n=3&page_size=1").body()).isEqualTo("3");
    assertThat(APP.get("/orders/throw/redirect").header("Location")).endsWith("/orders/7");
  }

  @Test
  void appsCatchAllMapperWins() {
    try (App app = new App(Shop.class, CatchAll.class)) {
      assertThat(app.get("/orders/throw/coded").body()).isEqualTo("all mine");
    }
  }

  @Test
  void securityAnswersARefusalWhereJerseyLetsIt() {
    try (App app =
        new App(
            Shop.class,
            "spring.jersey.type=filter",
            "server.servlet.register-default-servlet=true",
            OpenResponses.class)) {
      assertThat(app.get("/orders/throw/denied").is(401, "{}").header("WWW-Authenticate"))
          .startsWith("Basic");
      assertThat(app.get("/orders/throw/coded").is(404, "{}").header("X-Seen")).isEqualTo("404");
      app.get("/nowhere", "Accept: text/html").is(404, "{code: NOT_FOUND}");
    }
  }
}
