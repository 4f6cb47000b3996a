package dev.errorstarter.internal.pipeline.fill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Hostile;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("server")
class LimitsTest {
  private static final int BODY = 64 * 1024;

  @ParameterizedTest
  @EnumSource
  void hugeMessageIsCut(Server server) {
    String huge = "é\"".repeat(2_500_000);
    bounded(
        server,
        app ->
            app.failWith(
                    new ErrorWithStatusCode(503, huge).withInfo("big", huge).withInfo("small", 1))
                .is(503, "{truncated: true, /info/small: 1}"));
  }

  @ParameterizedTest
  @EnumSource
  void thousandsOfViolationsAreCutInOrder(Server server) {
    String body = "{\"tags\": [" + "\"\",".repeat(4999) + "\"\"]}";
    bounded(
        server,
        app ->
            app.post("/basket", body)
                .is(400, "{truncated: true, /errors/99/pointer: '#/tags/99', /errors/100: null}"));
  }

  @ParameterizedTest
  @EnumSource
  void thousandsOfCausesAreCut(Server server) {
    Throwable chain = new IOException("root");
    for (int i = 0; i < 3000; i++) {
      chain = new CodedException("link", chain).withInfo("key" + i, i);
    }
    Throwable outer = new ErrorWithStatusCode(500, "outer").withCause(chain);
    bounded(
        server,
        app ->
            app.failWith(outer)
                .is(500, "{truncated: true, /info/key2901: 2901, /info/key2900: null}"));
  }

  @ParameterizedTest
  @EnumSource
  void valueThatContainsItselfIsLeftOut(Server server) {
    List<Object> loop = new ArrayList<>();
    loop.add(Map.of("again", loop));
    bounded(
        server,
        app ->
            app.failWith(new ErrorWithStatusCode(409, "x").withInfo("loop", loop).withInfo("a", 1))
                .is(409, "info: {a: 1}"));
  }

  /** WebFlux overflows its stack on a cycle before any handler of ours is asked. */
  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void cycleIsAnswered(Server server) {
    CodedException inner = new ErrorWithStatusCode(409, "inner");
    Throwable cycle = new IllegalStateException("outer", inner);
    inner.withCause(cycle);
    bounded(server, app -> app.failWith(cycle).is(409, "detail: inner"));
  }

  @ParameterizedTest
  @EnumSource
  void messageThatThrowsIsAnswered(Server server) {
    bounded(server, app -> app.failWith(new Hostile()).is(500, "code: UNKNOWN_ERROR"));
  }

  @Test
  void limitsAreConfigurable() {
    try (App app =
        new App(
            Server.TOMCAT,
            "errors.limits.errors=2",
            "errors.limits.chain-links=2",
            "errors.limits.body-size=1KB")) {
      app.post("/basket", "{\"tags\": [\"\", \"\", \"\"]}")
          .is(400, "{truncated: true, /errors/1/pointer: '#/tags/1', /errors/2: null}");
      app.failWith(
              new CodedException("1", new CodedException("2", new ErrorWithStatusCode(404, "3"))))
          .is(500, "truncated: true");
      assertThat(
              app.failWith(new ErrorWithStatusCode(404, "x".repeat(2000)))
                  .is(404, "truncated: true")
                  .body())
          .hasSizeLessThanOrEqualTo(1024);
    }
  }

  private static void bounded(Server server, Function<App, Reply> request) {
    App app = App.shared(server);
    try (Logs logs = new Logs()) {
      assertThat(request.apply(app).body().getBytes(UTF_8).length).isLessThanOrEqualTo(BODY);
      assertThat(logs.lines())
          .isNotEmpty()
          .hasSizeLessThan(3)
          .allSatisfy(entry -> assertThat(entry.length()).isLessThan(2 * BODY));
    }
  }
}
