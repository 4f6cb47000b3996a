package dev.errorstarter.internal.integration.micrometer;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.report.PrintableError;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.Tracer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

/** Meters and tracing are separate modules, and an app may have either. */
@Configuration(proxyBeanMethods = false)
public final class MicrometerConfiguration {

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
  @ConditionalOnClass(Span.class)
  static class Tracing {

    /** A handler bean would come after Boot's tracing handlers. */
    @Bean
    static BeanPostProcessor problemFilterSpanMasker(
        ObjectProvider<ProblemSettings> settings,
        ObjectProvider<InputQuotingExceptions> inputQuoting) {
      return new BeanPostProcessor() {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
          if (bean instanceof ObservationRegistry registry) {
            registry
                .observationConfig()
                .observationHandler(
                    new FilterSpanMasker(
                        error ->
                            PrintableError.of(
                                error, settings.getObject(), inputQuoting.getObject())));
          }
          return bean;
        }
      };
    }

    @Bean
    @ConditionalOnMissingBean
    SpanErrorHandler problemSpanErrorHandler() {
      return new SpanErrorHandler();
    }

    @Bean
    @ConditionalOnMissingBean
    TraceReporter problemTraceReporter(
        ProblemSettings settings,
        InputQuotingExceptions inputQuoting,
        ObjectProvider<Tracer> tracers) {
      return new TraceReporter(
          settings,
          inputQuoting,
          SingletonSupplier.of(() -> tracers.getIfUnique(() -> Tracer.NOOP))::obtain);
    }
  }
}
