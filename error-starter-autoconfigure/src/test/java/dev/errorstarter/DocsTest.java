package dev.errorstarter;

import static dev.errorstarter.Manual.matches;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.internal.definitions.DefinitionKey;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.rig.Json;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;

/** Checks the manual's links, and its list of properties. */
class DocsTest {

  @Test
  void propertiesPageEqualsTheMetadata() throws IOException {
    List<String> rows =
        Json.read(ownMetadata())
            .get("properties")
            .valueStream()
            .map(
                property ->
                    "| `%s` | %s | %s |"
                        .formatted(
                            property.get("name").asString().replace("errors.definitions.*.", ""),
                            property.has("defaultValue")
                                ? "`" + property.get("defaultValue").asString() + "`"
                                : "",
                            property.get("description").asString()))
            .toList();
    assertThat(matches("(?m)^(\\| `.*)$", Manual.read("docs/properties.md")))
        .containsExactlyInAnyOrderElementsOf(rows);
    assertThat(DefinitionKey.values())
        .allMatch(
            key ->
                rows.stream()
                    .anyMatch(row -> row.startsWith("| `" + Codes.kebab(key.name()) + "`")));
  }

  @ParameterizedTest
  @MethodSource("dev.errorstarter.Manual#pages")
  void everyLinkLeadsToAFileAndItsHeading(String name) throws IOException {
    Path page = Manual.ROOT.resolve(name);
    for (String link : matches("]\\(([\\w./#-]+)\\)", Manual.read(name)).toList()) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).as("%s in %s", link, name).exists();
      if (parts.length > 1) {
        assertThat(anchorsOf(target)).as("%s in %s", link, name).contains(parts[1]);
      }
    }
  }

  private static Stream<String> anchorsOf(Path page) throws IOException {
    return matches("(?m)^#+ (.*)$", Files.readString(page))
        .map(
            heading ->
                heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
  }

  private static String ownMetadata() throws IOException {
    try (URLClassLoader library = new URLClassLoader(new URL[] {Library.AUTOCONFIGURE}, null)) {
      return new ClassPathResource("META-INF/spring-configuration-metadata.json", library)
          .getContentAsString(UTF_8);
    }
  }
}
