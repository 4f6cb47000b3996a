package dev.errorstarter.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.decide.CurrentRequestFinder;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.SubtaskContext;
import dev.errorstarter.internal.fill.Problem;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.Problems;
import java.util.function.Supplier;
import org.springframework.http.ProblemDetail;
import org.springframework.util.function.SingletonSupplier;

/** The pipeline, for failures that the app has caught. */
public final class PipelineProblems implements Problems {

  // Looked up late, so that the app's hooks may themselves depend on this bean.
  private final Supplier<ProblemPipeline> pipeline;
  private final Iterable<CurrentRequestFinder> requests;

  public PipelineProblems(
      Supplier<ProblemPipeline> pipeline, Iterable<CurrentRequestFinder> requests) {
    this.pipeline = SingletonSupplier.of(pipeline)::obtain;
    this.requests = requests;
  }

  @Override
  public ProblemDetail report(Throwable error) {
    requireNonNull(error, "The error to report is null");
    FailureContext context = SubtaskContext.current("A task", requests);
    ProblemPipeline steps = pipeline.get();
    Problem problem = steps.report(steps.decide(error, context), context);
    return Members.toProblemDetail(steps.writer().members(problem));
  }
}
