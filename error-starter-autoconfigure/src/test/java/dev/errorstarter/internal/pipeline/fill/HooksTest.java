package dev.errorstarter.internal.pipeline.fill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;

/** The app's mappers, customizers, listeners and message source, also when they throw. */
@Tag("server")
class HooksTest {
  private static App app;
  private static volatile String broken = "";

  public static class Unwritable {
    public String getValue() {
      throw new IllegalStateException("serializer broke");
    }

    @Override
    public String toString() {
      throw new IllegalStateException("toString broke");
    }
  }

  static class Hooks {
    @Bean
    ErrorMapper mapper(ErrorRegistry errors) {
      return link -> {
        breakIf("mapper");
        return link instanceof NoSuchFileException file
            ? errors.get(1001, Map.of("orderId", file.getFile()))
            : null;
      };
    }

    @Bean
    ProblemCustomizer customizer() {
      return (problem, request) -> {
        problem.setProperty("tenant", request.getHeader("X-Tenant"));
        problem.setProperty("sessionToken", "SECRET");
        request.getResponseHeaders().set("X-Method", request.getMethod());
        breakIf("customizer");
      };
    }

    @Bean
    ErrorListener listener() {
      return (problem, request) -> breakIf("listener");
    }

    @Bean
    MessageSource messageSource() {
      return new StaticMessageSource() {
        @Override
        protected String resolveCodeWithoutArguments(String code, Locale locale) {
          breakIf("message source");
          return null;
        }
      };
    }
  }

  @BeforeAll
  static void start() {
    app = new App(Server.TOMCAT, Hooks.class, "errors.logging.stack-interval=0");
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @AfterEach
  void mend() {
    broken = "";
  }

  @Test
  void mapperTurnsAnExceptionIntoACodeAndTheCustomizerSeesIt() {
    Reply reply =
        app.failWith(
                new CodedException("x", new NoSuchFileException("9")).withInfo("a", 1),
                "X-Tenant: acme")
            .is(
                404,
                "{detail: \"Order 9 doesn't exist\", info: {a: 1, orderId: '9'}, tenant: acme, sessionToken: '***'}");
    assertThat(reply.header("X-Method")).isEqualTo("GET");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mapper", "customizer", "listener", "message source"})
  void hookThatThrowsChangesNothingAndBothFailuresAreLogged(String hook) {
    broken = hook;
    try (Logs logs = new Logs()) {
      app.failWith(new IllegalStateException(new ErrorWithStatusCode(409, "Taken")))
          .is(409, "{detail: Taken, code: CONFLICT}");
      assertThat(logs.lines().get(0)).startsWith("WARN").contains("409 CONFLICT", "Taken");
      assertThat(logs.lines().get(1)).startsWith("ERROR").contains(hook + " broke");
    }
  }

  @Test
  void valueThatCannotBeWrittenIsLeftOutAndLogged() {
    try (Logs logs = new Logs()) {
      app.failWith(
              app.bean(ErrorRegistry.class).get(1001, Map.of("orderId", new Unwritable(), "a", 1)))
          .is(404, "{detail: null, info: {a: 1}}");
      assertThat(logs.lines())
          .hasSize(3)
          .last()
          .asString()
          .contains("'orderId' cannot be written", "serializer broke");
    }
  }

  private static void breakIf(String hook) {
    if (broken.equals(hook)) {
      throw new AssertionError(hook + " broke");
    }
  }
}
