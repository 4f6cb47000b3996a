package dev.errorstarter.problem.internal;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.Chain;
import dev.errorstarter.internal.Facts;
import dev.errorstarter.internal.Link;
import dev.errorstarter.internal.Statuses;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a chain comes to.
 *
 * @param index the deciding link, or -1 if none is known
 * @param verdict what a recognizer said, if the link is a framework's
 * @param members the decisions for the members of a {@link MultiError}
 */
record Decision(
    Chain chain,
    int index,
    Basis basis,
    ErrorDefinition definition,
    int status,
    @Nullable Verdict verdict,
    List<Decision> members) {

  /** Where the detail comes from. */
  enum Basis {
    /** The link's own message, if it has one. */
    LINK,
    /** The definition alone: the link's message is not for clients. */
    DEFINITION,
    VERDICT,
    /** A fixed text, and no info is sent. */
    UNKNOWN
  }

  @Nullable Link link() {
    return index >= 0 ? chain.links().get(index) : null;
  }

  Verdict.Role role() {
    return verdict != null ? verdict.role : Verdict.Role.PLAIN;
  }

  List<Violation> violations() {
    Link link = link();
    if (link != null && link.error instanceof Relayed relayed) {
      return relayed.violations();
    }
    return verdict != null ? verdict.violations : List.of();
  }

  boolean isTruncated() {
    Link link = link();
    return chain.isCut()
        || (verdict != null && verdict.truncated)
        || (link != null && link.error instanceof Relayed relayed && relayed.isTruncated());
  }

  boolean isExpected() {
    Boolean marked = mark(facts -> facts.expected);
    if (marked != null) {
      return marked;
    } else if (!members.isEmpty()) {
      return members.stream().allMatch(Decision::isExpected);
    }
    return status == definition.getStatus() ? definition.isExpected() : status < 500;
  }

  boolean isTransient() {
    Boolean marked =
        mark(
            facts ->
                (facts.transientError != null || facts.retryAfter != null)
                    ? facts.effectiveTransient()
                    : null);
    if (marked != null) {
      return marked;

    } else if (!members.isEmpty()) {
      return members.stream().allMatch(Decision::isTransient);
    }
    return status == definition.getStatus()
        ? definition.isTransient()
        : Statuses.isTransient(status);
  }

  @Nullable Duration retryAfter() {
    Link link = link();
    if (link != null && link.facts.retryAfter != null && !link.facts.remote) {
      return link.facts.retryAfter;
    } else if (!isTransient()) {
      return null;
    }
    Duration longest = definition.getRetryAfter();
    for (Decision member : members) {
      Duration delay = member.retryAfter();
      longest =
          longest == null || (delay != null && delay.compareTo(longest) > 0) ? delay : longest;
    }
    return longest;
  }

  /** Returns the outermost mark that is not beneath the deciding link. */
  private @Nullable Boolean mark(Function<Facts, @Nullable Boolean> read) {
    int last = index >= 0 ? index : chain.links().size() - 1;
    for (int i = 0; i <= last; i++) {
      Link link = chain.links().get(i);
      Boolean marked = link.facts.remote ? null : read.apply(link.facts);
      if (marked != null || link.seals()) {
        return marked;
      }
    }
    return null;
  }
}
