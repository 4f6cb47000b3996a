package dev.errorstarter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.internal.definitions.DefinitionKey;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.rig.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.ClassPathResource;

/** Keeps the manual true. */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern CHECKED_LINE = Pattern.compile("(?m)^(.*); // => (.*)$");

  @Test
  void toolkitExamplesGiveTheValuesThatTheyShow(@TempDir Path folder) throws Exception {
    String code =
        matches("(?s)```java\n(.*?)```", Files.readString(ROOT.resolve("docs/toolkit.md")))
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            """
        import dev.errorstarter.*;
        import java.io.*;
        import java.net.*;
        import java.util.*;
        import java.util.concurrent.*;
        public class Examples {
          public static void run(List<String> shown) {
        """
                + CHECKED_LINE.matcher(code).replaceAll("shown.add(String.valueOf((Object) ($1)));")
                + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int failed =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(failed).as(messages.toString(UTF_8)).isZero();
    List<String> shown = new ArrayList<>();
    try (URLClassLoader classes =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      classes.loadClass("Examples").getMethod("run", List.class).invoke(null, shown);
    }
    assertThat(shown)
        .isNotEmpty()
        .containsExactlyElementsOf(
            CHECKED_LINE.matcher(code).results().map(line -> line.group(2)).toList());
  }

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
    assertThat(matches("(?m)^(\\| `.*)$", Files.readString(ROOT.resolve("docs/properties.md"))))
        .containsExactlyInAnyOrderElementsOf(rows);
    assertThat(DefinitionKey.values())
        .allMatch(
            key ->
                rows.stream()
                    .anyMatch(row -> row.startsWith("| `" + Codes.kebab(key.name()) + "`")));
  }

  @Test
  void everyLinkLeadsToAPageAndItsHeading() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(ROOT.resolve("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")))
              .toList()) {
        for (String link : matches("]\\(([\\w./#-]+)\\)", Files.readString(page)).toList()) {
          String[] parts = link.split("#");
          Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
          assertThat(target).as("%s in %s", link, page).exists();
          if (parts.length > 1) {
            assertThat(
                    matches("(?m)^#+ (.*)$", Files.readString(target))
                        .map(
                            heading ->
                                heading
                                    .toLowerCase(Locale.ROOT)
                                    .replaceAll("[^\\w -]", "")
                                    .replace(' ', '-')))
                .as("%s in %s", link, page)
                .contains(parts[1]);
          }
        }
      }
    }
  }

  private static String ownMetadata() throws IOException {
    URL classes = Errors.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader library = new URLClassLoader(new URL[] {classes}, null)) {
      return new ClassPathResource("META-INF/spring-configuration-metadata.json", library)
          .getContentAsString(UTF_8);
    }
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }
}
