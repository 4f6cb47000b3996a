package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.input.BeanConstraints;
import dev.errorstarter.internal.input.BoundBody;
import dev.errorstarter.internal.input.BoundBodyAdvice;
import dev.errorstarter.internal.input.BoundBodyReader;
import dev.errorstarter.internal.input.Constraints;
import dev.errorstarter.internal.input.InputClassifier;
import dev.errorstarter.internal.input.InterpolationContext;
import dev.errorstarter.internal.input.ObjectErrorReader;
import dev.errorstarter.internal.input.ParameterExpectations;
import dev.errorstarter.internal.input.RequestAttributesFilter;
import dev.errorstarter.internal.input.UnreadableBodies;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import jakarta.validation.ValidatorFactory;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.core.convert.ConversionService;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.server.WebFilter;
import org.springframework.web.servlet.DispatcherServlet;

/** Provides what turns the bad values of a request into violations. */
@Configuration(proxyBeanMethods = false)
final class InputConfiguration {

  @Bean
  @ConditionalOnMissingBean
  InputClassifier problemInputClassifier(
      JsonLibraries json,
      UnreadableBodies bodies,
      ObjectProvider<Constraints> constraints,
      ObjectProvider<ObjectErrorReader> errorReaders,
      ProblemSettings settings,
      BeanFactory beans) {
    return new InputClassifier(
        json,
        bodies,
        constraints.getIfAvailable(() -> Constraints.NONE),
        new ParameterExpectations(json, () -> webConversionService(beans)),
        errorReaders.orderedStream().toList(),
        settings.secrets(),
        settings.maxErrors());
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ValidatorFactory.class)
  @ImportRuntimeHints(InterpolationContext.Hints.class)
  static class BeanValidation {

    @Bean
    @ConditionalOnMissingBean
    Constraints problemConstraints(
        ObjectProvider<ValidatorFactory> factories, ProblemSettings settings) {
      return new BeanConstraints(factories, settings.secrets());
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(
      value = {ValidatorFactory.class, DispatcherServlet.class},
      name = BoundBody.INVALID_PATH_EXCEPTION)
  static class ServletBoundBodies {

    @Bean
    static BeanPostProcessor problemBoundBodyAdviceInstaller() {
      return beforeInitialization(BoundBodyAdvice::addTo);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @ConditionalOnClass(
      value = {ValidatorFactory.class, DispatcherHandler.class},
      name = BoundBody.INVALID_PATH_EXCEPTION)
  static class ReactiveBoundBodies {

    @Bean
    static BeanPostProcessor problemBoundBodyReaderInstaller() {
      return beforeInitialization(BoundBodyReader::addTo);
    }

    /** Only another filter can mutate a request, and each filter adds to the cost of a request. */
    @Bean
    @Nullable RequestAttributesFilter problemRequestAttributesFilter(ListableBeanFactory beans) {
      String[] filters =
          BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, WebFilter.class);
      return filters.length > 1 ? new RequestAttributesFilter() : null;
    }
  }

  private static @Nullable ConversionService webConversionService(BeanFactory beans) {
    return Stream.of("mvcConversionService", "webFluxConversionService")
        .filter(beans::containsBean)
        .map(name -> beans.getBean(name, ConversionService.class))
        .findFirst()
        .orElse(null);
  }

  private static BeanPostProcessor beforeInitialization(Consumer<Object> action) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        action.accept(bean);
        return bean;
      }
    };
  }
}
