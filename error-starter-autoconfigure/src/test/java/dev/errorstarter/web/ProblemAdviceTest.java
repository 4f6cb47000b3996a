package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Hostile;
import dev.errorstarter.rig.OpenApps;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.server.WebFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import reactor.core.publisher.Mono;

/** The advice renders coded errors, and takes nothing from the app's own error handling. */
@ExtendWith(OutputCaptureExtension.class)
@Tag("server")
class ProblemAdviceTest {

  private static Apps apps;

  static class ForFilter extends ErrorWithStatusCode {
    ForFilter() {
      super(404, "for the filter");
    }
  }

  static class Witness {
    @Bean
    ProblemCustomizer notesTheAdvice() {
      return (problem, request) ->
          problem.setProperty(
              "byAdvice",
              StackWalker.getInstance()
                  .walk(
                      frames ->
                          frames.anyMatch(
                              frame ->
                                  frame.getClassName().equals(ProblemAdvice.class.getName()))));
    }
  }

  @RestController
  static class ServletSetup implements WebMvcConfigurer {
    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
      resolvers.add(1, resolverFor("after the advices"));
      resolvers.add(0, resolverFor("first"));
      resolvers.add(resolverFor("last"));
    }

    @Bean
    HandlerExceptionResolver resolverBean() {
      return resolverFor("bean");
    }

    @GetMapping("/reset-half-way")
    void halfWay(HttpServletResponse response) throws IOException {
      response.getOutputStream().print("row");
      response.flushBuffer();
      throw new ErrorWithStatusCode(502, "Lost", connectionReset());
    }

    @GetMapping("/reset-after-status")
    void afterStatus(HttpServletResponse response) {
      response.setStatus(202);
      throw new CodedException("context", connectionReset());
    }

