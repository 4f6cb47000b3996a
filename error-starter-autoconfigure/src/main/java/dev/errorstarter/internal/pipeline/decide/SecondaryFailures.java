package dev.errorstarter.internal.pipeline.decide;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what goes wrong while a failure is being answered, such as a hook of the app's that
 * throws. The client still gets its problem, and each of these gets a log entry of its own.
 */
public final class SecondaryFailures {

  private static final int MOST_ENTRIES = 5;

  /** One thing that went wrong, and what it threw. */
  public record Entry(String message, Throwable error) {}

  private List<Entry> entries;

  /** Starts with the entries of the earlier steps. */
  public SecondaryFailures(List<Entry> earlier) {
    entries = earlier;
  }

  public void add(String message, Throwable error) {
    if (entries.size() < MOST_ENTRIES) {
      entries = Stream.concat(entries.stream(), Stream.of(new Entry(message, error))).toList();
    }
  }

  /**
   * Calls the hooks in turn, and returns the first result, or null. A hook that throws is noted,
   * under its kind and its class, and skipped.
   */
  public <H, T> @Nullable T firstResult(String kind, List<H> hooks, Function<H, Optional<T>> call) {
    for (int i = 0; i < hooks.size(); i++) {
      H hook = hooks.get(i);
      try {
        Optional<T> result = call.apply(hook);
        if (result.isPresent()) {
          return result.get();
        }
      } catch (Throwable failure) {
        addFailureOf(kind, hook, failure);
      }
    }
    return null;
  }

  /** Calls every hook. One that throws is noted, and does not keep the others from running. */
  public <H> void callEach(String kind, List<H> hooks, Consumer<H> call) {
    for (H hook : hooks) {
      try {
        call.accept(hook);
      } catch (Throwable failure) {
        addFailureOf(kind, hook, failure);
      }
    }
  }

  public List<Entry> toList() {
    return entries;
  }

  private void addFailureOf(String kind, Object hook, Throwable failure) {
    add("The " + kind + " " + hook.getClass().getName() + " failed", failure);
  }
}
