package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.text.Statuses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Decides for the errors of each {@link MultiError} in one failure, with a bound on the work. */
final class NestedErrors {

  /** The errors of a MultiError that lies deeper are listed flat, in the one at this depth. */
  private static final int DEEPEST_NESTING = 7;

  /** This is no real depth. It says to skip the errors, which the caller flattens. */
  private static final int FLATTENED = 1000;

  /** The decisions for the errors of one MultiError. */
  record Decided(List<Decision> decisions, int sharedStatus, boolean isFlattened) {}

  private final ChainSearch search;
  private final ErrorRegistry registry;
  private Set<Throwable> expanded = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * MultiErrors that share their errors can cause exponential work. When this budget is spent, the
   * rest is flattened, and no MultiError is expanded twice.
   */
  private int errorsLeft = 100_000;

  NestedErrors(ChainSearch search, ErrorRegistry registry) {
    this.search = search;
    this.registry = registry;
  }

  /** The depth counts the MultiErrors around this one. */
  Decided decide(MultiError multiError, int depth) {
    List<Decision> decisions = new ArrayList<>();
    Deque<Throwable> waiting =
        new ArrayDeque<>(depth < FLATTENED ? multiError.getErrors() : List.of());
    boolean isFlattened = false;
    int status = 0;
    if (depth == DEEPEST_NESTING && errorsLeft > 0) {
      expanded = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    for (Throwable error = waiting.poll(); error != null; error = waiting.poll()) {
      boolean flat = errorsLeft-- <= 0 || depth >= DEEPEST_NESTING;
      Decision child = search.decide(error, flat ? FLATTENED : depth + 1, false);
      if (flat && child.deciding() instanceof MultiError inner && takesSharedStatus(inner)) {
        isFlattened = true;
        List<Throwable> errors = expanded.add(inner) ? inner.getErrors() : List.of();
        for (int i = errors.size() - 1; i >= 0; i--) {
          waiting.push(errors.get(i));
        }
        continue;
      }
      child = Statuses.isError(child.status()) ? child : search.unknown(child.chain());
      decisions.add(child);
      status = Statuses.shared(status, child.status());
    }
    // A MultiError that holds nothing but itself has no status to share.
    return new Decided(List.copyOf(decisions), status != 0 ? status : 500, isFlattened);
  }

  /** Tells whether the app has given the code of a MultiError no status of its own. */
  boolean takesSharedStatus(MultiError multiError) {
    ErrorDefinition registered = registry.find(String.valueOf(multiError.getCode())).orElse(null);
    return registered == null
        || ChainSearch.BUILT_IN
            .find(registered.getName())
            .filter(builtIn -> builtIn.getStatus() == registered.getStatus())
            .isPresent();
  }
}
