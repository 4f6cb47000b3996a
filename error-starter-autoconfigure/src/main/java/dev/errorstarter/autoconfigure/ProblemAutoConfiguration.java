package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.decide.CurrentRequestFinder;
import dev.errorstarter.internal.decide.Decider;
import dev.errorstarter.internal.decide.Recognizer;
import dev.errorstarter.internal.fill.ProblemFiller;
import dev.errorstarter.internal.fill.ProblemSettings;
import dev.errorstarter.internal.fill.TraceIds;
import dev.errorstarter.internal.fill.ValueMapper;
import dev.errorstarter.internal.input.BeanConstraints;
import dev.errorstarter.internal.input.Constraints;
import dev.errorstarter.internal.input.InputRecognizer;
import dev.errorstarter.internal.input.KeyTolerantValidator;
import dev.errorstarter.internal.input.PagingRecognizer;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.PipelineProblems;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.report.FailureLog;
import dev.errorstarter.internal.report.Reporter;
import dev.errorstarter.internal.report.Reporters;
import dev.errorstarter.internal.write.ProblemWriter;
import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.problem.Problems;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.env.Environment;

/** Provides the pipeline that all transports share, in any kind of application. */
@AutoConfiguration(after = ErrorRegistryAutoConfiguration.class)
@ConditionalOnClass(name = StartWarnings.BOOT_4)
@ConditionalOnBean(ErrorsProperties.class)
public final class ProblemAutoConfiguration {

  ProblemAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Translations problemTranslations(ApplicationContext context) {
    return new Translations(
        context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class));
  }

  @Bean
  @ConditionalOnMissingBean
  InputRecognizer problemInputRecognizer(
      JsonLibraries json, ObjectProvider<Constraints> constraints, ProblemSettings settings) {
    return new InputRecognizer(
        json, constraints.getIfAvailable(() -> Constraints.NONE), settings.maxErrors());
  }

  @Bean
  @ConditionalOnClass(name = "org.springframework.data.domain.Sort")
  PagingRecognizer problemPagingRecognizer(Environment environment) {
    return new PagingRecognizer(environment);
  }

  @Bean
  @Lazy(false)
  @ConditionalOnMissingBean
  ProblemPipeline problemPipeline(
      ErrorRegistry registry,
      ProblemSettings settings,
      ValueMapper values,
      Translations translations,
      ApplicationContext context) {
    if (settings.debug()) {
      LoggerFactory.getLogger(ProblemPipeline.class)
          .warn(
              "errors.response.debug is on: every client sees stack traces and the messages of causes. Never use it in production.");
    }
    StartWarnings.checkCatchAllHandlers(context);
    return new ProblemPipeline(
        new Decider(
            registry,
            all(ErrorMapper.class, context),
            all(Recognizer.class, context),
            translations,
            settings.maxLinks()),
        new ProblemFiller(
            registry,
            settings,
            values,
            translations,
            context.getBeanProvider(TraceIds.class).getIfAvailable(() -> TraceIds.NONE),
            all(ProblemCustomizer.class, context)),
        new Reporters(
            all(ErrorListener.class, context),
            all(Reporter.class, context),
            context.getBeanProvider(FailureLog.class).getIfAvailable()),
        new ProblemWriter(settings));
  }

  @Bean
  @ConditionalOnMissingBean
  Problems errorProblems(
      ObjectProvider<ProblemPipeline> pipeline, ObjectProvider<CurrentRequestFinder> requests) {
    return new PipelineProblems(pipeline::getObject, requests);
  }

  private static <T> List<T> all(Class<T> type, ApplicationContext context) {
    return context.getBeanProvider(type).orderedStream().toList();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ValidatorFactory.class)
  static class BeanValidation {

    @Bean
    @ConditionalOnMissingBean
    Constraints problemConstraints(ObjectProvider<ValidatorFactory> validators) {
      return new BeanConstraints(validators);
    }

    @Bean
    static BeanPostProcessor problemKeyTolerance() {
      return new BeanPostProcessor() {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
          if (name.equals("requestMappingHandlerAdapter")) {
            KeyTolerantValidator.installIn(bean);
          }
          return bean;
        }
      };
    }
  }
}
