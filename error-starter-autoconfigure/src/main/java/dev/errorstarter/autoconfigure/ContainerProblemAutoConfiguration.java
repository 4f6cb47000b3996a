package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.web.jetty.JettyClassifier;
import dev.errorstarter.internal.web.jetty.JettyErrorReport;
import dev.errorstarter.internal.web.tomcat.TomcatClassifier;
import dev.errorstarter.internal.web.tomcat.TomcatErrorReport;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Answers the requests that Tomcat or Jetty reject before any filter. Each condition has a class to
 * itself, since a WAR may hold none of Boot's server modules.
 */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnWebApplication
@ConditionalOnBean(ProblemPipeline.class)
public final class ContainerProblemAutoConfiguration {

  ContainerProblemAutoConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.apache.tomcat.util.http.InvalidParameterException")
  static class TomcatExceptions {
    @Bean
    @ConditionalOnMissingBean
    TomcatClassifier problemTomcatClassifier() {
      return new TomcatClassifier();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {"org.eclipse.jetty.http.HttpException", "org.eclipse.jetty.io.EofException"})
  static class JettyExceptions {
    @Bean
    @ConditionalOnMissingBean
    JettyClassifier problemJettyClassifier() {
      return new JettyClassifier();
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