    private static HandlerExceptionResolver resolverFor(String place) {
      View view = (model, request, response) -> response.getWriter().write(place + model);
      return (request, response, handler, error) -> {
        if (!place.equals(SafeText.message(error))) {
          return null;
        }
        response.setStatus(418);
        return new ModelAndView(view, "id", 7);
      };
    }
  }

  static class ReactiveSetup {
    @Bean
    @Order(-2)
    WebExceptionHandler ownHandler() {
      return (exchange, error) ->
          "for the handler".equals(error.getMessage()) ? teapot(exchange) : Mono.error(error);
    }

    @Bean
    WebFilter recovering() {
      return (exchange, chain) ->
          chain.filter(exchange).onErrorResume(ForFilter.class, error -> teapot(exchange));
    }

    private static Mono<Void> teapot(ServerWebExchange exchange) {
      exchange.getResponse().setRawStatusCode(418);
      return exchange.getResponse().setComplete();
    }
  }

  /**
   * Does what {@code renderUnhandledExceptions(true)} does, in a way that compiles on Spring 7.0.
   */
  static class SpringsFallback implements WebMvcConfigurer {
    static final String PROPERTY = "renderUnhandledExceptionsAsProblemDetails";

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
      ExceptionHandlerExceptionResolver advices =
          (ExceptionHandlerExceptionResolver) resolvers.get(0);
      new BeanWrapperImpl(advices).setPropertyValue(PROPERTY, true);
      advices.afterPropertiesSet();
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Witness.class,
                    server == Server.NETTY ? ReactiveSetup.class : ServletSetup.class));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void adviceRendersACodedErrorWhereverItIsInTheChain(Server server) {
    App app = apps.on(server);
    Throwable coded = new ErrorWithStatusCode(409, "Paid").withInfo("order", 7);

    app.failWith(new CodedException("SECRET", coded).withInfo("line", 2))
        .is(409, "{byAdvice: true, info: {line: 2, order: 7}}");
    app.failWith(Errors.merge(new IllegalStateException("SECRET", coded), Map.of("step", 1)))
        .is(409, "{byAdvice: true, info: {step: 1, order: 7}}");
    app.get("/future").is(404, "byAdvice: true");
    app.get("/functional").is(409, "byAdvice: true");
    app.get("/boom").is(500, "byAdvice: false");
    assertThat(app.reported).hasSize(5);
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void resolverOfTheAppGetsAnUnknownExceptionWhereverItStands(Server server) {
    App app = apps.on(server);

    for (String place : List.of("first", "after the advices", "last", "bean")) {
      assertThat(app.failWith(new IllegalStateException(place)))
          .extracting(Reply::status, Reply::body)
          .containsExactly(418, place + "{id=7}");
    }
    assertThat(app.reported).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void onlyAResolverBeforeTheAdvicesGetsACodedError(Server server) {
    App app = apps.on(server);
    assertThat(app.failWith(new ErrorWithStatusCode(404, "first")).status()).isEqualTo(418);
    for (String place : List.of("after the advices", "last", "bean")) {
      app.failWith(new ErrorWithStatusCode(404, place)).is(404, "byAdvice: true");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void resolverBeforeSpringsOwnGetsMappedExceptions(Server server) {
    App app = apps.on(server);
    Throwable mapped = new ConcurrentModificationException("after the advices");
    assertThat(app.failWith(mapped).status()).isEqualTo(418);
    app.failWith(new ConcurrentModificationException("last")).is(409, "byAdvice: false");
  }

  @Test
  void starterAddsOneResolverToSprings() {
    try (App app = OpenApps.start(Server.TOMCAT)) {
      assertThat(app.bean(HandlerExceptionResolverComposite.class).getExceptionResolvers())
          .hasSize(4)
          .first()
          .isInstanceOf(ExceptionHandlerExceptionResolver.class);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void causeThatSpringTakesForALostClientIsNotSwallowed(Server server) {
    App app = apps.on(server);

    app.failWith(new ErrorWithStatusCode(502, "Lost", connectionReset())).is(502, "detail: Lost");
    app.failWith(new CodedException("context", connectionReset())).is(500, "code: UNKNOWN_ERROR");
    app.failWith(new IllegalStateException(new EOFException())).is(500, "code: UNKNOWN_ERROR");
    app.get("/reset-after-status").is(500, "code: UNKNOWN_ERROR");
    assertThat(app.get("/reset-half-way").whole()).isFalse();
    app.failWith(
            new CodedException(
                "context", new AuthenticationServiceException("down", connectionReset())))
        .is(401, "code: UNAUTHORIZED");
    assertThat(app.reported).hasSize(6);
  }

  @RestControllerAdvice
  static class CatchAllThatLetsCodedErrorsGo {
    @ExceptionHandler
    ResponseEntity<String> any(Exception error) {
      return ResponseEntity.status(500).body("old");
    }

    @ExceptionHandler
    void coded(CodedException error) {
      throw error;
    }
  }

  @Test
  void codedErrorThatTheAppsHandlerRethrowsGetsItsProblem() {
    try (App app = new App(Server.TOMCAT, CatchAllThatLetsCodedErrorsGo.class)) {
      app.get("/orders/1").is(404, "code: ORDER_NOT_FOUND");
      app.failWith(new ErrorWithStatusCode(502, "Lost", connectionReset())).is(502, "detail: Lost");
      assertThat(app.get("/boom").body()).isEqualTo("old");
      assertThat(app.reported).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void causeWhoseMessageThrowsIsAnsweredOnce(Server server) {
    App app = apps.on(server);

    app.failWith(new ErrorWithStatusCode(409, "Paid", new Hostile())).is(409, "detail: Paid");
    assertThat(app.reported).hasSize(1);
  }

  @Test
  void springsLogOfResolvedExceptionsGetsNoSecret(CapturedOutput output) {
    try (App app =
        new App(
            Server.TOMCAT,
            Witness.class,
            ServletSetup.class,
            "spring.mvc.log-resolved-exception=true")) {
      app.failWith(new ErrorWithStatusCode(400, "No", new IOException("password=hunter2")))
          .is(400, "byAdvice: true");

      assertThat(app.reported).hasSize(1);
      assertThat(output.getAll()).doesNotContain("hunter2");
      assertThat(app.failWith(new IllegalStateException("bean")).body()).isEqualTo("bean{id=7}");
    }
  }

  @Test
  void springsFallbackIsSwitchedOffWithOneWarning(CapturedOutput output) {
    assumeTrue(
        new BeanWrapperImpl(new ExceptionHandlerExceptionResolver())
            .isWritableProperty(SpringsFallback.PROPERTY));
    try (App app = new App(Server.TOMCAT, SpringsFallback.class)) {
      app.get("/orders/1").is(404, "code: ORDER_NOT_FOUND");
      app.get("/boom").is(500, "code: UNKNOWN_ERROR");
      assertThat(app.get("/wrapped-denial").header("WWW-Authenticate")).startsWith("Basic");
      assertThat(output.getAll().lines().filter(line -> line.contains("renderUnhandled")))
          .singleElement()
          .asString()
          .contains("WARN");
    }
  }

  @Test
  void onWebFluxTheAppsFilterAndHandlerSeeTheErrorFirst() {
    App app = apps.on(Server.NETTY);

    assertThat(app.failWith(new ForFilter()).status()).isEqualTo(418);
    assertThat(app.failWith(new ErrorWithStatusCode(404, "for the handler")).status())
        .isEqualTo(418);
    assertThat(app.reported).isEmpty();
  }

  private static IOException connectionReset() {
    return new IOException("Connection reset by peer");
  }
}
