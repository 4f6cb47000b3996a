package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Import;

/** Answers the requests that Tomcat or Jetty reject before any filter. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnWebApplication
@ConditionalOnBean(ProblemPipeline.class)
@Import({
  ContainerConfigurations.TomcatExceptions.class,
  ContainerConfigurations.JettyExceptions.class,
  ContainerConfigurations.Tomcat.class,
  ContainerConfigurations.Jetty.class
})
public final class ContainerProblemAutoConfiguration {

  ContainerProblemAutoConfiguration() {}
}
