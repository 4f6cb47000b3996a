package dev.errorstarter.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** A definition gets the values that Boot's binder finds in the same environment. */
@ExtendWith(OutputCaptureExtension.class)
class BootPropertyRulesTest {

  private static final String SOLD = "errors.definitions.sold.";

  @TempDir Path folder;

  private final Map<String, Object> variables = new HashMap<>();
  private final StandardEnvironment environment = new StandardEnvironment();
  private final SpringApplicationBuilder application =
      new SpringApplicationBuilder(ErrorRegistryAutoConfiguration.class)
          .web(WebApplicationType.NONE)
          .environment(environment)
          .profiles("prod");

  @Test
  void configTreeGivesText() throws IOException {
    Path tree = Files.createDirectories(folder.resolve("tree/errors/definitions/sold/info"));
    Files.writeString(tree.resolve("help"), "https://shop.example/help\n");
    write("application.properties", "status=409");
    application.properties("spring.config.import=configtree:" + folder.resolve("tree") + "/");

    assertThat(start().getInfo().get("help"))
        .isEqualTo("https://shop.example/help")
        .isEqualTo(bind("info.help", String.class));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"info.shops: [c]|c", "info.shops: []|", "info.shops: c,d|c,d", "info.other: x|a,b"})
  void profileReplacesAListWhole(String profile, @Nullable String items) throws IOException {
    write("application.properties", "info.shops[0]=a", "info.shops[1]=b");
    write("application-prod.yml", profile);

    assertThat(start().getInfo().get("shops"))
        .isEqualTo(items != null ? List.of(items.split(",")) : List.of())
        .isEqualTo(bindList("info.shops"));
  }

  @Test
  void mapsMergeKeyByKeyUnderRelaxedNames() throws IOException {
    write("application.yml", "info: {limits: {min: 1, max: 2}, helpUrl: a, mode: {x: 1}}");
    write("application-prod.yml", "info: {limits: {max: 3}, help-url: b, mode: plain}");

    assertThat(start().getInfo())
        .containsEntry("limits", Map.of("min", 1, "max", 3))
        .containsEntry("helpUrl", "b")
        .containsEntry("mode", "plain")
        .isEqualTo(
            Binder.get(environment)
                .bind(SOLD + "info", Bindable.mapOf(String.class, Object.class))
                .get());
  }

  @Test
  void variablesReachIntoMapsAndLists() throws IOException {
    write("application.yml", "info: {limits: {max: 2}, shops: [a, b, c]}");
    Map.of("LIMITS_MIN", "1", "SHOPS_0", "x", "SHOPS_1", "y", "TAGS_0", "t", "TAGS_1", "u")
        .forEach((key, value) -> variables.put("ERRORS_DEFINITIONS_SOLD_INFO_" + key, value));

    assertThat(start().getInfo())
        .isEqualTo(
            Map.of(
                "limits", Map.of("max", 2, "min", bind("info.limits.min", String.class)),
                "shops", bindList("info.shops"),
                "tags", bindList("info.tags")))
        .containsEntry("shops", List.of("x", "y"));
  }

  @ParameterizedTest
  @CsvSource({"shop,SHOP_", "my.shop,MY_SHOP_", "my-shop,MYSHOP_"})
  void environmentPrefixIsHonoured(String prefix, String start, CapturedOutput output)
      throws IOException {
    write("application.properties", "status=409", "title=File");
    variables.put(start + "ERRORS_DEFINITIONS_SOLD_STATUS", "410");
    variables.put("ERRORS_DEFINITIONS_SOLD_TITLE", "Another app's");
    application.environmentPrefix(prefix);

    ErrorDefinition sold = start();

    assertThat(sold.getStatus()).isEqualTo(410).isEqualTo(bind("status", Integer.class));
    assertThat(sold.getTitle()).isEqualTo("File").isEqualTo(bind("title", String.class));
    assertThat(output).doesNotContain(" WARN ");
  }

  @Test
  void sourceThatCannotListItsNamesIsAsked() throws IOException {
    write("application.properties", "status=409", "info.shops[0]=a", "info.shops[1]=b");
    Map<String, String> hidden = Map.of(SOLD + "status", "410", SOLD + "info.shops[0]", "c");
    environment
        .getPropertySources()
        .addFirst(
            new PropertySource<>("directory", new Object()) {
              @Override
              public @Nullable Object getProperty(String name) {
                return hidden.get(name);
              }
            });

    ErrorDefinition sold = start();

    assertThat(sold.getStatus()).isEqualTo(410).isEqualTo(bind("status", Integer.class));
    assertThat(sold.getInfo().get("shops"))
        .isEqualTo(List.of("c"))
        .isEqualTo(bindList("info.shops"));
  }

  @Test
  void valuesSetInCodeMayBeObjectsOrNull() throws IOException {
    write("application.properties", "title=File", "errno=0x1F");
    Map<String, Object> values = new HashMap<>();
    values.put(SOLD + "title", null);
    values.put(SOLD + "exceptions", List.of(IOException.class, "java.lang.ArithmeticException"));
    environment.getPropertySources().addFirst(new MapPropertySource("code", values));

    ErrorDefinition sold = start();

    assertThat(sold.getTitle()).isEqualTo("File").isEqualTo(bind("title", String.class));
    assertThat(sold.getErrno()).isEqualTo(31).isEqualTo(bind("errno", Integer.class));
    assertThat(sold.getExceptions()).containsExactly(IOException.class, ArithmeticException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "${shop.help-desk},Desk",
    "${missing:${shop.help-desk}},Desk",
    "${amount},${amount}",
    "\\${shop.help-desk},${shop.help-desk}"
  })
  void placeholdersResolveAsInTheBinder(String written, String resolved) throws IOException {
    write("application.yml", "description: '" + written + "'");
    variables.put("SHOP_HELPDESK", "Desk");

    assertThat(start().getDescription())
        .isEqualTo(resolved)
        .isEqualTo(bind("description", String.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{id: Long, note: }", "[id: Long, note]", "id:Long, note"})
  void requiredInfoMayBeAMapOrAList(String written) throws IOException {
    write("application.yml", "required-info: " + written);
    assertThat(start().getRequiredInfo()).isEqualTo(Map.of("id", Long.class, "note", Object.class));
  }

  @Test
  void requiredInfoAsAMapMergesKeyByKey() throws IOException {
    write("application.yml", "required-info: {id: Long, note: String}");
    write("application-prod.properties", "required-info.id=Integer");
    assertThat(start().getRequiredInfo())
        .isEqualTo(Map.of("id", Integer.class, "note", String.class));
  }

  @Test
  void defaultInfoGetsItsRequiredTypeAlsoWhenEitherIsInherited() throws IOException {
    Files.writeString(
        folder.resolve("application.yml"),
        "errors.definitions.base: {required-info: 'max:Long', info: {count: 3}}");
    write(
        "application.properties",
        "parent=base",
        "required-info=price:java.math.BigDecimal,count:Long",
        "info.max=5",
        "info.price=1.50");

    assertThat(start().getInfo())
        .isEqualTo(Map.of("max", 5L, "price", new BigDecimal("1.50"), "count", 3L))
        .containsEntry("max", bind("info.max", Long.class));
  }

  @Test
  void nestedDefaultsCannotBeChanged() throws IOException {
    write("application.yml", "info: {shops: [a], limits: {max: 1}}");
    Map<String, Object> info = start().getInfo();
    assertThat((List<?>) info.get("shops")).isUnmodifiable();
    assertThat((Map<?, ?>) info.get("limits")).isUnmodifiable();
  }

  @Test
  void variableTakesTheSpellingOfABeansInfoKey() {
    ErrorDefinition bean =
        ErrorDefinition.builder("SOLD").info("helpUrl", "a").info("shopNames", List.of()).build();
    application.initializers(context -> context.getBeanFactory().registerSingleton("sold", bean));
    variables.put("ERRORS_DEFINITIONS_SOLD_INFO_HELP_URL", "b");
    variables.put("ERRORS_DEFINITIONS_SOLD_INFO_SHOP_NAMES_0", "c");
    assertThat(start().getInfo()).isEqualTo(Map.of("helpUrl", "b", "shopNames", List.of("c")));
  }

  private void write(String file, String... lines) throws IOException {
    Files.writeString(folder.resolve(file), SOLD + String.join("\n" + SOLD, lines) + "\n");
  }

  private ErrorDefinition start() {
    environment
        .getPropertySources()
        .replace(
            "systemEnvironment",
            new SystemEnvironmentPropertySource("systemEnvironment", variables));
    try (ConfigurableApplicationContext app =
        application.run(
            "--spring.config.location=" + folder.toUri(), "--spring.main.banner-mode=off")) {
      return app.getBean(ErrorRegistry.class).find("SOLD").orElseThrow();
    }
  }

  private <T> T bind(String key, Class<T> type) {
    return Binder.get(environment).bind(SOLD + key, type).get();
  }

  private List<String> bindList(String key) {
    return Binder.get(environment).bind(SOLD + key, Bindable.listOf(String.class)).get();
  }
}
