package dev.errorstarter.autoconfigure;

import dev.errorstarter.autoconfigure.internal.BeanRemover;
import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.reactive.internal.ProblemWebExceptionHandler;
import dev.errorstarter.reactive.internal.ReactivePages;
import dev.errorstarter.reactive.internal.RefusalFilter;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.DispatcherHandler;

/** Catches the failures of a WebFlux app, in the place of Boot's error handler. */
@AutoConfiguration(
    after = ProblemAutoConfiguration.class,
    beforeName =
        "org.springframework.boot.webflux.autoconfigure.error.ErrorWebFluxAutoConfiguration")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass({DispatcherHandler.class, ErrorWebExceptionHandler.class})
@ConditionalOnBean(ProblemPipeline.class)
@ConditionalOnMissingBean(value = ErrorWebExceptionHandler.class, search = SearchStrategy.CURRENT)
@EnableConfigurationProperties(WebProperties.class)
public final class ReactiveProblemAutoConfiguration {

  private static final String SECURITY =
      "org.springframework.security.web.server.WebFilterChainProxy";

  ReactiveProblemAutoConfiguration() {}

  @Bean
  static BeanRemover problemDetailsAdviceRemover() {
    return new BeanRemover("problemDetailsExceptionHandler");
  }

  @Bean
  ProblemWebExceptionHandler problemWebExceptionHandler(
      ProblemPipeline pipeline, WebProperties web, ApplicationContext context) {
    return new ProblemWebExceptionHandler(pipeline, new ReactivePages(context, web.getResources()));
  }

  @Bean
  @ConditionalOnClass(name = SECURITY)
  @ConditionalOnMissingBean
  RefusalFilter problemRefusalFilter(ProblemWebExceptionHandler handler) {
    return new RefusalFilter(handler);
  }

  @Bean
  @ConditionalOnClass(name = SECURITY)
  @ConditionalOnMissingBean
  RefusalFilter.HandlerMarker problemHandlerMarker(ProblemPipeline pipeline) {
    return new RefusalFilter.HandlerMarker(pipeline);
  }
}
