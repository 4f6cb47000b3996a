package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.problem.ErrorMapper;
import java.util.List;
import java.util.Optional;

/**
 * Finds the outermost known link of a chain, which decides the status and the code.
 *
 * @param maxLinks how many links of a chain are looked at
 */
public record Decider(
    ErrorRegistry registry,
    List<ErrorMapper> mappers,
    List<ExceptionClassifier> classifiers,
    int maxLinks) {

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
   * link that a filter waits for, such as a denial, does not count. No mapper is called.
   */
  public boolean isCoded(Throwable error) {
    List<Link> links = new Chain(error, maxLinks).links();
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      String code = link.facts().code();
      if (link.isRemote()) {
        return false;
      } else if (link.error() instanceof MultiError
          || link.facts().status() != 0
          || link.definition() != null
          || (code != null && registry.find(code).isPresent())) {
        return i == 0 || links.stream().limit(i).map(Link::error).noneMatch(this::isForFilters);
      } else if (link.hidesCauses()) {
        return false;
      }
    }
    return false;
  }

  /** Tells whether the failure is decided by a link that a filter further out waits for. */
  public boolean isAwaitedByFilter(Throwable error, FailureContext context) {
    return Causes.anyVisible(error, this::isForFilters)
        && decide(error, context).role() == Classification.Role.FOR_FILTERS;
  }

  private boolean isForFilters(Throwable link) {
    Classification found =
        new SecondaryFailures(List.of())
            .firstResult(
                "classifier",
                classifiers,
                classifier -> Optional.ofNullable(classifier.classify(link, FailureContext.NONE)));
    return found != null && found.role() == Classification.Role.FOR_FILTERS;
  }
}
