package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.language.Languages;
import org.jspecify.annotations.Nullable;

/**
 * Work that failed while its request goes on. It shares what the client sent, but neither the state
 * of the response nor the request's observation.
 */
public record SubtaskContext(
    String workName, @Nullable String method, @Nullable String path, FailureContext request)
    implements FailureContext {

  public static SubtaskContext of(String workName, FailureContext request) {
    return new SubtaskContext(workName, request.method(), request.path(), request);
  }

  /**
   * Returns the context of a task within the request that this thread works for, if there is one.
   */
  public static FailureContext current(String workName, Iterable<CurrentRequestFinder> sources) {
    try {
      for (CurrentRequestFinder source : sources) {
        FailureContext request = source.find(null);
        if (request != null) {
          return of(workName, request);
        }
      }
      return new TaskContext(workName);
    } catch (RuntimeException recycled) {
      // A task that was handed its request's attributes may outlive the request.
      return new TaskContext(workName);
    }
  }

  @Override
  public @Nullable String header(String name) {
    return request.header(name);
  }

  @Override
  public Languages languages() {
    return request.languages();
  }
}
