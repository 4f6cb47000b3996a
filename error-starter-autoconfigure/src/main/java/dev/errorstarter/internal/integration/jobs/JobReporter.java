package dev.errorstarter.internal.integration.jobs;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.TaskContext;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.function.SingletonSupplier;

/** Reports the failure of a job under the job's name. */
final class JobReporter implements SmartInitializingSingleton {

  private final Supplier<ProblemPipeline> pipeline;

  /** The pipeline is looked up late, so that the app's hooks may themselves be asynchronous. */
  JobReporter(Supplier<ProblemPipeline> pipeline) {
    this.pipeline = SingletonSupplier.of(pipeline)::obtain;
  }

  /** A job may fail while the context closes, when no bean can be looked up. */
  @Override
  public void afterSingletonsInstantiated() {
    var unused = pipeline.get();
  }

  void report(String job, Throwable error) {
    ProblemPipeline steps = pipeline.get();
    steps.report(steps.decide(error, new TaskContext(job)));
  }
}
