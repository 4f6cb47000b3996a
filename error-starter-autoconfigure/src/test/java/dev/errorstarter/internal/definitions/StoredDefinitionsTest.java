package dev.errorstarter.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;

/** Users' files give the definitions that 1.2.0 loaded from them. */
class StoredDefinitionsTest {
  /** One entry of {@code stored-definitions.yml}, which describes the parts. */
  record Setup(
      String name,
      Map<String, String> files,
      String encoding,
      Map<String, String> variables,
      String prefix,
      List<String> loaded) {
    List<String> load(Path folder) {
      ConfiguredApp app = new ConfiguredApp(folder);
      Charset charset = Charset.forName(encoding != null ? encoding : "UTF-8");
      files.forEach((file, text) -> app.file(file, text, charset));
      app.variables.putAll(variables != null ? variables : Map.of());
      if (prefix != null) {
        app.builder.environmentPrefix(prefix);
      }
      return describe(app.start());
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Setup> setups() throws IOException {
    try (InputStream file = new ClassPathResource("stored-definitions.yml").getInputStream()) {
      return Stream.of(JsonMapper.shared().convertValue(new Yaml().load(file), Setup[].class));
    }
  }

  @ParameterizedTest
  @MethodSource("setups")
  void filesGiveWhatTheLastReleaseLoaded(Setup setup, @TempDir Path folder) {
    assertThat(setup.load(folder)).isEqualTo(setup.loaded());
  }

  /** Returns a line for each definition that is not a built-in one as it comes. */
  static List<String> describe(ErrorRegistry registry) {
    List<String> lines = new ArrayList<>();
    registry.getDefinitions().forEach(definition -> lines.add(describe(definition)));
    ErrorRegistry.standard().getDefinitions().forEach(builtIn -> lines.remove(describe(builtIn)));
    return lines;
  }

  private static String describe(ErrorDefinition definition) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("code", definition.getCode());
    keys.put("status", definition.getStatus());
    keys.put("errno", definition.getErrno());
    keys.put("title", definition.getTitle());
    keys.put("detail", definition.getDetail());
    keys.put("description", definition.getDescription());
    keys.put("type", definition.getType());
    keys.put("parent", definition.getParent());
    keys.put("info", withTypes(definition.getInfo()));
    keys.put("required-info", new TreeMap<>(definition.getRequiredInfo()));
    keys.put("exceptions", definition.getExceptions());
    keys.put("expected", definition.isExpected());
    keys.put("transient", definition.isTransient());
    keys.put("retry-after", definition.getRetryAfter());
    keys.put("log-level", definition.getLogLevel());
    keys.values()
        .removeIf(value -> value == null || value.equals(Map.of()) || value.equals(List.of()));
    return definition.getName() + " " + keys;
  }

  private static Object withTypes(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> typed = new LinkedHashMap<>();
      map.forEach((key, item) -> typed.put(key, withTypes(item)));
      return typed;
    } else if (value instanceof List<?> items) {
      return items.stream().map(StoredDefinitionsTest::withTypes).toList();
    }
    return value.getClass().getSimpleName() + "(" + value + ")";
  }
}
