package dev.errorstarter.internal.integration.sentry;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import io.sentry.Integration;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Applies in an app that has Sentry's Spring integration, which takes each bean that is an event
 * processor or an integration. The condition names a class that needs neither web stack.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "io.sentry.spring7.EnableSentry")
public final class SentryConfiguration {

  @Bean
  SentryReporter problemSentryReporter() {
    return new SentryReporter();
  }

  @Bean
  SentryEventMasker problemSentryEventMasker(
      ProblemSettings settings, InputQuotingExceptions inputQuoting) {
    return new SentryEventMasker(settings, inputQuoting);
  }

  /**
   * A processor bean would come after Sentry's detection of duplicates, which would then take the
   * event that is sent later for a duplicate of the one that was held back.
   */
  @Bean
  Integration problemSentryEventInterceptor(
      ObjectProvider<ProblemPipeline> pipeline, ObjectProvider<CurrentRequestFinder> requests) {
    SentryEventInterceptor interceptor =
        new SentryEventInterceptor(() -> pipeline.getObject().decider(), requests);
    return (scopes, options) -> options.getEventProcessors().add(0, interceptor);
  }
}
