package dev.errorstarter.internal.chain;

import dev.errorstarter.MultiError;
import dev.errorstarter.internal.text.Statuses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the status of a chain and whether it is transient, without asking a registry. */
public final class ChainTraits {
  /** Reads one trait of a link, or returns null to leave it to the causes. */
  private interface Trait<T> {
    @Nullable T of(Facts facts);
  }

  private ChainTraits() {}

  /** Returns the outermost status, or the one that the errors of a MultiError share, or 0. */
  public static int status(@Nullable Throwable error) {
    return findTraits(
            error, facts -> facts.effectiveStatus() != 0 ? facts.effectiveStatus() : null, 500)
        .stream()
        .reduce(0, Statuses::shared);
  }

  public static boolean isTransient(@Nullable Throwable error) {
    List<Boolean> traits = findTraits(error, Facts::effectiveTransient, false);
    return !traits.isEmpty() && !traits.contains(false);
  }

  /** Returns the trait of the outermost link that has it, or of each error of a MultiError. */
  private static <T> List<T> findTraits(
      @Nullable Throwable error, Trait<T> trait, T defaultInMultiError) {
    List<T> traits = new ArrayList<>(1);
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>(2));
    Deque<Throwable> pending = new ArrayDeque<>(1);
    for (Throwable next = error; next != null; next = pending.poll()) {
      Causes causes = new Causes(next);
      Link link = new Link(causes.next());
      while (trait.of(link.facts()) == null
          && !(link.error() instanceof MultiError)
          && !link.hidesCauses()
          && causes.hasNext()) {
        link = new Link(causes.next());
      }
      T found = trait.of(link.facts());
      if (found == null && link.error() instanceof MultiError several) {
        pending.addAll(seen.add(link.error()) ? several.getErrors() : List.of());
      } else if (found != null || !seen.isEmpty()) {
        traits.add(found != null ? found : defaultInMultiError);
      }
    }
    return traits;
  }
}
