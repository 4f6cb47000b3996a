package dev.errorstarter.test;

import static dev.errorstarter.test.ErrorAssertions.assertKeepsContract;
import static dev.errorstarter.test.ErrorAssertions.assertThatError;
import static dev.errorstarter.test.ErrorAssertions.assertThatErrorThrownBy;
import static dev.errorstarter.test.ErrorAssertions.assertThatProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.MultiError;
import dev.errorstarter.catalog.ErrorCatalog;
import dev.errorstarter.internal.catalog.Catalog;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.catalog.ProblemExamples;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Pipelines;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.test.web.servlet.client.RestTestClient;
import org.springframework.util.ClassUtils;

@Tag("server")
class ErrorAssertionsTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/catalog-v1.json");
  private static final String BODY =
      """
      {"type": "/t", "title": "T", "status": 429, "detail": "100%", "code": "C", "transient": true, "flat": 1,
       "info": {"price": 1.50, "tags": ["a"]}, "errors": [{"parameter": "page", "code": "MIN"}]}""";

  private final ErrorDefinition soldOut =
      ErrorDefinition.builder("SOLD_OUT").status(409).errno(1).detail("{left} left").build();

  @Test
  void problemAssertionsPassOnWhatTheBodyHas() {
    assertThatProblem(BODY)
        .hasType("/t")
        .hasTitle("T")
        .hasStatus(429)
        .hasDetail("100%")
        .hasCode("C")
        .isTransient()
        .hasInfo("price", new BigDecimal("1.5"))
        .hasInfo("tags", List.of("a"))
        .hasInfo("flat", 1L)
        .doesNotHaveInfo("status")
        .doesNotHaveMember("errno")
        .hasViolation("page", "MIN");
  }

  @Test
  void eachFailureShowsTheBody() {
    Stream.<Consumer<ProblemAssert>>of(
            it -> it.hasStatus(404),
            it -> it.hasCode("D"),
            ProblemAssert::isNotTransient,
            it -> it.hasInfo("price", new BigDecimal("1.50000000000000000001")),
            it -> it.hasInfo("price", "1.50"),
            it -> it.hasInfo("none", null),
            it -> it.doesNotHaveInfo("tags"),
            it -> it.doesNotHaveMember("code"),
            it -> it.hasViolation("page", "MAX"),
            it -> it.hasViolation("size", "MIN"))
        .forEach(
            check ->
                assertThatThrownBy(() -> check.accept(assertThatProblem(BODY)))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining(BODY));
    assertThatThrownBy(() -> assertThatProblem("<html>"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("<html>");
  }

  @Test
  void restTestClientsResponseMustBeAProblem() {
    RestTestClient client =
        RestTestClient.bindToServer(new JdkClientHttpRequestFactory())
            .baseUrl(App.shared(Server.TOMCAT).url(""))
            .build();
    assertThatProblem(client.get().uri("/orders/1").exchange()).hasCode("ORDER_NOT_FOUND");
    assertThatThrownBy(() -> assertThatProblem(client.get().uri("/own-body").exchange()))
        .hasMessageContainingAll("403", "mine");
  }

  @Test
  void errorAssertionsLookThroughTheChainAndShowIt() {
    Throwable error = new CodedException("outer", soldOut.create(Map.of("left", 2)));
    assertThatErrorThrownBy(
            () -> {
              throw error;
            })
        .hasCode("sold-out")
        .hasStatus(409)
        .hasInfo("left", 2L)
        .isNotTransient()
        .hasMessage("outer: 2 left");
    Stream.<Consumer<ErrorAssert>>of(
            it -> it.hasCode("X"),
            it -> it.hasStatus(404),
            it -> it.hasInfo("left", 3),
            ErrorAssert::isTransient)
        .forEach(
            check ->
                assertThatThrownBy(() -> check.accept(assertThatError(error)))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("[SOLD_OUT]: 2 left"));
    assertThatError(new MultiError(List.of(error))).hasStatus(409);
    assertThatThrownBy(
            () ->
                assertThatError(new CodedException("x").withHiddenCause(error)).hasCode("SOLD_OUT"))
        .hasMessageContaining("found none");
    assertThatThrownBy(() -> assertThatErrorThrownBy(() -> {})).isInstanceOf(AssertionError.class);
  }

  @Test
  void exportOfFormatOneStillOpensAndAdditionsPass() {
    assertThat(VERSION_1).hasContent(catalog(soldOut).toJson());
    assertKeepsContract(
        catalog(
            soldOut.toBuilder().title("New").info("more", 1).build(),
            ErrorDefinition.builder("NEW").build()),
        VERSION_1);
  }

  /** Each release exported its built-in codes. Before 2.0.0, GATEWAY_TIMEOUT is transient. */
  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0", "2.0.0"})
  void builtInCodesKeepTheContractOfEachRelease(String release) {
    Path export = Path.of("src/test/resources/catalogs", release + ".json");
    ErrorRegistry registry = ErrorRegistry.standard();

    assertKeepsContract(ErrorCatalog.of(registry), export);
    assertThatThrownBy(() -> assertKeepsContract(catalog(soldOut), export))
        .hasMessageContaining("GATEWAY_TIMEOUT");
  }

  @Test
  void exportOnlyAddsMembersToFormatOne() {
    ErrorRegistry registry =
        ErrorRegistry.local().register(soldOut.toBuilder().requiredInfo("left", int.class).build());
    InfoTypes types = new InfoTypes(Set.of(), registry, Secrets.DEFAULT);
    Catalog named =
        new Catalog(
            "shop",
            new ProblemExamples(registry, ProblemSettings.DEFAULT, Pipelines.VALUES, types));
    assertThat(Path.of("src/test/resources/catalog-v1-typed.json")).hasContent(named.toJson());
    assertKeepsContract(
        catalog(soldOut.toBuilder().requiredInfo("left", int.class).build()), VERSION_1);
  }

  @ParameterizedTest
  @CsvSource({
    "int, java.lang.Long,",
    "java.lang.Object, java.lang.String,",
    "java.util.List, java.lang.String[],",
    "int, java.lang.String, from integer to string",
    "int, double, from integer to number",
    "int, java.lang.Object, from integer to any",
    "int[], java.lang.String[], from array of integer to array of string",
    "int[], java.util.List, from array of integer to array"
  })
  void contractHoldsTheJsonTypeOfAnInfoKey(
      String before, String now, String change, @TempDir Path folder) throws IOException {
    Function<String, ErrorCatalog> typed =
        type ->
            catalog(
                soldOut.toBuilder()
                    .requiredInfo("left", ClassUtils.resolveClassName(type, null))
                    .build());
    Path export = Files.writeString(folder.resolve("errors.json"), typed.apply(before).toJson());
    if (change == null) {
      assertKeepsContract(typed.apply(now), export);
    } else {
      assertThatThrownBy(() -> assertKeepsContract(typed.apply(now), export))
          .hasMessageContaining("SOLD_OUT: the type of the info key \"left\" changed " + change);
    }
  }

  @Test
  void contractNamesEveryBreak() {
    assertThatThrownBy(() -> assertKeepsContract(catalog(), VERSION_1))
        .hasMessageContaining("SOLD_OUT was removed");
    assertThatThrownBy(
            () ->
                assertKeepsContract(
                    catalog(ErrorDefinition.builder("SOLD_OUT").status(410).type("urn:x").build()),
                    VERSION_1))
        .hasMessageContainingAll(
            "status changed from 409 to 410",
            "type changed from \"/problems/sold-out\" to \"urn:x\"",
            "errno changed from 1 to none",
            "info key \"left\" was dropped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | is not an export",
        "{} | is not an export",
        "{ | is not JSON",
        "{\"formatVersion\": 2} | needs a newer"
      })
  void fileThatIsNoExportNeverPasses(String content, String message, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("errors.json");
    assertThatThrownBy(() -> assertKeepsContract(catalog(), file))
        .hasMessageContaining("Cannot read");
    Files.writeString(file, content);
    assertThatThrownBy(() -> assertKeepsContract(catalog(), file)).hasMessageContaining(message);
  }

  private static ErrorCatalog catalog(ErrorDefinition... definitions) {
    return ErrorCatalog.of(ErrorRegistry.local().register(definitions));
  }
}
