package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.Statuses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a chain comes to, as far as that is known without a registry. */
public final class ChainTraits {
  /** Returns what one link says, or null to leave it to the causes. */
  private interface Question<T> {
    @Nullable T apply(Facts facts);
  }

  private ChainTraits() {}

  /** Returns the outermost status, or the one that the members share, or 0. */
  public static int status(@Nullable Throwable error) {
    return answers(
            error, facts -> facts.effectiveStatus() != 0 ? facts.effectiveStatus() : null, 500)
        .stream()
        .reduce(0, Statuses::shared);
  }

  public static boolean isTransient(@Nullable Throwable error) {
    List<Boolean> answers = answers(error, Facts::effectiveTransient, false);
    return !answers.isEmpty() && !answers.contains(false);
  }

  /** Asks down to the first link that answers. An aggregate has each of its members answer. */
  private static <T> List<T> answers(
      @Nullable Throwable error, Question<T> question, T ofSilentMember) {
    List<T> answers = new ArrayList<>(1);
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>(2));
    Deque<Throwable> members = new ArrayDeque<>(1);
    for (Throwable next = error; next != null; next = members.poll()) {
      Causes causes = new Causes(next);
      Link link = new Link(causes.next());
      while (question.apply(link.facts()) == null
          && !(link.error() instanceof Aggregate)
          && !link.hidesCauses()
          && causes.hasNext()) {
        link = new Link(causes.next());
      }
      T answer = question.apply(link.facts());
      if (answer == null && link.error() instanceof Aggregate several) {
        members.addAll(seen.add(link.error()) ? several.getErrors() : List.of());
      } else if (answer != null || !seen.isEmpty()) {
        answers.add(answer != null ? answer : ofSilentMember);
      }
    }
    return answers;
  }
}
