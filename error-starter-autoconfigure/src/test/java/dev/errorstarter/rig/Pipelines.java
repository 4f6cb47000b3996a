package dev.errorstarter.rig;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.decide.Decider;
import dev.errorstarter.internal.fill.ProblemFiller;
import dev.errorstarter.internal.fill.ProblemSettings;
import dev.errorstarter.internal.fill.TraceIds;
import dev.errorstarter.internal.fill.ValueMapper;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.report.Reporters;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.write.ProblemWriter;
import java.util.List;

/** A pipeline with the standard registry, and with no Spring context. */
public final class Pipelines {
  private static final ValueMapper VALUES =
      new ValueMapper(JsonLibraries::onClassPath, Secrets.DEFAULT);

  private Pipelines() {}

  public static ProblemPipeline of(ProblemSettings settings) {
    ErrorRegistry registry = ErrorRegistry.standard();
    Translations none = new Translations(null);
    return new ProblemPipeline(
        new Decider(registry, List.of(), List.of(), none, settings.maxLinks()),
        new ProblemFiller(registry, settings, VALUES, none, TraceIds.NONE, List.of()),
        new Reporters(List.of(), List.of(), null),
        new ProblemWriter(settings));
  }
}
