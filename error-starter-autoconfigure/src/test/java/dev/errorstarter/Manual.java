package dev.errorstarter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the project's Markdown pages, which are named by their path from the project's root. */
final class Manual {
  static final Path ROOT = Path.of("..");

  private Manual() {}

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md", "sample-app/README.md"),
              docs.map(file -> "docs/" + file.getFileName()).sorted())
          .filter(page -> page.endsWith(".md") && Files.exists(ROOT.resolve(page)))
          .toList();
    }
  }

  static String read(String page) throws IOException {
    return Files.readString(ROOT.resolve(page));
  }

  static List<String> javaBlocks(String page) throws IOException {
    return matches("(?s)```java\n(.*?)```", read(page)).toList();
  }

  /** Returns the first group of each match. */
  static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }
}
