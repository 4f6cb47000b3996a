package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Routes;
import dev.errorstarter.rig.Server;
import dev.errorstarter.rig.Tokens;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Apps that are mounted, secured or dressed in other ways. */
@Tag("server")
class DeploymentTest {
  private static final String BROWSER = "Accept: text/html,application/xml;q=0.9,*/*;q=0.8";

  @Endpoint(id = "broken")
  public static class BrokenEndpoint {
    @ReadOperation
    public String read() {
      throw new IllegalStateException("SECRET");
    }
  }

  @RestController
  static class OwnErrorController implements ErrorController {
    @RequestMapping("/oops")
    String error() {
      return "mine";
    }
  }

  @RestControllerAdvice
  static class OwnAdvice {
    @ExceptionHandler
    ResponseEntity<String> handle(ErrorWithStatusCode error) {
      return ResponseEntity.status(error.getStatusCode()).body(error.getCode());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void errorDispatchKeepsTheStatusThoughItsPathIsSecured(Server server) {
    App app = App.shared(server);
    app.get("/filter/outermost").is(409, "{detail: From outside, instance: /filter/outermost}");
    assertThat(app.reported).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void tokenWithoutTheScopeKeepsItsChallenge(Server server) throws Exception {
    Reply reply =
        App.shared(server)
            .get("/bearer", "Authorization: Bearer " + Tokens.withScope("write"))
            .is(403, "code: FORBIDDEN");
    assertThat(reply.header("WWW-Authenticate")).contains("insufficient_scope");
    App.shared(server)
        .get("/bearer", "Authorization: Bearer " + Tokens.withScope("read"))
        .is(404, "code: NOT_FOUND");
  }

  @ParameterizedTest
  @EnumSource
  void contextPathMovedErrorPathAndErrorPages(Server server) {
    try (App app =
        new App(
            server,
            server == Server.NETTY
                ? "spring.webflux.base-path=/shop"
                : "server.servlet.context-path=/shop",
            "spring.web.error.path=/moved",
            "spring.mustache.prefix=classpath:/pages/",
            "spring.web.resources.static-locations=classpath:/pages/")) {
      app.get("/shop/orders/1")
          .is(404, "{instance: /shop/orders/1, type: /shop/problems/order-not-found}");
      assertThat(app.get("/shop/problems/order-not-found").body())
          .contains("<h1>Order not found</h1>");
      app.get("/shop/filter/boom").is(500, "instance: /shop/filter/boom");
      if (server != Server.NETTY) {
        app.get("/shop/filter/outermost").is(409, "instance: /shop/filter/outermost");
        app.get("/elsewhere").is(404, "code: NOT_FOUND");
      }
      app.reported.clear();
      Reply template = app.failWith(new ErrorWithStatusCode(404, "<b>"), BROWSER);
      Reply file = app.get("/shop/filter/boom", BROWSER);
      assertThat(List.of(template, file))
          .extracting(Reply::status, page -> page.body().strip())
          .containsExactly(tuple(404, "<p>NOT_FOUND: &lt;b&gt;</p>"), tuple(500, "<p>Sorry</p>"));
      assertThat(file.header("Content-Type")).startsWith("text/html");
      assertThat(app.reported).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource
  void managementPortAnswersInTheSameFormat(Server server) {
    try (App app =
        new App(
            server,
            BrokenEndpoint.class,
            "management.server.port=0",
            "management.server.address=127.0.0.1",
            "management.endpoints.web.exposure.include=broken,errors")) {
      int port = app.port("local.management.port");
      Reply.to(port, "GET /actuator/broken", null).is(500, "code: UNKNOWN_ERROR");
      Reply.to(port, "GET /nowhere", null).is(404, "instance: /nowhere");
      Reply.to(port, "GET /admin", null).is(401, "code: UNAUTHORIZED");
      assertThat(app.reported).hasSize(3);
      Json.assertMembers(
          Json.read(Reply.to(port, "GET /actuator/errors", null).body()).get("definitions"),
          Json.yaml(
              """
          /BAD_STATE/exceptions: [java.util.ConcurrentModificationException]
          /ORDER_NOT_FOUND/origins: ["rig.yml:35"]
          /NOT_FOUND/origins: [built-in]
          /BANK_BUSY/info: {apiKey: "***"}
          """));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void appsOwnHandlersWin(Server server) {
    assertThat(
            App.shared(server).failWith(new CodedException("outer", new Routes.Handled())).body())
        .isEqualTo("handled");
    try (App app = new App(server, OwnAdvice.class)) {
      assertThat(app.get("/orders/1").body()).isEqualTo("ORDER_NOT_FOUND");
      app.get("/boom").is(500, "code: UNKNOWN_ERROR");
    }
  }

  static class OwnResolver implements HandlerExceptionResolver {
    @Override
    public ModelAndView resolveException(
        HttpServletRequest request, HttpServletResponse response, Object handler, Exception error) {
      response.setStatus(418);
      return error instanceof CodedException ? null : new ModelAndView();
    }
  }

  @Test
  void appsOwnResolverGetsWhatItWouldWithoutTheStarter() {
    try (App app = new App(Server.TOMCAT, OwnResolver.class)) {
      assertThat(app.get("/boom").status()).isEqualTo(418);
      app.get("/orders/x").is(400, "code: VALIDATION_FAILED");
      app.get("/orders/1").is(404, "code: ORDER_NOT_FOUND");
    }
  }

  @Test
  void appsOwnErrorControllerKeepsTheErrorDispatch() {
    try (App app =
        new App(Server.TOMCAT, OwnErrorController.class, "spring.web.error.path=/oops")) {
      assertThat(app.get("/send-error"))
          .extracting(Reply::status, Reply::body)
          .containsExactly(423, "mine");
      app.get("/orders/1").is(404, "code: ORDER_NOT_FOUND");
    }
  }
}
