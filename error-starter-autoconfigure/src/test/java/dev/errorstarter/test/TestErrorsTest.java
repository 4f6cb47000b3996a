package dev.errorstarter.test;

import static dev.errorstarter.test.ErrorAssertions.assertThatError;
import static dev.errorstarter.test.ErrorAssertions.assertThatProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.example.typed.shop.ShopErrors;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.Errors;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.ProblemRenderer;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.servlet.i18n.FixedLocaleResolver;
import reactor.core.publisher.Mono;

/** The starter in tests that start no app. */
class TestErrorsTest {

  private static final String FILES = "spring.config.name=typed-test";

  record Line(@JsonProperty("unit_count") @Positive int count) {}

  @RestController
  record Orders(ShopErrors errors) {
    @GetMapping("/orders/{id}")
    String get(@PathVariable long id) {
      throw errors.orderNotFound(id);
    }

    @PostMapping("/lines")
    void add(@Valid @RequestBody Line line) {}

    @GetMapping("/boom")
    String boom() {
      throw new NoSuchElementException("SECRET");
    }

    @GetMapping("/handled")
    String handled() {
      throw new ArithmeticException();
    }

    @ExceptionHandler
    String own(ArithmeticException failure) {
      return "own";
    }
  }

  private final TestErrors errors = TestErrors.load(FILES);
  private final Orders orders = new Orders(errors.implement(ShopErrors.class));

  @Test
  void readsFilesWithImportsProfilesAndEncodings() {
    assertThatError(orders.errors().orderNotFound(7)).hasStatus(404).hasInfo("orderId", 7L);
    assertThat(errors.registry().get("CLOSED")).hasMessage("Café fermé");
    assertThatError(
            TestErrors.load(FILES, "spring.profiles.active=archive")
                .implement(ShopErrors.class)
                .orderNotFound(7))
        .hasStatus(410);
  }

  @Test
  void registryHasTheSettingsAndTheGivenBeans() {
    ErrorRegistryCustomizer stamp = all -> all.onCreate(error -> error.withInfo("shop", "berlin"));
    ErrorRegistry registry =
        TestErrors.load(
                FILES,
                "errors.strict=true",
                "errors.bugsUrl=https://shop.example/bugs",
                "errors.definitions.CHILD.parent=FROM_BEAN")
            .withBeans(ErrorDefinition.builder("FROM_BEAN").status(423).build(), stamp)
            .registry();

    assertThatError(registry.get("CHILD")).hasStatus(423).hasInfo("shop", "berlin");
    assertThatIllegalArgumentException().isThrownBy(() -> registry.get("ORDER_NOT_FOUND"));
    assertThat(Errors.normalize(new Exception(), registry))
        .hasMessageContaining("https://shop.example/bugs");
  }

  @Test
  void registryIsThereEvenIfTheStarterIsOff() {
    assertThat(TestErrors.load(FILES, "errors.enabled=false").registry().get("CLOSED"))
        .hasMessage("Café fermé");
  }

  @Test
  void faultsAreReportedAsAtStart() {
    assertThatIllegalStateException()
        .isThrownBy(TestErrors.load("errors.definitions.X.stauts=404")::registry)
        .withMessageContaining("Did you mean 'status'?");
  }

  @Test
  void standaloneMockMvcAnswersAsTheAppDoes() {
    MockMvcTester mvc =
        MockMvcTester.create(
            MockMvcBuilders.standaloneSetup(orders).apply(errors.mockMvc()).build());

    assertThatProblem(mvc.get().uri("/orders/42")).hasStatus(404).hasDetail("No order 42");
    assertThatProblem(mvc.get().uri("/orders/42").accept(MediaType.TEXT_HTML)).hasStatus(404);
    assertThatProblem(mvc.get().uri("/orders/x")).hasViolation("id", "TYPE_MISMATCH");
    assertThatProblem(
            mvc.post()
                .uri("/lines")
                .contentType(MediaType.APPLICATION_JSON)
                .content("{\"unit_count\":0}"))
        .hasViolation("#/unit_count", "POSITIVE");
    assertThatProblem(mvc.get().uri("/boom")).hasCode("UNKNOWN_ERROR");
    assertThatProblem(mvc.get().uri("/nowhere")).hasCode("NOT_FOUND");
    assertThat(mvc.get().uri("/handled")).hasBodyTextEqualTo("own");
  }

