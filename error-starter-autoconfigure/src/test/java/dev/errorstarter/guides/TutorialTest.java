package dev.errorstarter.guides;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.AutoCloseableSoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial as a reader does: block by block, with a restart after each change. */
@Tag("server")
class TutorialTest {
  private static final String PAGE = "docs/tutorial.md";
  private static final Pattern FILE_INSTRUCTION = Pattern.compile("(Create|Change) `(.+)`:");

  @Test
  void everyStepGivesWhatThePageShows(@TempDir Path folder) throws Exception {
    try (AutoCloseableSoftAssertions softly = new AutoCloseableSoftAssertions();
        ReadersApp app = new ReadersApp(folder)) {
      Terminal terminal = new Terminal(app, softly);
      for (Block block : Block.allOf(PAGE)) {
        switch (block.language()) {
          case "console" -> terminal.replay(block);
          // ReadersApp stands in for Maven, and knows what these three commands do.
          case "sh" ->
              assertThat(block.text().strip())
                  .isIn("mvn install -DskipTests", "mvn spring-boot:run", "mvn test");
          default -> edit(app, block);
        }
      }
      softly
          .assertThat(app.read("shop.log"))
          .containsPattern("ERROR .* failed with 500 .*\\s+java.lang.ArithmeticException")
          .contains("at shop.ReportController.averageOrder")
          .doesNotContain("/products/TEA failed", "failed with 409", "failed with 400");
      softly.assertThat(app.runTests()).contains("Passed: 1, failed: 0");
    }
  }

  @Test
  void pomNamesTheVersionsOfThisProject() throws IOException {
    assertThat(Files.readString(Block.PROJECT_ROOT.resolve(PAGE)))
        .containsIgnoringWhitespaces(
            "<artifactId>error-starter</artifactId><version>" + inProjectPom("version") + "<",
            "<artifactId>spring-boot-starter-parent</artifactId><version>"
                + inProjectPom("spring-boot.version")
                + "<");
  }

  static String inProjectPom(String element) throws IOException {
    return Pattern.compile("<" + element + ">(.*?)<")
        .matcher(Files.readString(Block.PROJECT_ROOT.resolve("pom.xml")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static void edit(ReadersApp app, Block block) throws IOException {
    Matcher instruction = FILE_INSTRUCTION.matcher(block.introduction());
    assertThat(instruction.matches()).as("a file is named before:%n%s", block.text()).isTrue();
    String file = instruction.group(2);
    boolean isNew = instruction.group(1).equals("Create");
    app.write(file, isNew ? block.text() : applyDiff(app.read(file), block.text()));
  }

  /** An empty line separates the changes of one diff. */
  private static String applyDiff(String original, String diff) {
    String text = original;
    for (String change : diff.split("\n\n")) {
      String before = withoutLinesMarked("+", change);
      assertThat(text).containsOnlyOnce(before);
      text = text.replace(before, withoutLinesMarked("-", change));
    }
    return text;
  }

  private static String withoutLinesMarked(String mark, String change) {
    return change
        .lines()
        .filter(line -> !line.startsWith(mark))
        .map(line -> line.substring(1) + "\n")
        .collect(joining());
  }
}
