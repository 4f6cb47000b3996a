package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.InputRoutes;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorViewResolver;
import org.springframework.boot.webmvc.error.DefaultErrorAttributes;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.WebFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import reactor.core.publisher.Mono;

/** What an app had set up before it added the starter keeps working. */
@Tag("server")
class OwnSetupTest {
  private static final String BROWSER = "Accept: text/html,application/xml;q=0.9,*/*;q=0.8";
  private static final Map<String, String> SET_BY_FILTER =
      Map.of(
          "Cache-Control",
          "private, max-age=600",
          "Location",
          "/elsewhere",
          "ETag",
          "\"v1\"",
          "Vary",
          "X-Tenant");
  private static Apps apps;

  static class Maintenance extends RuntimeException {}

  static class Legacy extends RuntimeException {}

  @RestController
  static class ServletSetup {
    @Bean
    DefaultErrorAttributes withPhone() {
      return new DefaultErrorAttributes() {
        @Override
        public Map<String, Object> getErrorAttributes(
            WebRequest request, ErrorAttributeOptions options) {
          return addPhone(super.getErrorAttributes(request, options));
        }
      };
    }

    @Bean
    ErrorPageRegistrar maintenancePage() {
      return pages -> pages.addErrorPages(new ErrorPage(Maintenance.class, "/maintenance"));
    }

    /** Thymeleaf, too, takes a page's type from the extension of the request's URI. */
    @Bean
    ErrorViewResolver pageTypedByUri() {
      View page =
          (model, request, response) -> {
            response.setContentType(
                MediaTypeFactory.getMediaType(request.getRequestURI())
                    .orElse(MediaType.TEXT_HTML)
                    .toString());
            response.getWriter().write("<p>Not here</p>");
          };
      return (request, status, model) ->
          status == HttpStatus.NOT_FOUND
              ? new ModelAndView(page)
              : new ModelAndView("error/4xx", model);
    }

    @Bean
    HandlerExceptionResolver legacyResolver() {
      return (request, response, handler, error) ->
          error instanceof Legacy
              ? new ModelAndView((model, same, page) -> page.getWriter().write("legacy"))
              : null;
    }

    @Bean
    Filter cachingRules() {
      return (request, response, chain) -> {
        SET_BY_FILTER.forEach(((HttpServletResponse) response)::setHeader);
        chain.doFilter(request, response);
      };
    }

    @RequestMapping("/maintenance")
    String maintenance() {
      return "Back soon";
    }

    @GetMapping("/page")
    void page(@RequestParam String part, HttpServletRequest request, HttpServletResponse response)
        throws IOException, ServletException {
      response.getOutputStream().print("top ");
      if (request.getParameter("flush") != null) {
        response.flushBuffer();
      }
      request.getRequestDispatcher(part).include(request, response);
      response.getOutputStream().print("bottom");
    }

    @GetMapping("/refusing")
    void refusing(HttpServletResponse response) throws IOException {
      response.sendError(404);
    }
  }

  @RestController
  static class ReactiveSetup {
    @GetMapping("/file")
    Mono<Void> file(ServerHttpResponse response) throws IOException {
      Path file = new ClassPathResource("/pages/error/5xx.html", getClass()).getFile().toPath();
      response.getHeaders().setContentLength(Files.size(file));
      return ((ZeroCopyHttpOutputMessage) response).writeWith(file, 0, Files.size(file));
    }

    @Bean
    org.springframework.boot.webflux.error.ErrorAttributes withPhone() {
      return new org.springframework.boot.webflux.error.DefaultErrorAttributes() {
        @Override
        public Map<String, Object> getErrorAttributes(
            ServerRequest request, ErrorAttributeOptions options) {
          return addPhone(super.getErrorAttributes(request, options));
        }
      };
    }

    @Bean
    WebFilter cachingRules() {
      return (exchange, chain) -> {
        SET_BY_FILTER.forEach(exchange.getResponse().getHeaders()::set);
        return chain.filter(exchange);
      };
    }
  }

  @RestControllerAdvice(assignableTypes = InputRoutes.class)
  static class AdviceForOthers {
    @ExceptionHandler
    String handle(Legacy error) {
      return "advice";
    }
  }