  @Test
  void standaloneMockMvcCatchesFiltersAndSpeaksTheBuildersLanguage() {
    StandaloneMockMvcBuilder builder =
        MockMvcBuilders.standaloneSetup(orders)
            .apply(TestErrors.load(FILES, "spring.messages.basename=rig-messages").mockMvc());
    builder
        .setLocaleResolver(new FixedLocaleResolver(Locale.FRENCH))
        .addFilters(
            (request, response, chain) -> {
              throw orders.errors().orderNotFound(1);
            });

    assertThatProblem(MockMvcTester.create(builder.build()).get().uri("/lines"))
        .hasTitle("Commande introuvable");
  }

  @Test
  void boundWebTestClientAnswersAsTheAppDoes() {
    WebTestClient client =
        WebTestClient.bindToController(orders).apply(errors.webTestClient()).build();

    assertThatProblem(client.get().uri("/orders/42").exchange()).hasDetail("No order 42");
    assertThatProblem(client.post().uri("/lines").bodyValue(new Line(0)).exchange())
        .hasViolation("#/unit_count", "POSITIVE");
    assertThatProblem(client.get().uri("/boom").exchange()).hasCode("UNKNOWN_ERROR");
    assertThatProblem(client.get().uri("/nowhere").exchange()).hasCode("NOT_FOUND");
    client.get().uri("/handled").exchange().expectBody(String.class).isEqualTo("own");
  }

  @Test
  void givenMapperAppliesToARouterFunction() {
    ErrorMapper mapper =
        failure ->
            failure instanceof NoSuchElementException ? orders.errors().orderNotFound(3) : null;
    WebTestClient client =
        WebTestClient.bindToRouterFunction(
                RouterFunctions.route()
                    .GET("/", request -> Mono.error(new NoSuchElementException()))
                    .build())
            .apply(errors.withBeans(mapper).webTestClient())
            .build();

    assertThatProblem(client.get().uri("/").exchange()).hasDetail("No order 3");
  }

  @Test
  void givenRendererWritesTheBody() {
    ProblemRenderer renderer =
        (problem, request) ->
            ResponseEntity.status(problem.getStatus()).body(Map.of("message", problem.getDetail()));
    TestErrors rendering = errors.withBeans(renderer);
    String body = "{\"message\":\"No order 42\"}";

    assertThat(
            MockMvcTester.create(
                    MockMvcBuilders.standaloneSetup(orders).apply(rendering.mockMvc()).build())
                .get()
                .uri("/orders/42"))
        .hasStatus(404)
        .hasBodyTextEqualTo(body);
    WebTestClient.bindToController(orders)
        .apply(rendering.webTestClient())
        .build()
        .get()
        .uri("/orders/42")
        .exchange()
        .expectBody(String.class)
        .isEqualTo(body);
  }

  @Test
  void misuseNamesTheFix() {
    StaticWebApplicationContext app = new StaticWebApplicationContext();
    app.setServletContext(new MockServletContext());

    assertThatIllegalStateException()
        .isThrownBy(() -> MockMvcBuilders.webAppContextSetup(app).apply(errors.mockMvc()))
        .withMessageContaining("@AutoConfigureMockMvc");
    assertThatIllegalStateException()
        .isThrownBy(
            WebTestClient.bindToController(orders)
                    .apply(TestErrors.load("errors.enabled=false").webTestClient())
                ::build)
        .withMessageContaining("errors.enabled=true");
  }
}
