package dev.errorstarter.rig;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.text.Secrets;

/** A pipeline with the standard registry, and with no Spring context. */
public final class Pipelines {
  public static final ValueMapper VALUES =
      new ValueMapper(JsonLibraries::onClassPath, Secrets.DEFAULT);

  private Pipelines() {}

  public static ProblemPipeline of(ProblemSettings settings) {
    return ProblemPipeline.bare(ErrorRegistry.standard(), settings, VALUES);
  }
}
