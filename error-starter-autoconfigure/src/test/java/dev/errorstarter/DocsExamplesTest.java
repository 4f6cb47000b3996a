package dev.errorstarter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every Java example of the manual. A new page or block needs no entry here. */
class DocsExamplesTest {
  private static final String TOOLKIT = "docs/toolkit.md";
  private static final String MIGRATION = "docs/migration.md";

  /** The blocks of these pages depend on one another, so each page has a test of its own. */
  private static final Set<String> TESTED_AS_A_WHOLE =
      Set.of("README.md", "docs/tutorial.md", "docs/recipes.md", TOOLKIT, MIGRATION);

  private static final Pattern CHECKED_LINE = Pattern.compile("(?m)^(.*); // => (.*)$");
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*(@|(class|interface|record|enum|static|public) )");

  /** An example goes into this class, which has the parts of an app that the examples assume. */
  private static final String SURROUNDING_APP =
      """
      import static dev.errorstarter.test.ErrorAssertions.*;

      import dev.errorstarter.*;
      import dev.errorstarter.ErrorInterface.*;
      import dev.errorstarter.catalog.*;
      import dev.errorstarter.client.*;
      import dev.errorstarter.openapi.*;
      import dev.errorstarter.problem.*;
      import dev.errorstarter.test.*;
      import jakarta.validation.Valid;
      import java.nio.file.Path;
      import java.util.*;
      import org.junit.jupiter.api.Test;
      import org.springframework.beans.factory.annotation.Autowired;
      import org.springframework.context.annotation.Bean;
      import org.springframework.core.retry.RetryPolicy;
      import org.springframework.test.web.reactive.server.WebTestClient;
      import org.springframework.test.web.servlet.MockMvc;
      import org.springframework.test.web.servlet.assertj.MockMvcTester;
      import org.springframework.test.web.servlet.setup.MockMvcBuilders;
      import org.springframework.web.bind.annotation.*;
      import org.springframework.web.client.*;

      record Order() {}
      record NewOrder() {}
      interface Orders { Order place(NewOrder order); }
      interface Products { void take(String sku, int count); }
      interface Pager { void send(String path, Throwable error); }
      interface ShopErrors {}
      abstract class NoSuchOrder extends RuntimeException { abstract long id(); }

      abstract class Surroundings {
        ErrorRegistry errors;
        Problems problems;
        RestClient client;
        MockMvcTester mvc;
        WebTestClient webTestClient;
        Orders orders;
        Products products;
        Object controller;
        Order order;
        long id;
        String user;
        String password;
        Exception e;
        RemoteError remote;
        abstract Object ship(Order order);
      }

      abstract class Examples extends Surroundings {
      %s
      }
      """;

  @TempDir Path folder;

  static List<Arguments> independentBlocks() throws IOException {
    List<Arguments> blocks = new ArrayList<>();
    for (String page : Manual.pages()) {
      if (!TESTED_AS_A_WHOLE.contains(page)) {
        Manual.javaBlocks(page).forEach(block -> blocks.add(Arguments.of(page, block)));
      }
    }
    return blocks;
  }

  @ParameterizedTest(name = "{0}, block {index}")
  @MethodSource("independentBlocks")
  void exampleCompiles(String page, String block) throws IOException {
    // The "if" lets a block end with a throw or a return, or with neither.
    String members =
        DECLARATION.matcher(block).lookingAt()
            ? block
            : "Object run() { if (true) {\n" + block + "} return null; }";
    compile(page, SURROUNDING_APP.formatted(members));
  }

  @Test
  void toolkitExamplesGiveTheValuesThatTheyShow() throws Exception {
    String code = String.join("", Manual.javaBlocks(TOOLKIT));
    compile(
        TOOLKIT,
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
  void migrationExamplesAreTheCodeThatMigrationTestRuns() throws IOException {
    Path app = Path.of("src/test/java/com/example/library");
    String code =
        withSingleSpaces(
            Files.readString(app.resolve("OldApp.java"))
                + Files.readString(app.resolve("Steps.java")));
    assertThat(Manual.javaBlocks(MIGRATION))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(code).contains(withSingleSpaces(block)));
  }

  /** Java under a fence with no language, or with another spelling, would not be compiled. */
  @ParameterizedTest
  @MethodSource("dev.errorstarter.Manual#pages")
  void everyBlockNamesAKnownLanguage(String page) throws IOException {
    Stream<String> languages =
        Manual.matches("(?s)(?:```|~~~)([^\n]*)\n.*?(?:```|~~~)", Manual.read(page));
    assertThat(languages)
        .as(page)
        .isSubsetOf(
            "java",
            "kotlin",
            "groovy",
            "ts",
            "json",
            "yaml",
            "properties",
            "xml",
            "console",
            "sh",
            "text",
            "diff");
  }

  private void compile(String page, String code) throws IOException {
    Path source = Files.writeString(folder.resolve("Examples.java"), code);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(exitCode).as("%s: %s", page, messages.toString(UTF_8)).isZero();
  }

  private static String withSingleSpaces(String code) {
    return code.replaceAll("\\s+", " ").strip();
  }
}
