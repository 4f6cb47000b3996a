package dev.errorstarter.internal.pipeline;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.pipeline.decide.SpringClassifier;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemFiller;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.TraceIds;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.pipeline.report.Reporters;
import dev.errorstarter.internal.pipeline.write.HeaderCheck;
import dev.errorstarter.internal.pipeline.write.ProblemRenderers;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.pipeline.write.ProblemWriter;
import dev.errorstarter.internal.text.Statuses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one path from a throwable to a response. No method throws: whatever fails on the way is
 * logged beside the failure itself.
 */
public record ProblemPipeline(
    Decider decider,
    ProblemFiller filler,
    ProblemRenderers renderers,
    Reporters reporters,
    ProblemWriter writer) {
  /**
   * Returns a pipeline without any of the app's hooks and translations, which reports to nobody.
   */
  public static ProblemPipeline bare(
      ErrorRegistry registry, ProblemSettings settings, ValueMapper values) {

    return new ProblemPipeline(
        new Decider(registry, List.of(), List.of(new SpringClassifier()), settings.maxLinks()),
        new ProblemFiller(
            registry,
            settings,
            values,
            new InputQuotingExceptions(List.of()),
            Translations.NONE,
            TraceIds.NONE,
            List.of()),
        ProblemRenderers.NONE,
        new Reporters(List.of(), List.of(), null),
        new ProblemWriter(settings));
  }

  /** Works out what the error means. Nothing is reported yet. */
  public Decision decide(Throwable error, FailureContext context) {
    return decider.decide(error, context);
  }

  /**
   * Decides for a request that a filter has ended with a status alone.
   *
   * @param message what the filter said with the status, for the log
   * @param cause what the filter refused the request for, if that is known; it decides in place of
   *     the status if the app has mapped it
   * @param passedToFilters the failure of a handler that the filter has answered, or null
   */
  public Decision decideStatus(
      int status,
      @Nullable Object message,
      @Nullable Throwable cause,
      @Nullable Decision passedToFilters,
      FailureContext context) {
    Decision mapped = cause != null ? decide(cause, context) : null;
    if (mapped != null && mapped.basis() != Decision.Basis.CLASSIFIER) {
      return mapped;
    } else if (passedToFilters == null) {
      return decide(StatusErrors.of(status, message, null), context);
    }
    Throwable error = StatusErrors.of(status, message, passedToFilters.thrown());
    if (!passedToFilters.isExpected() && error instanceof CodedException coded) {
      coded.withExpected(false);
    }
    return decide(error, context)
        .withThrownAndSource(passedToFilters.thrown(), passedToFilters.source());
  }

  /** Makes the problem. Nothing is reported yet. */
  public Problem fill(Decision decision) {
    return filler.fill(decision);
  }

  /** Reports the problem. Call this or {@link #respond} once for each failure. */
  public Problem report(Problem problem) {
    markSent(problem.decision());
    if (Statuses.isError(problem.status())) {
      reporters.report(problem);
    }
    return problem;
  }

  public Problem report(Decision decision) {
    return report(fill(decision));
  }

  /** Reports the problem, and makes the HTTP response. */
  public ProblemResponse respond(Problem problem) {
    Decision decision = problem.decision();
    return respond(problem, decision.getsBody() && !decision.context().isCommitted());
  }

  /** The response is made before the report, so that the log can tell what the client was sent. */
  public ProblemResponse respond(Problem problem, boolean askRenderers) {
    SecondaryFailures failures = new SecondaryFailures(problem.secondaryFailures());
    ProblemResponse own =
        askRenderers && !renderers.renderers().isEmpty()
            ? renderers.render(problem, writer.members(problem), failures)
            : null;
    ProblemResponse response =
        HeaderCheck.apply(
            own != null ? own : writer.write(problem), problem.decision().context(), failures);
    report(problem.rendered(response.status(), failures.toList()));
    return response;
  }

  public ProblemResponse respond(Decision decision) {
    return respond(fill(decision));
  }

  public ProblemResponse respond(Throwable error, FailureContext context) {
    return respond(decide(error, context));
  }

  private static void markSent(Decision decision) {
    decision.chain().markSent();
    decision.nested().forEach(ProblemPipeline::markSent);
  }
}
