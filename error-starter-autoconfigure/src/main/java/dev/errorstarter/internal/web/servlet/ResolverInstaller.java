package dev.errorstarter.internal.web.servlet;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * Puts the {@link HandlerMethodLookup} and the {@link ProblemResolver} among Spring MVC's
 * resolvers, however MVC is configured.
 */
public final class ResolverInstaller implements BeanPostProcessor {
  private static final Logger LOG = LoggerFactory.getLogger("dev.errorstarter.start");
  private static final String VIEW_RESOLVER = "errorResponseViewResolver";
  private static final String RENDER_UNHANDLED = "renderUnhandledExceptionsAsProblemDetails";

  private final ObjectProvider<FailureRouting> routing;

  public ResolverInstaller(ObjectProvider<FailureRouting> routing) {
    this.routing = routing;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (name.equals(DispatcherServlet.HANDLER_EXCEPTION_RESOLVER_BEAN_NAME)
        && bean instanceof HandlerExceptionResolverComposite composite) {
      composite.setExceptionResolvers(
          withStarter(composite.getExceptionResolvers(), routing.getObject()));
    }
    return bean;
  }

  private static List<HandlerExceptionResolver> withStarter(
      List<HandlerExceptionResolver> resolvers, FailureRouting routing) {
    List<HandlerExceptionResolver> all = new ArrayList<>();
    for (HandlerExceptionResolver resolver : resolvers) {
      if (resolver instanceof ExceptionHandlerExceptionResolver advices) {
        checkProblemSettings(advices);
        all.add(new HandlerMethodLookup(advices, routing));
      } else {
        all.add(resolver);
      }
    }
    all.add(
        (int) all.stream().takeWhile(resolver -> !SpringResolvers.includes(resolver)).count(),
        new ProblemResolver(routing, SpringResolvers.among(resolvers)));
    return all;
  }

  /**
   * With {@code renderUnhandledExceptions}, Spring answers every failure before any other resolver
   * is asked. That is switched off. The properties are read by name, since Spring 7.0 lacks them.
   */
  private static void checkProblemSettings(ExceptionHandlerExceptionResolver advices) {
    BeanWrapperImpl properties = new BeanWrapperImpl(advices);
    if (properties.isReadableProperty(VIEW_RESOLVER)
        && properties.getPropertyValue(VIEW_RESOLVER) != null) {
      LOG.warn(
          "The ErrorResponseViewResolver renders only the problems that your own handlers return. For the others, browsers get Spring Boot's error pages: add templates/error/4xx and 5xx, or an ErrorViewResolver bean.");
    }
    if (properties.isReadableProperty(RENDER_UNHANDLED)
        && Boolean.TRUE.equals(properties.getPropertyValue(RENDER_UNHANDLED))) {
      properties.setPropertyValue(RENDER_UNHANDLED, false);
      advices.afterPropertiesSet();
      LOG.warn(
          "renderUnhandledExceptions(true) is switched off, because error-starter renders unhandled exceptions as problems itself. Remove that call from your WebMvcConfigurer.");
    }
  }
}
