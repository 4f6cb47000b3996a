package dev.errorstarter.autoconfigure;

import dev.errorstarter.autoconfigure.internal.BeanRemover;
import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.problem.internal.QuietAbort;
import dev.errorstarter.servlet.internal.AdviceShortcut;
import dev.errorstarter.servlet.internal.MvcSite;
import dev.errorstarter.servlet.internal.ProblemAdvice;
import dev.errorstarter.servlet.internal.ProblemFilter;
import dev.errorstarter.servlet.internal.ServletResponder;
import dev.errorstarter.servlet.internal.Site;
import jakarta.servlet.DispatcherType;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Catches the failures of a servlet app. It comes last, so that any other advice comes first. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBean(ProblemPipeline.class)
public final class ServletProblemAutoConfiguration {

  ServletProblemAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  ServletResponder problemResponder(
      ObjectProvider<ProblemPipeline> pipeline,
      ObjectProvider<Site> site,
      Environment environment) {
    return new ServletResponder(
        pipeline::getObject, () -> site.getIfAvailable(() -> Site.bare(errorPath(environment))));
  }

  @Bean
  @ConditionalOnMissingBean(name = "problemFilter")
  FilterRegistrationBean<ProblemFilter> problemFilter(
      ServletResponder responder, ObjectProvider<QuietAbort> aborts) {
    return registration(responder, aborts);
  }

  static FilterRegistrationBean<ProblemFilter> registration(
      ServletResponder responder, Iterable<QuietAbort> aborts) {
    FilterRegistrationBean<ProblemFilter> registration =
        new FilterRegistrationBean<>(new ProblemFilter(responder, aborts));
    registration.setDispatcherTypes(
        DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR, DispatcherType.INCLUDE);
    // Just inside Boot's observation filter, so that it sees the real status and the log has its
    // trace.
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 2);
    return registration;
  }

  static String errorPath(Environment environment) {
    return environment.resolvePlaceholders("${spring.web.error.path:${error.path:/error}}");
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({DispatcherServlet.class, ErrorController.class})
  static class Mvc {

    @Bean
    static BeanRemover problemDetailsAdviceRemover() {
      return new BeanRemover("problemDetailsExceptionHandler");
    }

    /**
     * The filter answers the error dispatch, so the error path needs no route, and a direct request
     * gets 404.
     */
    @Bean
    static BeanRemover basicErrorControllerRemover() {
      return new BeanRemover("basicErrorController");
    }

    @Bean
    @ConditionalOnMissingBean
    Site problemSite(ApplicationContext context) {
      return new MvcSite(context, errorPath(context.getEnvironment()));
    }

    @Bean
    @ConditionalOnMissingBean
    ProblemAdvice problemAdvice(ServletResponder responder) {
      return new ProblemAdvice(responder);
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBean(ProblemAdvice.class)
    AdviceShortcut problemAdviceShortcut(
        ProblemAdvice advice, ObjectProvider<HandlerExceptionResolver> resolvers) {
      return new AdviceShortcut(advice, resolvers);
    }
  }
}
