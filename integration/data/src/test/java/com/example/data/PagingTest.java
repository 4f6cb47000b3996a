package com.example.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.example.support.App;
import com.example.support.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sort key or a page that Spring Data refuses is the fault of whoever chose it. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"servlet", "reactive"})
record PagingTest(String stack) {
  private static App app;

  @BeforeParameterizedClassInvocation
  static void start(String stack) {
    app = new App(Library.class, "spring.main.web-application-type=" + stack);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nope",
        "Nope,desc",
        "title,nope",
        "title&sort=nope",
        "titleNope",
        "nopeTitle",
        "title.nope",
        "no_pe",
        "_nope",
        "a%25",
        "a(b)",
        "a'b",
        "a%20b",
        "1",
        "title..id"
      })
  void clientsSortKeyIsNamed(String key) {
    for (String route : List.of("/all", "/written", "/derived")) {
      app.logs().clear();
      Reply reply = app.get(route + "?sort=" + key);
      assertThat(app.logs().warnings()).as(route).singleElement().asString().startsWith("WARN");
      reply.is(
          400,
          "{errors: [{parameter: sort, code: TYPE_MISMATCH, detail: must be a property to sort by}]}");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/qualified?book_sort=nope, book_sort",
    "/by-hand?sortBy=nope, sortBy",
    "/all?page=2000000000&size=20, page",
    "/written?page=2000000000, page"
  })
  void parameterIsNamedAsItWasSent(String request, String parameter) {
    app.get(request).is(400, "{/errors/0/parameter: " + parameter + "}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/own-key",
        "/own-key?sort=title",
        "/own-key?q=titl",
        "/own-default",
        "/own-page?page=1"
      })
  void appsOwnMistakeStaysAServerError(String request) {
    app.get(request).is(500, "{code: UNKNOWN_ERROR}");
  }

  @Test
  void absentEntityInThePathIsNotFound() {
    assumeTrue(stack.equals("servlet"), "Spring Data looks entities up for MVC only");
    app.get("/books/77").is(404, "{code: NOT_FOUND, errors: null}");
    app.get("/books/x").is(400, "{/errors/0/parameter: book}");
  }
}
