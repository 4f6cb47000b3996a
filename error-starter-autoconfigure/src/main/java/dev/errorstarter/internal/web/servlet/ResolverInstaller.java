package dev.errorstarter.internal.web.servlet;

import java.util.List;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** Puts the {@link ProblemResolver} among Spring MVC's resolvers, however MVC is configured. */
public final class ResolverInstaller implements BeanPostProcessor {
  private static final Logger LOG = LoggerFactory.getLogger("dev.errorstarter.start");
  private static final String VIEW_RESOLVER = "errorResponseViewResolver";
  private static final String RENDER_UNHANDLED = "renderUnhandledExceptionsAsProblemDetails";

  private final ObjectProvider<ServletResponder> responder;
  private final ObjectProvider<HandlerExceptionResolver> beans;
  private final Supplier<List<Class<? extends Throwable>>> passToFilters;

  public ResolverInstaller(
      ObjectProvider<ServletResponder> responder,
      ObjectProvider<HandlerExceptionResolver> beans,
      Supplier<List<Class<? extends Throwable>>> passToFilters) {
    this.passToFilters = passToFilters;
    this.responder = responder;
    this.beans = beans;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // beans are told apart by identity
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (name.equals(DispatcherServlet.HANDLER_EXCEPTION_RESOLVER_BEAN_NAME)
        && bean instanceof HandlerExceptionResolverComposite composite) {
      composite.getExceptionResolvers().forEach(ResolverInstaller::checkProblemSettings);
      composite.setExceptionResolvers(
          ProblemResolver.insertInto(
              composite.getExceptionResolvers(),
              responder.getObject(),
              passToFilters.get(),
              () -> beans.orderedStream().dropWhile(resolver -> resolver != composite).skip(1)));
    }
    return bean;
  }

  /**
   * With {@code renderUnhandledExceptions}, Spring answers every failure before any other resolver
   * is asked. That is switched off. The properties are read by name, since Spring 7.0 lacks them.
   */
  private static void checkProblemSettings(HandlerExceptionResolver resolver) {
    if (resolver instanceof ExceptionHandlerExceptionResolver advices) {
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
}
