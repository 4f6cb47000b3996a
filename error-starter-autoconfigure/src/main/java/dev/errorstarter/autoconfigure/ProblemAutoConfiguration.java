package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.input.internal.BeanConstraints;
import dev.errorstarter.input.internal.Constraints;
import dev.errorstarter.input.internal.InputRecognizer;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.observe.internal.ListenerReporter;
import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.problem.internal.ProblemSettings;
import dev.errorstarter.problem.internal.Recognizer;
import dev.errorstarter.problem.internal.Reporter;
import dev.errorstarter.problem.internal.Translations;
import dev.errorstarter.problem.internal.ValueMapper;
import jakarta.validation.ValidatorFactory;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.support.AbstractApplicationContext;

/** Provides the pipeline that both web stacks share. */
@AutoConfiguration(after = ErrorRegistryAutoConfiguration.class)
@ConditionalOnWebApplication
@ConditionalOnClass(name = StartWarnings.BOOT_4)
@ConditionalOnBean(ErrorsProperties.class)
public final class ProblemAutoConfiguration {

  ProblemAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  ValueMapper problemValueMapper(JsonLibraries json, ProblemSettings settings) {
    return new ValueMapper(json::primary, settings.secrets());
  }

  @Bean
  @ConditionalOnMissingBean
  Translations problemTranslations(ApplicationContext context) {
    return new Translations(
        context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class));
  }

  @Bean
  @ConditionalOnMissingBean
  InputRecognizer problemInputRecognizer(
      JsonLibraries json,
      Translations translations,
      ObjectProvider<Constraints> constraints,
      ProblemSettings settings) {
    return new InputRecognizer(
        json,
        translations,
        constraints.getIfAvailable(() -> Constraints.NONE),
        settings.maxErrors());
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
    List<Reporter> reporters = new ArrayList<>();
    all(ErrorListener.class, context)
        .forEach(listener -> reporters.add(new ListenerReporter(listener)));
    reporters.addAll(all(Reporter.class, context));
    return new ProblemPipeline(
        registry,
        settings,
        values,
        translations,
        new ProblemPipeline.Parts(
            all(ErrorMapper.class, context),
            all(Recognizer.class, context),
            all(ProblemCustomizer.class, context),
            reporters));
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
  }
}
