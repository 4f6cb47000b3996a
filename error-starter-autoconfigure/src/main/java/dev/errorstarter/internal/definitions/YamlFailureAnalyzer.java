package dev.errorstarter.internal.definitions;

import dev.errorstarter.Errors;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/**
 * Explains two failures to parse YAML: a text that begins with a placeholder, as in {@code detail:
 * {sku} is gone}, and a file that is not UTF-8. Both happen before any definition is read, and the
 * parser's exception does not name the file.
 */
final class YamlFailureAnalyzer implements FailureAnalyzer {

  static final String QUOTE_THE_TEXT =
      "YAML reads an unquoted {name} as a map. Put the whole text in quotes.";

  private static final Pattern LINE_WITH_PLACEHOLDER =
      Pattern.compile("line (\\d+), column \\d+:\\R\\s*([^\\r\\n]*?:\\s+\\{[\\w.-]+}[^\\r\\n]+)");

  @Override
  public @Nullable FailureAnalysis analyze(Throwable failure) {
    for (Throwable cause : Errors.getChain(failure)) {
      if (!cause.getClass().getName().startsWith("org.yaml.snakeyaml.")) {
        continue;
      }
      if (cause.getCause() instanceof CharacterCodingException) {
        return new FailureAnalysis(
            "A YAML file has characters that are not UTF-8.", "Save it as UTF-8.", cause);
      }
      Matcher line = LINE_WITH_PLACEHOLDER.matcher(String.valueOf(cause.getMessage()));
      if (line.find()) {
        return new FailureAnalysis(
            "Line %s of a YAML file has a text that begins with a placeholder:%n%n    %s"
                .formatted(line.group(1), line.group(2)),
            QUOTE_THE_TEXT,
            cause);
      }
    }
    return null;
  }
}
