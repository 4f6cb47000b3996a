package dev.errorstarter.internal.container;

import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.write.ProblemResponse;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** As much of a request as the server could read before it gave up. */
record RejectedRequest(
    @Nullable String method, @Nullable String path, Function<String, @Nullable String> headers)
    implements FailureContext {

  @Override
  public @Nullable String header(String name) {
    return headers.apply(name);
  }

  ProblemResponse answer(
      ProblemPipeline pipeline, int status, @Nullable Object message, @Nullable Object cause) {
    Throwable error =
        ProblemPipeline.errorFor(
            status,
            message instanceof String text ? text : null,
            cause instanceof Throwable thrown ? thrown : null);
    return pipeline.respond(pipeline.decide(error, this), this);
  }
}
