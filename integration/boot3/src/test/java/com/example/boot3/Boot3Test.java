package com.example.boot3;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import dev.errorstarter.ErrorRegistry;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** On Spring Boot 3 the app starts and answers as before, and one warning says why. */
class Boot3Test {

  @RestController
  static class Routes {
    @Autowired ErrorRegistry errors;

    @GetMapping("/stock")
    Map<String, Integer> stock() {
      return Map.of("status", errors.get("SOLD_OUT").getStatusCode());
    }

    @GetMapping("/bug")
    void bug() {
      throw new IllegalStateException();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"servlet", "reactive"})
  void appStartsWithOneWarningAndKeepsBootsErrors(String stack) {
    try (App app =
        new App(
            Routes.class,
            "spring.main.web-application-type=" + stack,
            "errors.definitions.SOLD_OUT.status=409",
            "errors.catalog.enabled=true")) {
      assertThat(app.logs().warnings())
          .singleElement()
          .asString()
          .startsWith("WARN")
          .contains("error-starter needs Spring Boot 4", "3.5.");
      app.get("/stock").has("{status: 409}");
      app.get("/nowhere").has("{status: 404, error: Not Found, code: null}");
      app.get("/bug").has("{status: 500, error: Internal Server Error, code: null}");
    }
  }
}
