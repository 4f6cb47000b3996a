package dev.errorstarter.internal.integration.sentry;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Applies in an app that has Sentry's Spring integration. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "io.sentry.spring7.SentryExceptionResolver")
final class SentryConfiguration {

  /** Sentry's starter takes each bean that is an event processor. */
  @Bean
  SentryReporter problemSentryReporter(
      ObjectProvider<ProblemPipeline> pipeline,
      ObjectProvider<CurrentRequestFinder> requests,
      ProblemSettings settings,
      InputQuotingExceptions inputQuoting) {
    return new SentryReporter(
        () -> pipeline.getObject().decider(), requests, settings, inputQuoting);
  }
}
