package dev.errorstarter.autoconfigure.internal;

import dev.errorstarter.Errors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/**
 * Explains {@code detail: {sku} is gone}. That is not YAML at all, so Boot fails on it before any
 * definition is read, and the parser knows the line but not the file.
 */
final class YamlFailureAnalyzer implements FailureAnalyzer {

  private static final Pattern LINE =
      Pattern.compile("line (\\d+), column \\d+:\\R\\s*([^\\r\\n]*?:\\s+\\{[\\w.-]+}[^\\r\\n]+)");

  @Override
  public @Nullable FailureAnalysis analyze(Throwable failure) {
    for (Throwable link : Errors.getChain(failure)) {
      Matcher line =
          LINE.matcher(
              link.getClass().getName().startsWith("org.yaml.snakeyaml.")
                  ? String.valueOf(link.getMessage())
                  : "");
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
