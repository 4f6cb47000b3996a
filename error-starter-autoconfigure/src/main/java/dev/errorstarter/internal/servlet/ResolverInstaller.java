package dev.errorstarter.internal.servlet;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;

/** Puts the {@link ProblemResolver} among Spring MVC's resolvers, however MVC is configured. */
public final class ResolverInstaller implements BeanPostProcessor {
  private final ObjectProvider<ServletResponder> responder;
  private final ObjectProvider<HandlerExceptionResolver> beans;

  public ResolverInstaller(
      ObjectProvider<ServletResponder> responder, ObjectProvider<HandlerExceptionResolver> beans) {
    this.responder = responder;
    this.beans = beans;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // beans are told apart by identity
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (name.equals(DispatcherServlet.HANDLER_EXCEPTION_RESOLVER_BEAN_NAME)
        && bean instanceof HandlerExceptionResolverComposite composite) {
      composite.setExceptionResolvers(
          ProblemResolver.insertInto(
              composite.getExceptionResolvers(),
              responder.getObject(),
              () -> beans.orderedStream().dropWhile(resolver -> resolver != composite).skip(1)));
    }
    return bean;
  }
}
