package dev.errorstarter.internal.pipeline.report;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.UnfilledText;
import dev.errorstarter.internal.text.SafeText;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells of mistakes in how the app makes its errors, once for each. The entry of an expected
 * failure is hidden by default, so these have entries of their own.
 */
final class MistakeLog {

  private static final Logger LOG = LoggerFactory.getLogger(FailureLog.NAME + ".faults");

  /** An app may make up definitions as it runs. */
  private static final int MOST_REMEMBERED = 10_000;

  private final Set<String> told = ConcurrentHashMap.newKeySet();

  void write(Problem problem) {
    for (UnfilledText text : problem.unfilled()) {
      if (isNew(text.code() + " " + text.placeholder())) {
        LOG.warn(
            SafeText.oneLine(
                "%s has no value for {%s}, so clients do not get the text \"%s\". Give the error that info, or correct the text."
                    .formatted(
                        text.code(), text.placeholder(), SafeText.clip(text.template(), 200))));
      }
    }
    write(problem.decision());
  }

  private void write(Decision decision) {
    for (Link link : decision.chain().links()) {
      if (link.facts().isShared()) {
        tellOfSharedError(link);
      } else if (link.definition() != null && !link.definition().getRequiredInfo().isEmpty()) {
        tellOfMissingInfo(link, link.definition().getName(), decision);
      }
    }
    decision.nested().forEach(this::write);
  }

  private void tellOfSharedError(Link link) {
    StackTraceElement[] frames = ThrowSites.originalFrames(link.error());
    String line =
        "The %s that was made at %s was changed after it was sent, so requests share it. Clients get none of its info, violations or headers. Create a new error for each failure, and keep only an ErrorDefinition in a constant."
            .formatted(
                requireNonNullElse(link.facts().effectiveCode(), link.name()),
                frames.length > 0 ? frames[0] : "a place that captured no stack");
    if (isNew(line)) {
      LOG.error(SafeText.oneLine(line));
    }
  }

  private void tellOfMissingInfo(Link link, String code, Decision decision) {
    for (Throwable suppressed : link.error().getSuppressed()) {
      if (suppressed instanceof Complaint complaint
          && complaint.infoKey() != null
          && !Complaint.isSettled(complaint, decision.chain())
          && isNew(code + " " + complaint.infoKey())) {
        LOG.warn(SafeText.oneLine(complaint.getMessage() + "."));
      }
    }
  }

  private boolean isNew(String mistake) {
    if (told.size() > MOST_REMEMBERED) {
      told.clear();
    }
    return told.add(mistake);
  }
}
