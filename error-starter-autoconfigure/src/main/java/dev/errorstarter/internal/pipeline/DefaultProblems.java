package dev.errorstarter.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.SubtaskContext;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.Problems;
import java.util.function.Supplier;
import org.springframework.http.ProblemDetail;

/**
 * The pipeline, for failures that the app has caught.
 *
 * @param pipeline looked up late, so that the app's hooks may themselves depend on this bean
 */
public record DefaultProblems(
    Supplier<ProblemPipeline> pipeline, Iterable<CurrentRequestFinder> requests)
    implements Problems {
  @Override
  public ProblemDetail report(Throwable error) {
    requireNonNull(error, "The error to report is null");
    ProblemPipeline steps = pipeline.get();
    Problem problem = steps.report(steps.decide(error, SubtaskContext.current("A task", requests)));
    return Members.toProblemDetail(steps.writer().members(problem));
  }
}
