package com.example.graphql;

import com.example.support.App;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocaleTest {

  @ParameterizedTest
  @ValueSource(strings = {"servlet", "reactive"})
  void appsFixedLocaleWinsOverTheClients(String stack) {
    try (App app =
        new App(
            Orders.class,
            "spring.main.web-application-type=" + stack,
            "spring.web.locale=fr",
            "spring.web.locale-resolver=fixed")) {
      app.post("/graphql", "{\"query\": \"{order}\"}", "Accept-Language: en")
          .has("{errors/0/message: Pas de commande 7}");
    }
  }
}
