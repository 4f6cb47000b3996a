package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.input.BeanConstraints;
import dev.errorstarter.internal.input.Constraints;
import dev.errorstarter.internal.input.InputClassifier;
import dev.errorstarter.internal.input.KeyTolerantValidator;
import dev.errorstarter.internal.input.ObjectErrorReader;
import dev.errorstarter.internal.input.UnreadableBodies;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import jakarta.validation.ValidatorFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Provides what turns the bad values of a request into violations. */
@Configuration(proxyBeanMethods = false)
final class InputConfiguration {

  @Bean
  @ConditionalOnMissingBean
  InputClassifier problemInputClassifier(
      JsonLibraries json,
      UnreadableBodies bodies,
      ObjectProvider<Constraints> constraints,
      ObjectProvider<ObjectErrorReader> errorReaders,
      ProblemSettings settings) {
    return new InputClassifier(
        json,
        bodies,
        constraints.getIfAvailable(() -> Constraints.NONE),
        errorReaders.orderedStream().toList(),
        settings.maxErrors());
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
