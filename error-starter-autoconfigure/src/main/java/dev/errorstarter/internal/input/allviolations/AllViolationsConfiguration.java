package dev.errorstarter.internal.input.allviolations;

import dev.errorstarter.internal.input.BadInput;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Applies if the app asks for all violations at once, and has Jackson 3. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty("errors.input.all-violations")
@ConditionalOnClass(name = "tools.jackson.databind.ObjectMapper")
@Import({AllViolationsConfiguration.Mvc.class, AllViolationsConfiguration.WebFlux.class})
public final class AllViolationsConfiguration {
  private static final String ADAPTER = "requestMappingHandlerAdapter";

  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
  static final class Mvc {
    @Bean
    BodyRecordingAdvice problemBodyRecordingAdvice() {
      return new BodyRecordingAdvice();
    }

    @Bean
    AllViolationsClassifier problemAllViolationsClassifier(BadInput input, BeanFactory beans) {
      // The adapter may not be there yet, since it needs the advices, and they the pipeline.
      return new AllViolationsClassifier(
          input,
          (link, context) ->
              link instanceof HttpMessageNotReadableException && beans.containsBean(ADAPTER)
                  ? ServletBody.find(
                      link, context, beans.getBean(ADAPTER, RequestMappingHandlerAdapter.class))
                  : null);
    }
  }

  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @ConditionalOnClass(name = "org.springframework.web.reactive.DispatcherHandler")
  static final class WebFlux {
    @Bean
    static BeanPostProcessor problemBodyRecordingReaderInstaller() {
      return new BeanPostProcessor() {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
          BodyRecordingReader.installIn(bean);
          return bean;
        }
      };
    }

    @Bean
    AllViolationsClassifier problemAllViolationsClassifier(BadInput input) {
      return new AllViolationsClassifier(input, BodyRecordingReader::find);
    }
  }
}
