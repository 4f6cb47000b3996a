package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.problem.ErrorMapper;
import java.util.List;

/**
 * Finds the outermost known link of a chain, which decides the status and the code.
 *
 * @param maxLinks how many links of a chain are looked at
 */
public record Decider(
    ErrorRegistry registry,
    List<ErrorMapper> mappers,
    List<ExceptionClassifier> classifiers,
    SpringMessageCodes messageCodes,
    int maxLinks) {

  /** Creates a decider for an app that has no message source. */
  public Decider(
      ErrorRegistry registry,
      List<ErrorMapper> mappers,
      List<ExceptionClassifier> classifiers,
      int maxLinks) {
    this(
        registry,
        mappers,
        classifiers,
        new SpringMessageCodes(Translations.NONE, Secrets.DEFAULT),
        maxLinks);
  }

  /** Never throws: what fails on the way is among the secondary failures of the decision. */
  public Decision decide(Throwable error, FailureContext context) {
    SecondaryFailures secondaryFailures = new SecondaryFailures(List.of());
    ChainSearch search = new ChainSearch(this, error, context, secondaryFailures);
    Decision decision;
    try {
      decision = search.decide(error, 0, false);
    } catch (Throwable failure) {
      secondaryFailures.add("Reading the error failed", failure);
      decision = search.unknown(new Chain(error, 1));
    }
    return decision.with(decision.classification(), secondaryFailures.toList());
  }

  /**
   * Tells whether the error or a visible cause has a status or a registered code. One beneath a
   * link that a filter waits for, such as a denial, does not count. No code of the app's is called.
   */
  public boolean isCoded(Throwable error) {
    for (Link link : new Chain(error, maxLinks).links()) {
      String code = link.facts().code();
      if (link.isRemote() || isAwaitedByFilter(link.error())) {
        return false;
      } else if (link.error() instanceof MultiError
          || link.facts().status() != 0
          || link.definition() != null
          || (code != null && registry.find(code).isPresent())) {
        return true;
      } else if (link.hidesCauses()) {
        return false;
      }
    }
    return false;
  }

  /** Tells whether the failure is decided by a link that a filter further out waits for. */
  public boolean isAwaitedByFilter(Throwable error, FailureContext context) {
    return Causes.visible(error).anyMatch(this::isAwaitedByFilter)
        && decide(error, context).role() == Classification.Role.FOR_FILTERS;
  }

  private boolean isAwaitedByFilter(Throwable link) {
    return classifiers.stream().anyMatch(classifier -> classifier.isAwaitedByFilter(link));
  }
}
