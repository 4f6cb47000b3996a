package dev.errorstarter.internal.definitions;

import dev.errorstarter.Errors;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/**
 * Explains {@code detail: {sku} is gone}, and a file that is not UTF-8. Boot fails on those before
 * any definition is read, and the parser does not know the file.
 */
final class YamlFailureAnalyzer implements FailureAnalyzer {

  private static final Pattern LINE =
      Pattern.compile("line (\\d+), column \\d+:\\R\\s*([^\\r\\n]*?:\\s+\\{[\\w.-]+}[^\\r\\n]+)");

  @Override
  public @Nullable FailureAnalysis analyze(Throwable failure) {
    for (Throwable link : Errors.getChain(failure)) {
      if (!link.getClass().getName().startsWith("org.yaml.snakeyaml.")) {
        continue;
      }
      if (link.getCause() instanceof CharacterCodingException) {
        return new FailureAnalysis(
            "A YAML file has characters that are not UTF-8.", "Save it as UTF-8.", link);
      }
      Matcher line = LINE.matcher(String.valueOf(link.getMessage()));
      if (line.find()) {
        return new FailureAnalysis(
            "Line %s of a YAML file has a text that begins with a placeholder:%n%n    %s"
                .formatted(line.group(1), line.group(2)),
            "YAML reads an unquoted {name} as a map. Put the whole text in quotes.",
            link);
      }
    }
    return null;
  }
}
