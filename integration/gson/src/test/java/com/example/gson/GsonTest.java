package com.example.gson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.support.App;
import com.example.support.Reply;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.ClassUtils;
import org.springframework.web.client.RestClient;

/**
 * The whole library works on Gson, and the app's JSON stays as it was. WebFlux has only requests,
 * since Spring's own Gson encoder fails on a handler's single value there.
 */
class GsonTest {

  private static App app;
  private static List<String> warningsAtStart;

  @BeforeAll
  static void start() {
    app = new App(Till.class, "errors.catalog.enabled=true");
    warningsAtStart = app.logs().warnings();
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @Test
  void startsQuietlyWithoutJackson3() {
    assertThat(ClassUtils.isPresent("tools.jackson.databind.ObjectMapper", null)).isFalse();
    assertThat(warningsAtStart).isEmpty();
  }

  @Test
  void successKeepsItsNames() {
    assertThat(app.get("/price").json(""))
        .isEqualTo(Map.of("currency_code", "EUR", "in_cents", 250));
    assertThat(RestClient.create().get().uri(app.url("/price")).retrieve().body(Till.Price.class))
        .isEqualTo(new Till.Price("EUR", 250));
  }

  @Test
  void infoHasTheAppsNamesAndIsMasked() {
    Reply reply =
        app.get("/refused")
            .is(409, "{code: TOO_DEAR, /info/price: {currency_code: EUR, in_cents: 250}}");
    assertThat(reply.body()).contains("apiKey").doesNotContain("k-1");
  }

  @ParameterizedTest
  @CsvSource({"0, MIN", "'[1]', TYPE_MISMATCH"})
  void violationPointsAtTheMemberAsTheClientNamesIt(String cents, String code) {
    app.post("/price", "{\"in_cents\": " + cents + "}")
        .is(
            400,
            "{/errors/0/pointer: '#/in_cents', /errors/0/code: %s, /errors/1: null}"
                .formatted(code));
  }

  @Test
  void brokenJsonIsTheClientsFault() {
    app.post("/price", "{\"in_cents\": ").is(400, "{code: MALFORMED_BODY}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"units": 3000000000} | #/units | must be an integer from -2147483648 to 2147483647
          {"shelf": 70000} | #/shelf | must be an integer from -32768 to 32767
          {"units": null} | #/units | is required
          {"id": "x"} | #/id | must be a UUID
          {"slots": [1, {}]} | #/slots/1 | must be an integer
          """)
  void wrongValueHasItsPlaceAndWhatIsExpected(String body, String pointer, String detail) {
    app.post("/stock", body)
        .is(400, "{/errors/0/pointer: '%s', /errors/0/detail: %s}".formatted(pointer, detail));
  }

  @Test
  void classThatGsonCannotCreateIsTheServersFault() {
    app.post("/task", "{}").is(500, "{code: UNKNOWN_ERROR}");
  }

  @Test
  void brokenJsonHasItsLine() {
    assertThat(app.post("/stock", "{\n\"units\": ]").json("/detail")).asString().contains("line 2");
  }

  @Test
  void unreadableBodyIsTheClientsFaultOnWebFlux() {
    try (App flux = new App(Till.class, "spring.main.web-application-type=reactive")) {
      flux.post("/stock", "{\"units\": ").is(400, "{code: MALFORMED_BODY}");
      flux.post("/stock", "{\"units\": []}").is(400, "{/errors/0/pointer: '#/units'}");
      flux.post("/task", "{}").is(500, "{code: UNKNOWN_ERROR}");
    }
  }

  @Test
  void remoteErrorIsRead() {
    RestClient client = RestClient.builder().apply(RemoteErrors.forRestClient()).build();
    assertThatThrownBy(() -> client.get().uri(app.url("/refused")).retrieve().toBodilessEntity())
        .isInstanceOfSatisfying(
            RemoteError.class,
            remote -> {
              assertThat(remote.getCode()).isEqualTo("TOO_DEAR");
              assertThat(remote.getInfo())
                  .containsEntry("price", Map.of("currency_code", "EUR", "in_cents", 250));
            });
  }

  @Test
  void catalogIsServed() {
    app.get("/problems/not-found", "Accept: application/json")
        .has("{code: NOT_FOUND, status: 404}");
  }
}
