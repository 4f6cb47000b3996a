package dev.errorstarter.container.internal;

import dev.errorstarter.problem.internal.Answer;
import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.ProblemPipeline;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** As much of a request as the server could read before it gave up. */
record RejectedRequest(
    @Nullable String method, @Nullable String path, Function<String, @Nullable String> headers)
    implements Exchange {

  @Override
  public @Nullable String header(String name) {
    return headers.apply(name);
  }

  Answer answer(
      ProblemPipeline pipeline, int status, @Nullable Object message, @Nullable Object cause) {
    Throwable error =
        ProblemPipeline.errorFor(
            status,
            message instanceof String text ? text : null,
            cause instanceof Throwable thrown ? thrown : null);
    return pipeline.answer(pipeline.decide(error, this));
  }
}
