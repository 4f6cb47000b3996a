package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.definitions.DefinitionKey;
import dev.errorstarter.internal.integration.jobs.JobsConfiguration;
import dev.errorstarter.internal.integration.micrometer.MicrometerConfiguration;
import dev.errorstarter.internal.integration.sentry.SentryConfiguration;
import dev.errorstarter.internal.logging.StructuredLogKeys;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.pipeline.report.FailureLog;
import dev.errorstarter.internal.pipeline.report.ObservationNotifier;
import dev.errorstarter.internal.pipeline.report.ObservationReporter;
import dev.errorstarter.internal.web.reactive.ReactiveObservationNotifier;
import dev.errorstarter.internal.web.servlet.ServletObservationNotifier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.logging.LogLevel;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/** Logs failed requests and jobs and, where Micrometer is present, counts and traces them. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnBean(ProblemPipeline.class)
@Import({JobsConfiguration.class, MicrometerConfiguration.class, SentryConfiguration.class})
public final class ProblemReportingAutoConfiguration {

  ProblemReportingAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  FailureLog problemFailureLog(
      ErrorsProperties properties,
      ProblemSettings settings,
      ValueMapper values,
      InputQuotingExceptions inputQuoting,
      Environment environment) {
    ErrorsProperties.Logging logging = properties.logging();
    LogLevel serverErrors = logging.serverErrorLevel();
    return new FailureLog(
        settings,
        values,
        inputQuoting,
        new FailureLog.Levels(
            DefinitionKey.level(logging.clientErrorLevel().name()),
            serverErrors != null ? DefinitionKey.level(serverErrors.name()) : null),
        logging.stackInterval(),
        StructuredLogKeys.thoseFree(FailureLog.KEYS, environment));
  }

  @Bean
  @ConditionalOnMissingBean
  ObservationReporter problemObservationReporter(ObjectProvider<ObservationNotifier> notifiers) {
    return new ObservationReporter(notifiers.stream().toList());
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  static class Reactive {

    @Bean
    @ConditionalOnMissingBean
    ReactiveObservationNotifier problemReactiveObservationNotifier() {
      return new ReactiveObservationNotifier();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Servlet {

    @Bean
    @ConditionalOnMissingBean
    ServletObservationNotifier problemServletObservationNotifier() {
      return new ServletObservationNotifier();
    }
  }
}
