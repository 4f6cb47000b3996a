package dev.errorstarter.autoconfigure;

import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.problem.internal.QuietAbort;
import dev.errorstarter.servlet.internal.AbortFilter;
import dev.errorstarter.servlet.internal.ProblemFilter;
import dev.errorstarter.servlet.internal.ServletResponder;
import dev.errorstarter.servlet.internal.Site;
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
@Import({ContainerConfigurations.Tomcat.class, ContainerConfigurations.Jetty.class})
final class ManagementProblemConfiguration {

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Servlet {

    @Bean
    FilterRegistrationBean<ProblemFilter> managementProblemFilter(
        ObjectProvider<ProblemPipeline> pipeline) {
      return ServletProblemAutoConfiguration.catching(
          new ServletResponder(pipeline::getObject, () -> Site.BARE));
    }

    @Bean
    FilterRegistrationBean<AbortFilter> managementAbortFilter(ObjectProvider<QuietAbort> aborts) {
      return ServletProblemAutoConfiguration.aborting(aborts);
    }
  }
}
