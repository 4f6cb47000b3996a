package dev.errorstarter.internal.decide;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what goes wrong within one step, such as a hook of the app's that throws. */
public final class Faults {
  private static final int MOST = 5;

  /** One thing that went wrong while a failure was being handled. */
  public record Fault(String message, Throwable error) {}

  /** What is asked of each hook; null is no answer. */
  public interface Question<H, T> {
    @Nullable T putTo(H hook);
  }

  private List<Fault> faults;

  /** Starts with the faults of the steps before. */
  public Faults(List<Fault> earlier) {
    faults = earlier;
  }

  public void add(String message, Throwable error) {
    if (faults.size() < MOST) {
      faults = Stream.concat(faults.stream(), Stream.of(new Fault(message, error))).toList();
    }
  }

  /**
   * Returns the first answer. A hook that throws is noted under its kind and class, and skipped.
   */
  public <H, T> @Nullable T ask(String kind, List<H> hooks, Question<H, T> question) {
    for (H hook : hooks) {
      try {
        T answer = question.putTo(hook);
        if (answer != null) {
          return answer;
        }
      } catch (Throwable fault) {
        add("The " + kind + " " + hook.getClass().getName() + " failed", fault);
      }
    }
    return null;
  }

  public <H> void tell(String kind, List<H> hooks, Consumer<H> call) {
    ask(
        kind,
        hooks,
        hook -> {
          call.accept(hook);
          return null;
        });
  }

  public List<Fault> toList() {
    return faults;
  }
}
