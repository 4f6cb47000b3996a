package dev.errorstarter.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.MapPropertySource;
import org.springframework.mock.env.MockEnvironment;

/** Loading the definitions again, as a refresh does. */
class ReloadTest {

  private final MockEnvironment environment = new MockEnvironment();
  private final DefinitionLoader loader =
      new DefinitionLoader(environment, getClass().getClassLoader());
  private final ErrorRegistry registry = ErrorRegistry.standard();

  private void configure(String... settings) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (String setting : settings) {
      properties.put("errors.definitions." + setting.split("=")[0], setting.split("=")[1]);
    }
    environment.getPropertySources().addFirst(new MapPropertySource("changing", properties));
  }

  private void start(String... settings) {
    configure(settings);
    loader.load(
        registry, Map.of("bean", ErrorDefinition.builder("BEAN").status(402).build()), Set.of());
  }

  private void refresh(String... settings) {
    configure(settings);
    loader.reload();
  }

  private ErrorDefinition find(String code) {
    return registry.find(code).orElseThrow();
  }

  @Test
  void removedKeysAndCodesGoAndWhatLayBeneathReturns() {
    registry.register(ErrorDefinition.builder("EARLY").status(409).title("Early").build());
    start("EARLY.title=Set", "BEAN.status=403", "OLD.status=404", "NOT_FOUND.title=Lost");

    refresh("NEW.status=410");

    assertThat(find("EARLY").getTitle()).isEqualTo("Early");
    assertThat(find("BEAN").getStatus()).isEqualTo(402);
    assertThat(find("NOT_FOUND").getTitle()).isEqualTo("Not Found");
    assertThat(registry.find("OLD")).isEmpty();
    assertThat(loader.originsOf(find("NEW"))).singleElement().asString().contains("changing");
  }

  @Test
  void whatCodeDidSinceTheStartSurvives() {
    start("BASE.status=404", "DROPPED.status=404", "MOVED.status=404");
    registry
        .onCreate(error -> error.withInfo("hooked", true))
        .registerFactory("BASE", definition -> new ErrorWithStatusCode(404, "from the factory"))
        .override(ErrorDefinition.builder("MOVED").title("From code").build())
        .register(ErrorDefinition.builder("LATE").parent("BASE").build())
        .override(ErrorDefinition.builder("MOVED").parent("LATE").build())
        .unregister("DROPPED");

    refresh("BASE.status=410", "DROPPED.status=404", "MOVED.errno=7");

    assertThat(find("LATE").getStatus()).isEqualTo(410);
    assertThat(find("MOVED"))
        .extracting("title", "errno", "status")
        .containsExactly("From code", 7, 410);
    assertThat(registry.find("DROPPED")).isEmpty();
    assertThat(registry.get("BASE")).hasMessageContaining("from the factory");
    assertThat(registry.get("LATE").getInfo()).containsEntry("hooked", true);
  }

  @Test
  void overrideReachesExactlyTheCurrentDescendantsAfterARefresh() {
    registry.register(
        ErrorDefinition.builder("BASE").status(404).build(),
        ErrorDefinition.builder("CHILD").parent("BASE").build(),
        ErrorDefinition.builder("GRANDCHILD").parent("CHILD").build(),
        ErrorDefinition.builder("MOVED").parent("BASE").build(),
        ErrorDefinition.builder("DROPPED").parent("BASE").build());
    start("BASE.status=409");
    refresh("BASE.status=410", "MOVED.parent=BEAN");
    assertThat(find("GRANDCHILD").getStatus()).isEqualTo(410);

    registry.unregister("DROPPED");
    registry.override(ErrorDefinition.builder("BASE").status(423).build());

    assertThat(find("GRANDCHILD").getStatus()).isEqualTo(423);
    assertThat(find("MOVED").getStatus()).isEqualTo(402);
    assertThat(registry.find("DROPPED")).isEmpty();
  }

  @Test
  void faultySetChangesNothingAndTheNextSoundOneApplies() {
    start("A.status=404");
    registry.register(ErrorDefinition.builder("LATE").errno(7).build());
    List<ErrorDefinition> before = registry.getDefinitions();

    assertThatThrownBy(() -> refresh("A.status=410", "B.stauts=1")).hasMessageContaining("stauts");
    assertThatThrownBy(() -> refresh("A.status=410", "A.errno=7"))
        .hasMessageContaining("errno 7 is already used by A");
    assertThat(registry.getDefinitions()).isEqualTo(before);

    refresh("A.status=410");
    assertThat(find("A").getStatus()).isEqualTo(410);
  }

  @Test
  void refreshThatWouldCloseACircleOfParentsChangesNothing() {
    start("A.status=404", "B.status=409");
    registry.override(ErrorDefinition.builder("B").parent("A").build());

    assertThatThrownBy(() -> refresh("A.parent=B", "B.status=409"))
        .hasMessageContaining("leads back to it");
    assertThat(find("A").getParent()).isNull();
  }

  @Test
  void refreshWithTheSamePropertiesChangesNoStatus() {
    ErrorDefinition constant = ErrorDefinition.builder("BASE").status(409).build();
    registry.register(ErrorDefinition.builder("CHILD").parent(constant).build());
    start("BASE.title=Set");
    registry.register(ErrorDefinition.builder("LATE").build());

    refresh("BASE.title=Set");
    assertThat(find("CHILD").getStatus()).isEqualTo(409);
  }

  @Test
  void readerNeverSeesHalfASet() {
    start("A.status=404", "Z.status=404");
    CompletableFuture<Void> refreshing =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 200; i++) {
                refresh("A.status=" + (404 + i % 2), "Z.status=" + (404 + i % 2));
              }
            });
    do {
      assertThat(
              registry.getDefinitions().stream()
                  .filter(definition -> definition.getName().length() == 1)
                  .map(ErrorDefinition::getStatus)
                  .toList())
          .isIn(List.of(404, 404), List.of(405, 405));
    } while (!refreshing.isDone());
    refreshing.join();
  }
}
