package dev.errorstarter.guides;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced code block of a Markdown page.
 *
 * @param introduction the last line of text before the block
 */
record Block(String introduction, String language, String text) {
  static final Path PROJECT_ROOT = Path.of("..");

  private static final Pattern FENCED = Pattern.compile("(?m)^(.*)\n\n```(\\w+)\n((?s:.*?))^```$");

  static List<Block> allOf(String page) throws IOException {
    List<String> lines = Files.readAllLines(PROJECT_ROOT.resolve(page));
    // A block that directly follows another needs a line of its own to serve as its introduction.
    String text = String.join("\n", lines).replace("```\n\n```", "```\n-\n\n```");
    List<Block> blocks =
        FENCED
            .matcher(text)
            .results()
            .map(match -> new Block(match.group(1), match.group(2), match.group(3)))
            .toList();
    if (blocks.size() * 2L != lines.stream().filter(line -> line.contains("```")).count()) {
      throw new IllegalStateException(
          page + " has a block with no language or no empty line before it");
    }
    return blocks;
  }
}
