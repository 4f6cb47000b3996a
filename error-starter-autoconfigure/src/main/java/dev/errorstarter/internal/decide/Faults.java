package dev.errorstarter.internal.decide;

import java.util.List;
import java.util.stream.Stream;

/** Collects what goes wrong within one step, such as a hook of the app's that throws. */
public final class Faults {
  private static final int MOST = 5;

  /** One thing that went wrong while a failure was being handled. */
  public record Fault(String message, Throwable error) {}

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

  public List<Fault> toList() {
    return faults;
  }
}
