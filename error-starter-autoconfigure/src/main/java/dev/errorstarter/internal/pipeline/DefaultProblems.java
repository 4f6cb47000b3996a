package dev.errorstarter.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.pipeline.decide.SubtaskContext;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemFiller;
import dev.errorstarter.internal.pipeline.report.Reporters;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.Problems;
import java.util.List;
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

  private static final ThreadLocal<Boolean> REPORTING = new ThreadLocal<>();

  @Override
  public ProblemDetail report(Throwable error) {
    requireNonNull(error, "The error to report is null");
    if (REPORTING.get() != null) {
      // A hook is reporting its own failure. If it were called for that one, it could fail again.
      return report(error, withoutHooks(pipeline.get()));
    }
    REPORTING.set(true);
    try {
      return report(error, pipeline.get());
    } finally {
      REPORTING.remove();
    }
  }

  private ProblemDetail report(Throwable error, ProblemPipeline steps) {
    Problem problem = steps.report(steps.decide(error, SubtaskContext.current("A task", requests)));
    return Members.toProblemDetail(steps.writer().members(problem));
  }

  private static ProblemPipeline withoutHooks(ProblemPipeline steps) {
    ProblemFiller filler = steps.filler();
    ProblemPipeline bare =
        ProblemPipeline.bare(filler.registry(), filler.settings(), filler.values());
    Reporters reporters =
        new Reporters(List.of(), steps.reporters().reporters(), steps.reporters().log());
    Decider decider = steps.decider();
    Decider withoutMappers =
        new Decider(decider.registry(), List.of(), decider.classifiers(), decider.maxLinks());
    return new ProblemPipeline(
        withoutMappers, bare.filler(), bare.renderers(), reporters, bare.writer());
  }
}
