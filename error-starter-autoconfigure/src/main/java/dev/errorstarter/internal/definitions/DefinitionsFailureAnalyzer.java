package dev.errorstarter.internal.definitions;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports faulty definitions without a stack trace. */
final class DefinitionsFailureAnalyzer
    extends AbstractFailureAnalyzer<InvalidDefinitionsException> {

  @Override
  protected FailureAnalysis analyze(Throwable rootFailure, InvalidDefinitionsException cause) {
    return new FailureAnalysis(
        cause.getMessage(), "Correct each fault as its line says, and start again.", cause);
  }
}
