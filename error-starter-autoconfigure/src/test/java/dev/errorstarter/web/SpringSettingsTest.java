package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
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
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.accept.RequestedContentTypeResolverBuilder;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.server.MethodNotAllowedException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * What an app can set up about errors in Spring keeps working, and responses follow HTTP's rules.
 */
@Tag("server")
@ExtendWith(OutputCaptureExtension.class)
class SpringSettingsTest {

  private static final ErrorResponse.Interceptor REGION =
      (problem, response) -> problem.setProperty("region", response != null ? "eu-1" : "eu-2");

  private static Apps apps;

  static class TermsNotAccepted extends RuntimeException {}

  @ResponseStatus(HttpStatus.CONFLICT)
  static class RolledBack extends Exception {}

  @RestController
  static class Shared {
    record Login(@Size(min = 30, message = "${validatedValue} is short") String password) {}

    @PostMapping("/sign-in")
    void signIn(@Valid @RequestBody Login login) {}

    @GetMapping("/pin")
    void pin(@RequestParam int secretNumber) {}

    @GetMapping("/form-login/expired")
    void expired() {
      throw new CredentialsExpiredException("SECRET");
    }

    @Bean
    ErrorRegistryCustomizer ownCodes() {
      return errors ->
          errors
              .register(
                  ErrorDefinition.builder("WRONG_METHOD")
                      .status(405)
                      .exceptions(
                          HttpRequestMethodNotSupportedException.class,
                          MethodNotAllowedException.class)
                      .build())
              .register(
                  ErrorDefinition.builder("SIGN_IN")
                      .status(401)
                      .exceptions(CredentialsExpiredException.class)
                      .build())
              .override(
                  ErrorDefinition.builder("UNAUTHORIZED")
                      .status(403)
                      .errno(1004)
                      .title("Wrong role")
                      .build());
    }
  }

  @RestController
  static class ServletSetup implements WebMvcConfigurer {
    static final List<Throwable> SEEN_BY_FILTER = new CopyOnWriteArrayList<>();

    @Override
    public void addErrorResponseInterceptors(List<ErrorResponse.Interceptor> interceptors) {
      interceptors.add(REGION);
    }

    @Bean
    Filter terms() {
      return (request, response, chain) -> {
        try {
          chain.doFilter(request, response);
        } catch (ServletException failure) {
          SEEN_BY_FILTER.add(failure.getCause());
          if (!Errors.hasCauseInstanceOf(failure, TermsNotAccepted.class)) {
            throw failure;
          }
          ((HttpServletResponse) response).sendRedirect("/terms");
        }
      };
    }

    @GetMapping("/cached")
    void cached(@RequestParam List<String> line, HttpServletResponse response) {
      line.forEach(value -> response.addHeader("Cache-Control", value));
      throw new ErrorWithStatusCode(404, "None");
    }

    @GetMapping("/interrupted/{how}")
    void interrupted(@PathVariable String how, HttpServletResponse response) throws IOException {
      Thread.currentThread().interrupt();
      switch (how) {
        case "coded" -> throw new ErrorWithStatusCode(409, "Cancelled");
        case "send-error" -> response.sendError(409);
        default -> throw new ResponseStatusException(HttpStatus.CONFLICT);
      }
    }
  }

  @RestController
  static class ReactiveSetup implements WebFluxConfigurer {
    @Override
    public void addErrorResponseInterceptors(List<ErrorResponse.Interceptor> interceptors) {
      interceptors.add(REGION);
    }

    @Override
    public void configureContentTypeResolver(RequestedContentTypeResolverBuilder builder) {
      builder.parameterResolver().mediaType("xml", MediaType.APPLICATION_XML);
      builder.headerResolver();
    }

    @GetMapping("/cached")
    void cached(@RequestParam List<String> line, ServerHttpResponse response) {
      response.getHeaders().addAll("Cache-Control", line);
      throw new ErrorWithStatusCode(404, "None");
    }
  }

