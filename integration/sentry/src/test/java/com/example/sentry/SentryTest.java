package com.example.sentry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.example.support.App;
import io.sentry.SentryEvent;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.ClassUtils;

/** Sentry gets each unexpected failure once, with its exception, and no expected one. */
@ParameterizedClass(name = "{0}")
@MethodSource("stacks")
record SentryTest(String stack) {

  private static App app;

  /** Maven runs this class twice, each time with one web stack on the class path. */
  static Stream<String> stacks() {
    return Stream.of("servlet", "reactive")
        .filter(
            stack ->
                ClassUtils.isPresent("org.springframework.web." + stack + ".HandlerMapping", null));
  }

  @BeforeParameterizedClassInvocation
  static void start(String stack) {
    app =
        new App(
            Shop.class,
            Outbox.class,
            stack.equals("servlet") ? ServletParts.class : ReactiveParts.class,
            "sentry.ignored-exceptions-for-type=java.util.NoSuchElementException",
            "spring.main.web-application-type=" + stack,
            "sentry.dsn=http://key@127.0.0.1:1/1",
            "sentry.attach-server-name=false",
            "errors.definitions.SOLD_OUT.status=409",
            "errors.definitions.LEDGER_BROKEN.status=500",
            "errors.definitions.LEDGER_BROKEN.expected=false",
            "errors.definitions.CLOSED.status=503",
            "errors.definitions.CLOSED.expected=true");
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @ParameterizedTest
  @CsvSource({
    "/bug, IllegalStateException: no stock table",
    "/bug?sendError, IllegalStateException: no stock table",
    "/later, ArithmeticException: no rate",
    "/assertion, AssertionError: negative stock",
    "/lookup, NoSuchBeanDefinitionException",
    "/coded/LEDGER_BROKEN, ErrorWithStatusCode",
    "/gate/bug, IllegalArgumentException: no gate"
  })
  void unexpectedFailureIsOneEventEachTime(String path, String exception) {
    assertThat(eventsOf(500, path, path, path))
        .hasSize(3)
        .allSatisfy(event -> assertThat(event).contains(exception));
  }

  @ParameterizedTest
  @CsvSource({
    "/coded/SOLD_OUT, 409",
    "/coded/CLOSED, 503",
    "/wrapped, 409",
    "/gate/coded, 409",
    "/status/410, 410",
    "/status/many, 400",
    "/nowhere, 404"
  })
  void expectedFailureIsNoEvent(String path, int status) {
    assertThat(eventsOf(status, path)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/leaky", "/gate/leaky"})
  void eventIsMaskedAndHasItsTypeItsRequestAndTheIdThatTheClientGot(String path) {
    List<SentryEvent> events = app.bean(Outbox.class).events;
    events.clear();
    String body = app.get(path).body();
    await().until(() -> !events.isEmpty());
    SentryEvent event = events.get(0);
    assertThat(exceptions(event))
        .contains("IllegalStateException: no database", "IOException: password=***")
        .doesNotContain("hunter2");
    assertThat(event.getTag("error.code")).isEqualTo("UNKNOWN_ERROR");
    assertThat(body).contains("\"errorId\":\"" + event.getTag("error.id"));
    assertThat(event.getRequest().getUrl()).endsWith(path);
  }

  @Test
  void handlersFailureKeepsWhatSentrysOwnHandlerSaysOfIt() {
    eventsOf(500, "/bug");
    SentryEvent event = app.bean(Outbox.class).events.get(0);
    assertThat(event.isCrashed()).isTrue();
    assertThat(event.getTransaction()).isEqualTo("GET /bug");
  }

  @Test
  void ignoredTypeIsNoEventAlsoWhenItsMessageIsMasked() {
    assertThat(eventsOf(500, "/ignored", "/gate/ignored")).isEmpty();
  }

  @Test
  void failureThatTheAppAnswersAfterSentrySawItIsStillOneEvent() {
    assertThat(eventsOf(202, "/own")).singleElement().asString().contains("token=***");
  }

  @Test
  void appenderStillSendsWhatTheAppLogs() {
    assertThat(eventsOf(200, "/noted")).containsExactly("[IOException: no receipt]");
  }

  /** The event of one more request shows that those before it have had their turn. */
  private static List<String> eventsOf(int status, String... paths) {
    List<SentryEvent> events = app.bean(Outbox.class).events;
    events.clear();
    for (String path : paths) {
      assertThat(app.get(path).status()).isEqualTo(status);
    }
    app.get("/last");
    Predicate<String> last = event -> event.contains("last request");
    await().until(() -> events.stream().map(SentryTest::exceptions).anyMatch(last));
    return events.stream().map(SentryTest::exceptions).filter(last.negate()).toList();
  }

  private static String exceptions(SentryEvent event) {
    return Stream.ofNullable(event.getExceptions())
        .flatMap(List::stream)
        .map(exception -> exception.getType() + ": " + exception.getValue())
        .toList()
        .toString();
  }
}
