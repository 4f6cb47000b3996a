package dev.errorstarter.internal.integration.jobs;

import java.util.function.Supplier;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.interceptor.AsyncExecutionInterceptor;
import org.springframework.aop.interceptor.AsyncUncaughtExceptionHandler;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.scheduling.annotation.AbstractAsyncConfiguration;
import org.springframework.scheduling.annotation.AsyncAnnotationAdvisor;
import org.springframework.scheduling.annotation.AsyncConfigurer;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Reports what a void {@code @Async} method throws, unless the app has a handler for that. Only one
 * {@link AsyncConfigurer} may exist, which is Boot's or the app's, so the handler is set on
 * Spring's interceptor.
 */
record AsyncFailures(ListableBeanFactory beans) implements BeanPostProcessor {

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    for (Advisor advisor : bean instanceof Advised proxy ? proxy.getAdvisors() : new Advisor[0]) {
      // Without @EnableAsync, the app has set the interceptor up by other means.
      if (advisor instanceof AsyncAnnotationAdvisor
          && advisor.getAdvice() instanceof AsyncExecutionInterceptor interceptor
          && beans.getBeanNamesForType(AbstractAsyncConfiguration.class, false, false).length > 0) {
        Supplier<AsyncUncaughtExceptionHandler> handler =
            SingletonSupplier.of(handlerFor(beans.getBean(JobReporter.class)))::obtain;
        interceptor.setExceptionHandler(
            (error, method, arguments) ->
                handler.get().handleUncaughtException(error, method, arguments));
      }
    }
    return bean;
  }

  /**
   * The app's configurer is looked up as late as Spring does, since it may need an asynchronous
   * bean.
   */
  private Supplier<AsyncUncaughtExceptionHandler> handlerFor(JobReporter reporter) {
    ObjectProvider<AsyncConfigurer> configurers = beans.getBeanProvider(AsyncConfigurer.class);
    return () -> {
      AsyncConfigurer configurer = configurers.getIfUnique();
      AsyncUncaughtExceptionHandler own =
          configurer != null ? configurer.getAsyncUncaughtExceptionHandler() : null;
      return own != null
          ? own
          : (error, method, arguments) ->
              reporter.report(ClassUtils.getQualifiedMethodName(method), error);
    };
  }
}
