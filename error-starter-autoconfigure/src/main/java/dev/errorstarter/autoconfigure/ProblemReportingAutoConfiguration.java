package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.autoconfigure.internal.DefinitionKey;
import dev.errorstarter.observe.internal.LogReporter;
import dev.errorstarter.observe.internal.MeterReporter;
import dev.errorstarter.observe.internal.ObservationReporter;
import dev.errorstarter.observe.internal.SentryReporter;
import dev.errorstarter.observe.internal.TraceReporter;
import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.problem.internal.ProblemSettings;
import dev.errorstarter.problem.internal.RequestSource;
import dev.errorstarter.problem.internal.ValueMapper;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.tracing.Span;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.logging.LogLevel;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Logs failed requests and, where Micrometer is present, counts and traces them. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnBean(ProblemPipeline.class)
public final class ProblemReportingAutoConfiguration {

  ProblemReportingAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  LogReporter problemLogReporter(
      ErrorsProperties properties, ProblemSettings settings, ValueMapper values) {
    ErrorsProperties.Logging logging = properties.logging();
    LogLevel serverErrors = logging.serverErrorLevel();
    return new LogReporter(
        settings,
        values,
        new LogReporter.Levels(
            DefinitionKey.level(logging.clientErrorLevel().name()),
            serverErrors != null ? DefinitionKey.level(serverErrors.name()) : null),
        logging.stackInterval());
  }

  @Bean
  @ConditionalOnMissingBean
  ObservationReporter problemObservationReporter() {
    return new ObservationReporter();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterRegistry.class)
  static class Metrics {

    @Bean
    @ConditionalOnMissingBean
    MeterReporter problemMeterReporter(ObjectProvider<MeterRegistry> meters, ErrorRegistry errors) {
      return new MeterReporter(meters.getIfUnique(), errors);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "io.sentry.spring7.SentryExceptionResolver")
  static class ErrorTracking {
    /** Sentry's starter takes each bean that is an event processor. */
    @Bean
    @ConditionalOnMissingBean
    SentryReporter problemSentryReporter(
        ObjectProvider<ProblemPipeline> pipeline,
        ObjectProvider<RequestSource> requests,
        ProblemSettings settings) {
      return new SentryReporter(pipeline::getObject, requests, settings);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(Span.class)
  static class Tracing {

    @Bean
    @ConditionalOnMissingBean
    TraceReporter problemTraceReporter(ProblemSettings settings) {
      return new TraceReporter(settings);
    }
  }
}
