package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Hostile;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.MDC;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A failure that is neither coded nor mapped goes through the app's interceptors and filters. */
@Tag("server")
class PassedFailuresTest {
  private static final ThreadLocal<String> TENANT = new ThreadLocal<>();
  private static final List<Throwable> SEEN_BY_FILTER = new CopyOnWriteArrayList<>();
  private static final List<Throwable> SEEN_BY_INTERCEPTOR = new CopyOnWriteArrayList<>();
  private static final List<String> HEARD = new CopyOnWriteArrayList<>();

  private static Apps apps;

  static class Basket {
    private String item = "none";

    void put(String added) {
      item = added;
    }

    String item() {
      return item;
    }
  }

  @RestController
  static class Setup implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(
          new HandlerInterceptor() {
            @Override
            public boolean preHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler) {
              MDC.put("step", "handler");
              LocaleContextHolder.setLocale(Locale.ITALIAN);
              return true;
            }

            @Override
            public void afterCompletion(
                HttpServletRequest request,
                HttpServletResponse response,
                Object handler,
                Exception failure) {
              MDC.remove("step");
              if (failure != null) {
                SEEN_BY_INTERCEPTOR.add(failure);
              }
            }
          });
    }

    @Bean
    @RequestScope
    Basket basket() {
      return new Basket();
    }

    @Bean
    Filter unitOfWork(
        Basket basket,
        @Lazy @Qualifier("handlerExceptionResolver") HandlerExceptionResolver resolver) {
      return (servletRequest, servletResponse, chain) -> {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        TENANT.set(request.getHeader("X-Tenant"));
        if (TENANT.get() != null) {
          MDC.put("tenant", TENANT.get());
        }
        try {
          basket.put("tea");
          chain.doFilter(request, response);
        } catch (ServletException | IOException | RuntimeException failure) {
          SEEN_BY_FILTER.add(failure instanceof ServletException ? failure.getCause() : failure);
          switch (String.valueOf(request.getHeader("X-Then"))) {
            case "redirect" -> response.sendRedirect("/consent");
            case "refuse" -> response.sendError(403);
            case "translate" -> throw new ErrorWithStatusCode(409, "Undone", failure);
            case "resolve" -> resolver.resolveException(request, response, null, failure);
            default -> throw failure;
          }
        } finally {
          TENANT.remove();
          MDC.remove("tenant");
        }
      };
    }

    @Bean
    ProblemCustomizer addsTheTenant() {
      return (problem, request) -> problem.setProperty("tenant", TENANT.get());
    }

    @Bean
    ErrorListener hearsTheContext(Basket basket) {
      return (problem, request) -> {
        var user = SecurityContextHolder.getContext().getAuthentication();
        HEARD.add(
            String.join(
                " ",
                user != null ? user.getName() : "nobody",
                LocaleContextHolder.getLocale().toString(),
                basket.item()));
      };
    }
  }

  @RestController
  static class OwnErrorController implements ErrorController {
    @RequestMapping("/oops")
    String error(HttpServletRequest request) {
      return "mine: " + request.getAttribute("jakarta.servlet.error.exception");
    }
  }

  @BeforeAll
  static void start() {
    apps = new Apps(server -> server == Server.NETTY ? List.of() : List.of(Setup.class));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void filtersAndInterceptorsSeeWhatPlainSpringThrowsOn(Server server) {
    App app = fresh(server);
    List<Throwable> failures =
        List.of(
            new IllegalStateException("SECRET"),
            new IOException("SECRET"),
            new CodedException("context", new IllegalStateException("SECRET")),
            new ResourceAccessException("SECRET"));

    assertThat(failures)
        .map(failure -> app.failWith(failure).problem().get("status").intValue())
        .containsExactly(500, 500, 500, 502);
    assertThat(SEEN_BY_FILTER).isEqualTo(failures);
    assertThat(SEEN_BY_INTERCEPTOR).isEqualTo(failures);
    assertThat(app.reported).hasSize(failures.size());
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void theySeeNoCodedOrMappedErrorAndNoneThatSpringAnswers(Server server) {
    App app = fresh(server);
    app.get("/orders/1").is(404, "code: ORDER_NOT_FOUND");
    app.failWith(new ConcurrentModificationException()).is(409, "code: BAD_STATE");
    app.failWith(new CodedException("context", new ConcurrentModificationException()))
        .is(409, "code: BAD_STATE");
    app.failWith(new IllegalStateException(new ResponseStatusException(HttpStatus.GONE)))
        .is(410, "code: GONE");
    app.get("/annotated").is(410, "code: GONE");
    app.get("/orders/x").is(400, "code: VALIDATION_FAILED");
    app.post("/lines", "[{").is(400, "code: MALFORMED_BODY");

    assertThat(SEEN_BY_FILTER).isEmpty();
    assertThat(SEEN_BY_INTERCEPTOR).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void exceptionThatCannotBeReadStillReachesTheFiltersAsAFailure(Server server) {
    App app = fresh(server);
    Throwable cycle = new IllegalStateException("round");
    cycle.initCause(new IllegalArgumentException("and round", cycle));

    for (Throwable unreadable : List.of(cycle, new Hostile())) {
      try (Logs logs = new Logs()) {
        app.failWith(unreadable).is(500, "code: UNKNOWN_ERROR");
        assertThat(logs.only()).contains(": " + unreadable.getClass().getName());
      }
    }
    assertThat(SEEN_BY_FILTER).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void filtersSeeTheFailureOfAResponseThatHasBegun(Server server) {
    App app = fresh(server);
    assertThat(app.get("/half", "X-Then: resolve").whole()).isFalse();
    assertThat(SEEN_BY_FILTER).hasSize(1);
    assertThat(app.reported).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void hooksAndTheLogHaveTheHandlersContext(Server server) {
    App app = fresh(server);
    try (Logs logs = new Logs()) {
      app.get("/boom", "X-Tenant: north", "Authorization: Basic YW5uOnB3").is(500, "tenant: north");
      assertThat(logs.entries.get(0).getMDCPropertyMap())
          .containsEntry("tenant", "north")
          .containsEntry("step", "handler");
      assertThat(HEARD).containsExactly("ann it tea");
    }
  }

  @Test
  void nextRequestOnTheThreadInheritsNothing() {
    try (App app =
            new App(
                Server.TOMCAT,
                Setup.class,
                "server.tomcat.threads.max=1",
                "server.tomcat.threads.min-spare=1");
        Logs logs = new Logs()) {
      app.get("/boom", "X-Tenant: north").is(500, "tenant: north");
      app.get("/boom").is(500, "tenant: null");
      assertThat(logs.entries.get(1).getMDCPropertyMap()).doesNotContainKey("tenant");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void filterMayAnswerTranslateOrHandBackTheFailure(Server server) {
    App app = fresh(server);
    assertThat(app.get("/boom", "X-Then: redirect").header("Location")).endsWith("/consent");
    try (Logs logs = new Logs()) {
      app.get("/boom", "X-Then: refuse").is(403, "code: FORBIDDEN");
      assertThat(logs.only()).startsWith("ERROR").contains("IllegalStateException");
    }
    app.get("/boom", "X-Then: translate").is(409, "detail: Undone");
    app.get("/boom", "X-Then: resolve").is(500, "code: UNKNOWN_ERROR");

    assertThat(app.reported).map(problem -> problem.getStatus()).containsExactly(403, 409, 500);
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void errorControllerOfTheAppGetsTheFailure(Server server) {
    try (App app = new App(server, OwnErrorController.class, "spring.web.error.path=/oops")) {
      assertThat(app.failWith(new IllegalStateException("jammed")))
          .extracting(Reply::status, Reply::body)
          .containsExactly(500, "mine: java.lang.IllegalStateException: jammed");
      assertThat(app.failWith(new ResourceAccessException("down")).body())
          .endsWith("Exception: down");
      app.get("/orders/1").is(404, "code: ORDER_NOT_FOUND");
      assertThat(app.reported).hasSize(3);
    }
  }

  @Test
  void withoutTheStartersFilterTheResolverAnswers() throws Exception {
    WebApplicationContext context = (WebApplicationContext) App.shared(Server.TOMCAT).context();
    MockHttpServletResponse response =
        MockMvcBuilders.webAppContextSetup(context)
            .build()
            .perform(MockMvcRequestBuilders.get("/boom"))
            .andReturn()
            .getResponse();

    assertThat(response.getStatus()).isEqualTo(500);
    assertThat(response.getContentAsString()).contains("UNKNOWN_ERROR");
  }

  private static App fresh(Server server) {
    List.of(SEEN_BY_FILTER, SEEN_BY_INTERCEPTOR, HEARD).forEach(List::clear);
    return apps.on(server);
  }
}
