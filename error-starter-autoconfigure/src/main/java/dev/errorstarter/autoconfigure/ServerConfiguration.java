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
 * The beans for each server. The main server and the management server each need their own report.
 */
@Configuration(proxyBeanMethods = false)
final class ServerConfiguration {
  @Bean
  @ConditionalOnClass(name = "org.apache.tomcat.util.http.InvalidParameterException")
  @ConditionalOnMissingBean
  TomcatRecognizer problemTomcatRecognizer() {
    return new TomcatRecognizer();
  }

  @Bean
  @ConditionalOnClass(
      name = {"org.eclipse.jetty.http.HttpException", "org.eclipse.jetty.io.EofException"})
  @ConditionalOnMissingBean
  JettyRecognizer problemJettyRecognizer() {
    return new JettyRecognizer();
  }

  @Bean
  @ConditionalOnClass(
      name = {
        "org.apache.catalina.valves.ErrorReportValve",
        "org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory"
      })
  @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
  static TomcatErrorReport tomcatProblems(ObjectProvider<ProblemPipeline> pipeline) {
    return new TomcatErrorReport(pipeline::getObject);
  }

  @Bean
  @ConditionalOnClass(
      name = {
        "org.eclipse.jetty.server.Server",
        "org.springframework.boot.jetty.ConfigurableJettyWebServerFactory"
      })
  @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
  static JettyErrorReport jettyProblems(ObjectProvider<ProblemPipeline> pipeline) {
    return new JettyErrorReport(pipeline::getObject);
  }
}
