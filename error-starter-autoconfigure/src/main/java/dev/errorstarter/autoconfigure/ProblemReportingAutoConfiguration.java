package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.decide.CurrentRequestFinder;
import dev.errorstarter.internal.definitions.DefinitionKey;
import dev.errorstarter.internal.fill.ProblemSettings;
import dev.errorstarter.internal.fill.ValueMapper;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.report.FailureLog;
import dev.errorstarter.internal.report.MeterReporter;
import dev.errorstarter.internal.report.ObservationReporter;
import dev.errorstarter.internal.report.SentryReporter;
import dev.errorstarter.internal.report.TraceReporter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.Tracer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.logging.LogLevel;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

/** Logs failed requests and, where Micrometer is present, counts and traces them. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnBean(ProblemPipeline.class)
public final class ProblemReportingAutoConfiguration {

  ProblemReportingAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  FailureLog problemFailureLog(
      ErrorsProperties properties, ProblemSettings settings, ValueMapper values) {
    ErrorsProperties.Logging logging = properties.logging();
    LogLevel serverErrors = logging.serverErrorLevel();
    return new FailureLog(
        settings,
        values,
        new FailureLog.Levels(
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
        ObjectProvider<CurrentRequestFinder> requests,
        ProblemSettings settings) {
      return new SentryReporter(() -> pipeline.getObject().decider(), requests, settings);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(Span.class)
  static class Tracing {

    @Bean
    @ConditionalOnMissingBean
    TraceReporter problemTraceReporter(ProblemSettings settings, ObjectProvider<Tracer> tracers) {
      return new TraceReporter(
          settings, SingletonSupplier.of(() -> tracers.getIfUnique(() -> Tracer.NOOP))::obtain);
    }
  }
}
