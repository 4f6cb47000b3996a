package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.container.JettyExceptions;
import dev.errorstarter.internal.container.JettyProblems;
import dev.errorstarter.internal.container.TomcatExceptions;
import dev.errorstarter.internal.container.TomcatProblems;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The beans for each server. The main server and the management server each need their own. */
final class ContainerConfigurations {

  private ContainerConfigurations() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.apache.tomcat.util.http.InvalidParameterException")
  static class TomcatClasses {
    @Bean
    @ConditionalOnMissingBean
    TomcatExceptions problemTomcatExceptions() {
      return new TomcatExceptions();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {"org.eclipse.jetty.http.HttpException", "org.eclipse.jetty.io.EofException"})
  static class JettyClasses {
    @Bean
    @ConditionalOnMissingBean
    JettyExceptions problemJettyExceptions() {
      return new JettyExceptions();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {
        "org.apache.catalina.valves.ErrorReportValve",
        "org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory"
      })
  static class Tomcat {

    @Bean
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    static TomcatProblems tomcatProblems(ObjectProvider<ProblemPipeline> pipeline) {
      return new TomcatProblems(pipeline::getObject);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {
        "org.eclipse.jetty.server.Server",
        "org.springframework.boot.jetty.ConfigurableJettyWebServerFactory"
      })
  static class Jetty {

    @Bean
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    static JettyProblems jettyProblems(ObjectProvider<ProblemPipeline> pipeline) {
      return new JettyProblems(pipeline::getObject);
    }
  }
}
