package dev.errorstarter.internal.integration.jersey;

import dev.errorstarter.internal.input.BadInput;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import jakarta.validation.ConstraintViolationException;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.SingletonSupplier;

/** Registers the starter with each Jersey application. */
@AutoConfiguration(afterName = "dev.errorstarter.autoconfigure.ProblemAutoConfiguration")
@ConditionalOnClass({ResourceConfig.class, ConstraintViolationException.class})
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBean({ProblemPipeline.class, ResourceConfig.class})
public final class JerseyProblemAutoConfiguration {

  JerseyProblemAutoConfiguration() {}

  /** Boot's customizers would reach only the one application that Boot itself serves. */
  @Bean
  static BeanPostProcessor problemJerseyInstaller(ObjectProvider<ProblemPipeline> pipeline) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof ResourceConfig jersey) {
          jersey.register(
              new JerseyProblemFeature(SingletonSupplier.of(pipeline::getObject)::obtain));
        }
        return bean;
      }
    };
  }

  @Bean
  JerseyClassifier problemJerseyClassifier(BadInput input) {
    return new JerseyClassifier(input);
  }
}
