package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.web.reactive.CodedErrorAdvice;
import dev.errorstarter.internal.web.servlet.FailureRouting;
import dev.errorstarter.web.ProblemAdvice;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Provides the {@link ProblemAdvice}, and on WebFlux the advice that keeps coded errors from a
 * catch-all. It comes after every other auto-configuration, any of which may have an advice, since
 * Spring asks advices of the same order as they were registered.
 *
 * @since 1.2.0
 */
@AutoConfiguration(
    after = {ServletProblemAutoConfiguration.class, ReactiveProblemAutoConfiguration.class})
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
public final class ProblemAdviceAutoConfiguration {

  ProblemAdviceAutoConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(DispatcherServlet.class)
  @ConditionalOnBean(FailureRouting.class)
  @Import(ProblemAdvice.class)
  static class Mvc {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(DispatcherHandler.class)
  @ConditionalOnBean(type = "dev.errorstarter.internal.web.reactive.ProblemWebExceptionHandler")
  static class WebFlux {

    @Bean
    @Conditional(CodedErrorAdvice.IsNeeded.class)
    CodedErrorAdvice problemCodedErrorAdvice(
        ApplicationContext context, ObjectProvider<ProblemPipeline> pipeline) {
      return new CodedErrorAdvice(context, () -> pipeline.getObject().decider());
    }
  }
}
