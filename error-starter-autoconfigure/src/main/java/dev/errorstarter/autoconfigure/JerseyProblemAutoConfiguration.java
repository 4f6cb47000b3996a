package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.input.InputRecognizer;
import dev.errorstarter.internal.jersey.JerseyProblems;
import dev.errorstarter.internal.jersey.JerseyRecognizer;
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

/** Catches the failures of Jersey's resources. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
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
          jersey.register(new JerseyProblems(SingletonSupplier.of(pipeline::getObject)::obtain));
        }
        return bean;
      }
    };
  }

  @Bean
  JerseyRecognizer problemJerseyRecognizer(InputRecognizer input) {
    return new JerseyRecognizer(input);
  }
}
