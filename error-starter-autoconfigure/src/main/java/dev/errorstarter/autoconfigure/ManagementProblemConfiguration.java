package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.web.BareStatusPolicies;
import dev.errorstarter.internal.web.servlet.AppErrorHandling;
import dev.errorstarter.internal.web.servlet.ChallengeSource;
import dev.errorstarter.internal.web.servlet.ContainerFilter;
import dev.errorstarter.internal.web.servlet.ProblemFilter;
import dev.errorstarter.internal.web.servlet.QuietAbort;
import dev.errorstarter.internal.web.servlet.ServletResponder;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Gives Actuator's separate management port the same answers as the main port. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnBean(ProblemPipeline.class)
@Import({
  ContainerProblemAutoConfiguration.Tomcat.class,
  ContainerProblemAutoConfiguration.Jetty.class
})
final class ManagementProblemConfiguration {

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Servlet {

    @Bean
    FilterRegistrationBean<ProblemFilter> managementProblemFilter(
        ObjectProvider<ProblemPipeline> pipeline, BareStatusPolicies bareStatuses) {
      return ServletProblemAutoConfiguration.registerProblemFilter(
          new ServletResponder(
              pipeline::getObject,
              () -> AppErrorHandling.NONE,
              bareStatuses,
              () -> ChallengeSource.NONE,
              List::of));
    }

    @Bean
    FilterRegistrationBean<ContainerFilter> managementContainerFilter(
        ObjectProvider<QuietAbort> aborts) {
      return ServletProblemAutoConfiguration.registerContainerFilter(aborts);
    }
  }
}
