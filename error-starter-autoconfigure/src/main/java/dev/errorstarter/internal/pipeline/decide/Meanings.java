package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.problem.ErrorMapper;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@code ErrorRegistry.matches} the coded errors that an exception stands for: the remote
 * error of a failed call, and what a mapper makes of it.
 */
public record Meanings(Supplier<List<ErrorMapper>> mappers)
    implements Function<Throwable, List<Throwable>> {

  /** A mapper may itself call {@code matches}. */
  private static final ThreadLocal<Boolean> IN_MAPPER = new ThreadLocal<>();

  @Override
  public List<Throwable> apply(Throwable link) {
    return Stream.<Throwable>concat(
            Stream.ofNullable(FailedCallClassifier.remoteErrorOf(link)),
            Stream.ofNullable(mapped(link)))
        .toList();
  }

  /** A mapper that throws is skipped, as for a response, whose log entry tells of it. */
  private @Nullable Throwable mapped(Throwable link) {
    if (IN_MAPPER.get() != null) {
      return null;
    }
    IN_MAPPER.set(true);
    try {
      return new SecondaryFailures(List.of())
          .firstResult("mapper", mappers.get(), mapper -> Optional.ofNullable(mapper.map(link)));
    } finally {
      IN_MAPPER.remove();
    }
  }
}
