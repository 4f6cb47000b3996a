package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.client.PassedOnProblem;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.RequestViolation;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a failure comes to: the result of the decide step.
 *
 * @param thrown the whole failure, also in the decision for one error of a {@link MultiError}
 * @param source the deciding link as it was thrown, before any mapper; if none, {@code thrown}
 * @param index the deciding link, or -1 if none is known
 * @param nested the decisions for the errors of a {@link MultiError}
 */
public record Decision(
    Throwable thrown,
    Throwable source,
    FailureContext context,
    Chain chain,
    int index,
    Basis basis,
    ErrorDefinition definition,
    int status,
    Classification classification,
    List<Decision> nested,
    List<SecondaryFailures.Entry> secondaryFailures) {
  /** Who decided, and so where the detail comes from. */
  public enum Basis {
    /** A coded error decided. Its own message is the detail, if it has one. */
    CODED_ERROR,
    /**
     * A definition decided, for a class that it lists or for a MultiError. The link's message is
     * not sent.
     */
    DEFINITION,
    /** An {@link ExceptionClassifier} decided, and supplies the detail. */
    CLASSIFIER,
    /** No link is known. The detail is a fixed text, and no info is sent. */
    UNKNOWN
  }

  public Decision with(Classification other, List<SecondaryFailures.Entry> failures) {
    return new Decision(
        thrown, source, context, chain, index, basis, definition, status, other, nested, failures);
  }

  /** Returns this decision with a chain whose links know more, and with such decisions nested. */
  public Decision with(Chain links, List<Decision> children) {
    return new Decision(
        thrown,
        source,
        context,
        links,
        index,
        basis,
        definition,
        status,
        classification,
        children,
        secondaryFailures);
  }

  /**
   * Returns this decision with the app's own exceptions, where the deciding link is one that a
   * mapper or the starter has made in their place.
   */
  public Decision withThrownAndSource(Throwable failure, Throwable link) {
    return new Decision(
        failure,
        link,
        context,
        chain,
        index,
        basis,
        definition,
        status,
        classification,
        nested,
        secondaryFailures);
  }

  public @Nullable Link link() {
    return index >= 0 ? chain.links().get(index) : null;
  }

  public Classification.Role role() {
    return classification.role();
  }

  /**
   * Tells whether the app has said what this failure means, by an error or a mapping of its own.
   */
  public boolean isDeclared() {
    Link link = link();
    return link != null && basis != Basis.CLASSIFIER && !link.facts().isMadeByStarter();
  }

  /** Tells whether this is an error that a client is still there to read. */
  public boolean getsBody() {
    return Statuses.isError(status) && role() != Classification.Role.CLIENT_DISCONNECTED;
  }

  /** Tells whether the problem is sent as the last event of a stream that has begun. */
  public boolean endsEventStream() {
    return isDeclared()
        && basis != Basis.UNKNOWN
        && getsBody()
        && context.isCommitted()
        && context.isEventStream();
  }

  /** Tells whether the app has left the definition's detail as it is built in. */
  public boolean hasBuiltInDetail() {
    return Objects.equals(
        definition.getDetail(),
        ChainSearch.BUILT_IN
            .find(definition.getName())
            .map(ErrorDefinition::getDetail)
            .orElse(null));
  }

  public List<RequestViolation> violations() {
    return deciding() instanceof PassedOnProblem passedOn
        ? passedOn.violations()
        : classification.violations();
  }

  public boolean isTruncated() {
    return chain.isCut()
        || (deciding() instanceof PassedOnProblem passedOn && passedOn.isTruncated());
  }

  /** Returns the throwable that decided, or null if none is known. */
  public @Nullable Throwable deciding() {
    return index >= 0 ? chain.links().get(index).error() : null;
  }

  /**
   * Returns what may be a failure of the app's although the client gets a 4xx for it, or null. The
   * log must tell of that.
   */
  public @Nullable Throwable suspect() {
    if (role() == Classification.Role.DOUBTFUL_INPUT) {
      return thrown;
    } else if (role() == Classification.Role.BAD_INPUT) {
      if (Refusals.hidesFailure(source)) {
        return thrown;
      }
      for (Throwable wrapped : classification.wrapped()) {
        if (Refusals.hidesFailure(wrapped)) {
          return wrapped;
        }
      }
      return null;
    } else if (basis == Basis.CODED_ERROR
        && status < 500
        && source == deciding()
        && isBeneathUnknown()) {
      return thrown;
    }
    for (Decision child : nested) {
      Throwable suspect = child.suspect();
      if (suspect != null) {
        return suspect;
      }
    }
    return null;
  }

  /**
   * Whoever has wrapped a coded error in an exception of their own may not have meant it for a
   * client.
   */
  private boolean isBeneathUnknown() {
    return index > 0
        && chain.links().stream()
            .limit(index)
            .map(Link::error)
            .anyMatch(link -> !(link instanceof CodedException) && !Refusals.isPlumbing(link));
  }

  public boolean isExpected() {
    Boolean marked = mark(Facts::expectedMark);
    if (context.isCommitted() && !endsEventStream()) {
      // A response that had to be cut off without a word is never normal operation.
      return false;
    } else if (marked != null) {
      return marked;
    } else if (!nested.isEmpty()) {
      return nested.stream().allMatch(Decision::isExpected);
    }
    return role() == Classification.Role.REJECTED_BY_LIMITER
        || (status == definition.getStatus() ? definition.isExpected() : status < 500);
  }

  public boolean isTransient() {
    Boolean marked = mark(Facts::transientMark);
    if (marked != null) {
      return marked;

    } else if (!nested.isEmpty()) {
      return nested.stream().allMatch(Decision::isTransient);
    } else if (status == 504 || role() == Classification.Role.TIMED_OUT) {
      // Only the definition's keys count here, and not what its status implies.
      return definition.toBuilder().status(504).build().isTransient();
    }
    return status == definition.getStatus()
        ? definition.isTransient()
        : Statuses.isTransient(status);
  }

  public @Nullable Duration retryAfter() {
    Link link = link();
    if (link != null && link.facts().retryAfter() != null && !link.isRemote()) {
      return link.facts().retryAfter();
    } else if (!isTransient()) {
      return null;
    }
    Duration longest = definition.getRetryAfter();
    for (Decision child : nested) {
      Duration delay = child.retryAfter();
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
      Boolean marked = link.isRemote() ? null : read.apply(link.facts());
      if (marked != null || link.hidesCauses()) {
        return marked;
      }
    }
    return null;
  }
}