  @RestController("basicErrorController")
  static class NamedLikeBoots implements ErrorController {
    @RequestMapping("/oops")
    String error() {
      return "mine";
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    server == Server.NETTY ? ReactiveSetup.class : ServletSetup.class,
                    AdviceForOthers.class,
                    "spring.web.error.path=/oops",
                    "spring.mustache.prefix=classpath:/own-pages/"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource
  void errorAttributesFeedThePageAndTheProblem(Server server) {
    App app = apps.on(server);
    Reply page = app.get("/code/BAD_STATE", BROWSER);
    assertThat(page.status()).isEqualTo(409);
    assertThat(page.body().strip()).isEqualTo("<p>409 BAD_STATE: call 555-0100</p>");
    assertThat(app.reported).hasSize(1);
    app.get("/code/BAD_STATE").is(409, "phone: 555-0100");
  }

  @ParameterizedTest
  @EnumSource
  void pageIsHtmlWhateverThePathEndsInAndVariesByAccept(Server server) {
    for (String path : List.of("/sitemap.xml", "/app.js", "/report.json")) {
      Reply page = apps.on(server).get(path, BROWSER);
      assertThat(page.status()).isEqualTo(404);
      assertThat(page.body()).startsWith("<p>");
      assertThat(page.header("Content-Type")).startsWith("text/html");
      assertThat(page.header("Vary").split(", ?")).contains("Accept", "X-Tenant");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void pageForAnExceptionTypeIsShownToBrowsers(Server server) {
    App app = apps.on(server);
    assertThat(app.failWith(new Maintenance(), BROWSER))
        .extracting(Reply::status, Reply::body)
        .containsExactly(500, "Back soon");
    assertThat(app.reported).hasSize(1);
    app.failWith(new Maintenance()).is(500, "code: UNKNOWN_ERROR");
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void resolverWinsBesideAnAdviceForOtherControllers(Server server) {
    App app = apps.on(server);
    assertThat(app.failWith(new Legacy()).body()).isEqualTo("legacy");
    assertThat(app.reported).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void errorControllerMayHaveTheNameOfBoots(Server server) {
    try (App app = new App(server, NamedLikeBoots.class, "spring.web.error.path=/oops")) {
      assertThat(app.get("/send-error"))
          .extracting(Reply::status, Reply::body)
          .containsExactly(423, "mine");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void sendErrorInAnIncludeLeavesThePageWhole(Server server) {
    App app = apps.on(server);
    assertThat(app.get("/page?part=/refusing"))
        .extracting(Reply::status, Reply::body, Reply::whole)
        .containsExactly(200, "top bottom", true);
    assertThat(app.reported).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void crashInAnIncludeFailsThePageThatIncludesIt(Server server) {
    App app = apps.on(server);
    try (Logs logs = new Logs()) {
      app.get("/page?part=/boom").is(500, "{code: UNKNOWN_ERROR, instance: /page}");
      // Tomcat logs what leaves an include, too.
      assertThat(logs.lines())
          .last()
          .asString()
          .startsWith("ERROR GET /page")
          .contains("IllegalStateException");
      assertThat(app.reported).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void crashInAnIncludeAddsNothingToAPageThatHasBegun(Server server) {
    assertThat(apps.on(server).get("/page?part=/boom&flush=true"))
        .extracting(Reply::status, Reply::body, Reply::whole)
        .containsExactly(200, "top ", false);
  }

  @Test
  void handlerBehindSecurityGetsTheServersOwnResponseForZeroCopy() {
    assertThat(apps.on(Server.NETTY).get("/file"))
        .extracting(Reply::status, reply -> reply.body().strip())
        .containsExactly(200, "<p>Sorry</p>");
  }

  @ParameterizedTest
  @EnumSource
  void thrownRedirectAndNotModifiedKeepTheirHeaders(Server server) {
    App app = apps.on(server);
    for (int status : new int[] {303, 304}) {
      assertThat(
              app.failWith(
                  new ResponseStatusException(HttpStatusCode.valueOf(status)), "Connection: close"))
          .extracting(
              Reply::status,
              Reply::body,
              reply -> reply.header("Location"),
              reply -> reply.header("ETag"))
          .containsExactly(status, "", "/elsewhere", "\"v1\"");
    }
    assertThat(app.reported).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void errorKeepsWhatForbidsCachingAndLosesWhatDescribedTheSuccess(Server server) {
    for (String accept : List.of("Accept: */*", BROWSER)) {
      for (String path :
          server == Server.NETTY
              ? List.of("/orders/1", "/nowhere")
              : List.of("/orders/1", "/nowhere", "/refusing")) {
        assertThat(apps.on(server).get(path, accept))
            .as("%s, %s", path, accept)
            .extracting(
                Reply::status,
                reply -> reply.header("Cache-Control"),
                reply -> reply.header("Location"),
                reply -> reply.header("ETag"))
            .containsExactly(404, "private", path.equals("/refusing") ? "/elsewhere" : null, null);
      }
    }
  }

  private static Map<String, Object> addPhone(Map<String, Object> attributes) {
    attributes.put("phone", "555-0100");
    return attributes;
  }
}
