package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.integration.datarest.DataRestConfiguration;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.write.BodyEncoder;
import dev.errorstarter.internal.web.BareStatusPolicies;
import dev.errorstarter.internal.web.ErrorAttributeMembers;
import dev.errorstarter.internal.web.ErrorResponseInterceptors;
import dev.errorstarter.internal.web.servlet.AppErrorHandling;
import dev.errorstarter.internal.web.servlet.AsyncTimeoutInterceptor;
import dev.errorstarter.internal.web.servlet.ChallengeSource;
import dev.errorstarter.internal.web.servlet.ContainerFilter;
import dev.errorstarter.internal.web.servlet.ContextCarrier;
import dev.errorstarter.internal.web.servlet.ConverterBodyEncoder;
import dev.errorstarter.internal.web.servlet.FailureRouting;
import dev.errorstarter.internal.web.servlet.MvcErrorHandling;
import dev.errorstarter.internal.web.servlet.ProblemFilter;
import dev.errorstarter.internal.web.servlet.ProblemInterceptor;
import dev.errorstarter.internal.web.servlet.QuietAbort;
import dev.errorstarter.internal.web.servlet.ResolverInstaller;
import dev.errorstarter.internal.web.servlet.ServletErrorAttributes;
import dev.errorstarter.internal.web.servlet.ServletResponder;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Catches the failures of a servlet app. */
@AutoConfiguration(
    after = ProblemAutoConfiguration.class,
    beforeName = "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBean(ProblemPipeline.class)
@EnableConfigurationProperties(WebProperties.class)
@Import(DataRestConfiguration.class)
public final class ServletProblemAutoConfiguration {
  ServletProblemAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  ServletResponder problemResponder(
      ObjectProvider<ProblemPipeline> pipeline,
      ObjectProvider<AppErrorHandling> app,
      BareStatusPolicies bareStatuses,
      ObjectProvider<ChallengeSource> challenges,
      ObjectProvider<ContextCarrier> carriers) {
    return new ServletResponder(
        pipeline::getObject,
        () -> app.getIfAvailable(() -> AppErrorHandling.NONE),
        bareStatuses,
        () -> challenges.getIfAvailable(() -> ChallengeSource.NONE),
        () -> carriers.stream().toList());
  }

  @Bean
  @ConditionalOnMissingBean(name = "problemFilter")
  FilterRegistrationBean<ProblemFilter> problemFilter(ServletResponder responder) {
    return registerProblemFilter(responder);
  }

  @Bean
  @ConditionalOnMissingBean(name = "problemContainerFilter")
  FilterRegistrationBean<ContainerFilter> problemContainerFilter(
      ObjectProvider<QuietAbort> aborts) {
    return registerContainerFilter(aborts);
  }

  @Bean
  @Nullable ErrorAttributeMembers problemErrorAttributeMembers(
      ObjectProvider<ErrorAttributeMembers.Source> sources, WebProperties web) {
    return ErrorAttributeMembers.ifNeeded(sources.getIfAvailable(), web.getError());
  }

  /** A container makes the error dispatch after sendError only if it has an error page. */
  @Bean
  ErrorPageRegistrar problemErrorPage(ListableBeanFactory beans, Environment environment) {
    return registry -> {
      if (!beans.containsBean("errorPageCustomizer")) {
        registry.addErrorPages(new ErrorPage(errorPath(environment)));
      }
    };
  }

  /**
   * The filter runs just inside Boot's observation filter. That filter then sees the real status,
   * and the log entry has the trace.
   */
  static FilterRegistrationBean<ProblemFilter> registerProblemFilter(ServletResponder responder) {
    return register(
        new ProblemFilter(responder),
        Ordered.HIGHEST_PRECEDENCE + 2,
        EnumSet.allOf(DispatcherType.class));
  }

  static FilterRegistrationBean<ContainerFilter> registerContainerFilter(
      Iterable<QuietAbort> aborts) {
    return register(
        new ContainerFilter(aborts),
        Ordered.HIGHEST_PRECEDENCE,
        EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.INCLUDE));
  }

  private static <F extends Filter> FilterRegistrationBean<F> register(
      F filter, int order, EnumSet<DispatcherType> types) {
    FilterRegistrationBean<F> registration = new FilterRegistrationBean<>(filter);
    registration.setDispatcherTypes(types);
    registration.setOrder(order);
    return registration;
  }

  private static String errorPath(Environment environment) {
    return environment.resolvePlaceholders("${spring.web.error.path:${error.path:/error}}");
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({DispatcherServlet.class, ErrorController.class})
  static class Mvc {
    /**
     * Boot registers its own advice unless a bean of this type exists. This one has no
     * {@code @ControllerAdvice}, so Spring never calls it.
     */
    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty("spring.mvc.problemdetails.enabled")
    ResponseEntityExceptionHandler problemDetailsPlaceholder() {
      return new ResponseEntityExceptionHandler() {};
    }

    @Bean
    @Lazy(false)
    @ConditionalOnMissingBean
    AppErrorHandling problemAppErrorHandling(WebApplicationContext context) {
      StartupWarnings.checkErrorProperties(context.getEnvironment());
      return new MvcErrorHandling(context, errorPath(context.getEnvironment()));
    }

    @Bean
    ErrorAttributeMembers.@Nullable Source problemErrorAttributes(
        ConfigurableListableBeanFactory beans) {
      return ServletErrorAttributes.ofApp(beans);
    }

    @Bean
    FailureRouting problemFailureRouting(ServletResponder responder, ErrorsProperties properties) {
      return new FailureRouting(responder, properties.passToFilters());
    }

    @Bean
    static ResolverInstaller problemResolverInstaller(ObjectProvider<FailureRouting> routing) {
      return new ResolverInstaller(routing);
    }

    @Bean
    MappedInterceptor problemInterceptor(ApplicationContext context) {
      return new MappedInterceptor(null, new ProblemInterceptor(context));
    }

    @Bean
    WebMvcConfigurer problemAsyncTimeoutConfigurer() {
      return new WebMvcConfigurer() {
        @Override
        public void configureAsyncSupport(AsyncSupportConfigurer async) {
          async.registerCallableInterceptors(new AsyncTimeoutInterceptor());
        }
      };
    }

    @Bean
    JsonLibraries.BodyReaders problemBodyReaders(BeanFactory beans) {
      return () -> converters(beans);
    }

    @Bean
    BodyEncoder problemBodyEncoder(BeanFactory beans) {
      return new ConverterBodyEncoder(SingletonSupplier.of(() -> converters(beans))::obtain);
    }

    @Bean
    SmartInitializingSingleton problemErrorResponseInterceptors(
        ObjectProvider<ProblemPipeline> pipeline, BeanFactory beans) {
      return () ->
          handlerAdapter(beans)
              .ifPresent(
                  adapter ->
                      ErrorResponseInterceptors.addTo(
                          pipeline.getObject(), adapter.getErrorResponseInterceptors()));
    }

    private static List<HttpMessageConverter<?>> converters(BeanFactory beans) {
      return handlerAdapter(beans)
          .map(RequestMappingHandlerAdapter::getMessageConverters)
          .orElse(List.of());
    }

    private static Optional<RequestMappingHandlerAdapter> handlerAdapter(BeanFactory beans) {
      String name = "requestMappingHandlerAdapter";
      return beans.containsBean(name)
          ? Optional.of(beans.getBean(name, RequestMappingHandlerAdapter.class))
          : Optional.empty();
    }
  }
}
