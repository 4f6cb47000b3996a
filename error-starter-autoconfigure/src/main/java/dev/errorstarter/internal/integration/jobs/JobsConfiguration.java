package dev.errorstarter.internal.integration.jobs;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.TaskScheduler;

/** These beans do nothing in an app without {@code @EnableScheduling} or {@code @EnableAsync}. */
@Configuration(proxyBeanMethods = false)
public final class JobsConfiguration {

  @Bean
  JobReporter problemJobReporter(ObjectProvider<ProblemPipeline> pipeline) {
    return new JobReporter(pipeline::getObject);
  }

  @Bean
  ScheduledFailures problemScheduledFailures(
      JobReporter reporter, ObjectProvider<TaskScheduler> schedulers) {
    return new ScheduledFailures(reporter, schedulers);
  }

  @Bean
  static AsyncFailures problemAsyncFailures(ListableBeanFactory beans) {
    return new AsyncFailures(beans);
  }
}
