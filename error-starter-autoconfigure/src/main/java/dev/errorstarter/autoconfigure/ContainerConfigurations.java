package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.container.JettyErrorReport;
import dev.errorstarter.internal.container.JettyRecognizer;
import dev.errorstarter.internal.container.TomcatErrorReport;
import dev.errorstarter.internal.container.TomcatRecognizer;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The beans for each server. The main server and the management server each need their own. Each
 * condition has a class to itself, since a WAR may hold none of Boot's server modules.
 */
final class ContainerConfigurations {

  private ContainerConfigurations() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.apache.tomcat.util.http.InvalidParameterException")
  static class TomcatClasses {
    @Bean
    @ConditionalOnMissingBean
    TomcatRecognizer problemTomcatRecognizer() {
      return new TomcatRecognizer();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {"org.eclipse.jetty.http.HttpException", "org.eclipse.jetty.io.EofException"})
  static class JettyClasses {
    @Bean
    @ConditionalOnMissingBean
    JettyRecognizer problemJettyRecognizer() {
      return new JettyRecognizer();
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
    static TomcatErrorReport tomcatProblems(ObjectProvider<ProblemPipeline> pipeline) {
      return new TomcatErrorReport(pipeline::getObject);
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
    static JettyErrorReport jettyProblems(ObjectProvider<ProblemPipeline> pipeline) {
      return new JettyErrorReport(pipeline::getObject);
    }
  }
}