  /** Sets Spring 7.1's view resolver for problems, in a way that compiles on Spring 7.0. */
  static class ErrorViews implements WebMvcConfigurer {
    static final String PROPERTY = "errorResponseViewResolver";
    static final Class<?> TYPE =
        new BeanWrapperImpl(new ExceptionHandlerExceptionResolver()).getPropertyType(PROPERTY);

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
      if (TYPE != null) {
        Object views =
            Proxy.newProxyInstance(
                TYPE.getClassLoader(), new Class<?>[] {TYPE}, (proxy, method, arguments) -> null);
        new BeanWrapperImpl(resolvers.get(0)).setPropertyValue(PROPERTY, views);
      }
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Shared.class,
                    server == Server.NETTY ? ReactiveSetup.class : ServletSetup.class,
                    "spring.messages.basename=spring-codes",
                    "spring.mvc.contentnegotiation.favor-parameter=true",
                    "errors.pass-to-filters="
                        + TermsNotAccepted.class.getName()
                        + ","
                        + RolledBack.class.getName()));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void listedExceptionGoesThroughTheFiltersAndGetsItsProblemIfNoneTakesIt(Server server) {
    App app = apps.on(server);
    ServletSetup.SEEN_BY_FILTER.clear();
    Throwable rolledBack = new RolledBack();

    app.failWith(rolledBack).is(409, "code: CONFLICT");
    app.get("/orders/1").is(404, "code: ORDER_NOT_FOUND");
    assertThat(ServletSetup.SEEN_BY_FILTER).containsExactly(rolledBack);
    assertThat(app.failWith(new TermsNotAccepted()).header("Location")).endsWith("/terms");
    assertThat(app.failWith(new CodedException("x", new TermsNotAccepted())).status())
        .isEqualTo(302);
    assertThat(app.reported).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource
  void securityExceptionMappedTo401GetsTheChallengeButNeverTheRedirect(Server server) {
    App app = apps.on(server);

    assertThat(
            app.failWith(new CredentialsExpiredException("SECRET"))
                .is(401, "code: SIGN_IN")
                .header("WWW-Authenticate"))
        .startsWith("Basic")
        .containsOnlyOnce("Basic");
    assertThat(
            app.get("/form-login/expired", "Accept: text/html")
                .is(401, "code: SIGN_IN")
                .header("Location"))
        .isNull();
    assertThat(app.reported).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource
  void mappedExceptionOfSpringKeepsItsHeaders(Server server) {
    assertThat(
            Reply.to(apps.on(server).port(), "DELETE /ok", null)
                .is(405, "code: WRONG_METHOD")
                .header("Allow"))
        .isEqualTo("GET");
  }

  @ParameterizedTest
  @EnumSource
  void definitionNamedLikeAStatusDoesNotTakeOverThatStatus(Server server) {
    App app = apps.on(server);

    app.get("/code/UNAUTHORIZED").is(403, "{errno: 1004, title: Wrong role}");
    app.get("/admin").is(401, "{errno: null, title: Unauthorized, detail: null}");
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void failureOnAnInterruptedThreadIsAnswered(Server server) {
    for (String how : List.of("coded", "send-error", "springs")) {
      apps.on(server).get("/interrupted/" + how).is(409, "code: CONFLICT");
    }
  }

  @ParameterizedTest
  @EnumSource
  void springsMessageCodesWordBadInputAndUnknownRoutes(Server server) {
    App app = apps.on(server);

    app.get("/nowhere").is(404, "detail: See the list of routes");
    app.post("/sign-in", "{\"password\": \"hunter2\"}")
        .is(
            400,
            "{type: 'https://shop.example/invalid', detail: 'Mend *** is short', /errors/0/code: SIZE}");
    if (server != Server.NETTY) {
      app.get("/pin?secretNumber=x").is(400, "detail: secretNumber cannot be ***");
    }
  }

  @ParameterizedTest
  @EnumSource
  void codeOfAProblemDetailThatIsNoStringMovesIntoTheInfo(Server server) {
    ErrorResponseException error = new ErrorResponseException(HttpStatus.CONFLICT);
    error.getBody().setProperty("code", 4711);

    apps.on(server).failWith(error).is(409, "{code: CONFLICT, info: {code: 4711}}");
  }

  @Test
  void startWarnsOfEachSettingThatDoesNotReachProblems(CapturedOutput output) {
    new App(
            Server.TOMCAT,
            ErrorViews.class,
            "spring.web.error.whitelabel.enabled=true",
            "spring.web.error.include-message=always")
        .close();

    List<String> settings = new ArrayList<>(List.of("whitelabel.enabled", "include-message"));
    if (ErrorViews.TYPE != null) {
      settings.add("ErrorResponseViewResolver");
    }
    for (String setting : settings) {
      assertThat(output.getOut().lines().filter(line -> line.contains(setting)))
          .singleElement()
          .asString()
          .contains("WARN");
    }
  }

  @ParameterizedTest
  @EnumSource
  void errorResponseInterceptorIsCalled(Server server) {
    apps.on(server).get("/nowhere").is(404, "region: eu-1");
    apps.on(server).get("/orders/1").is(404, "region: eu-2");
  }

  @ParameterizedTest
  @EnumSource
  void bestLanguageThatHasTheTextWinsAndIsNamed(Server server) {
    Map<String, List<String>> answers =
        Map.of(
            "de,en;q=0.5", List.of("Sold out", "en"),
            "es-CA", List.of("Agotado", "es-CA"),
            "pap", List.of("Bendi", "pap"));

    answers.forEach(
        (header, answer) ->
            assertThat(
                    apps.on(server)
                        .failWith(
                            new ResponseStatusException(HttpStatus.CONFLICT, "sold"),
                            "Accept-Language: " + header)
                        .is(409, "detail: " + answer.get(0))
                        .header("Content-Language"))
                .isEqualTo(answer.get(1)));
  }

  @ParameterizedTest
  @EnumSource
  void appsContentNegotiationChoosesTheFormatAndTheResponseVariesByAccept(Server server) {
    App app = apps.on(server);

    assertThat(app.get("/orders/1?format=xml").header("Content-Type"))
        .isEqualTo("application/problem+xml");
    assertThat(app.get("/orders/1").header("Vary").split(", ?")).containsOnlyOnce("Accept");
  }

  @ParameterizedTest
  @EnumSource
  void linesOfCacheControlAreOneList(Server server) {
    for (String query :
        List.of("line=private&line=max-age%3D600", "line=max-age%3D600&line=private")) {
      assertThat(apps.on(server).get("/cached?" + query).header("Cache-Control"))
          .isEqualTo("private");
    }
  }
}
