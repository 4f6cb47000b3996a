package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.input.AllViolationsClassifier;
import dev.errorstarter.internal.input.Constraints;
import dev.errorstarter.internal.input.InputClassifier;
import dev.errorstarter.internal.input.UnreadableBodies;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.web.reactive.BodyRecordingReader;
import dev.errorstarter.internal.web.servlet.BodyRecordingAdvice;
import java.util.function.Consumer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Provides what explains a request body that could not be read. */
@Configuration(proxyBeanMethods = false)
final class RequestBodyConfiguration {
  private static final String ALL_VIOLATIONS = "errors.input.all-violations";
  private static final String JACKSON_3 = "tools.jackson.databind.ObjectMapper";

  @Bean
  UnreadableBodies problemUnreadableBodies(JsonLibraries json) {
    return new UnreadableBodies(json);
  }

  @Bean
  @ConditionalOnBooleanProperty(ALL_VIOLATIONS)
  @ConditionalOnClass(name = JACKSON_3)
  AllViolationsClassifier problemAllViolationsClassifier(
      InputClassifier input,
      JsonLibraries json,
      ObjectProvider<Constraints> constraints,
      ProblemSettings settings) {
    return new AllViolationsClassifier(
        input, json, constraints.getIfAvailable(() -> Constraints.NONE), settings.maxErrors());
  }

  /** It is ordered, so that it finds Spring's readers before another post-processor wraps them. */
  record Installer<T>(Class<T> type, Consumer<T> change) implements BeanPostProcessor, Ordered {
    @Override
    public int getOrder() {
      return LOWEST_PRECEDENCE;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
      if (type.isInstance(bean)) {
        change.accept(type.cast(bean));
      }
      return bean;
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnBooleanProperty(ALL_VIOLATIONS)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(name = {JACKSON_3, "org.springframework.web.servlet.DispatcherServlet"})
  static class MvcBodyRecording {

    @Bean
    static Installer<?> problemBodyRecordingAdviceInstaller() {
      return new Installer<>(RequestMappingHandlerAdapter.class, BodyRecordingAdvice::installIn);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnBooleanProperty(ALL_VIOLATIONS)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @ConditionalOnClass(name = {JACKSON_3, "org.springframework.web.reactive.DispatcherHandler"})
  static class WebFluxBodyRecording {

    @Bean
    static Installer<?> problemBodyRecordingReaderInstaller() {
      return new Installer<>(
          org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter
              .class,
          BodyRecordingReader::installIn);
    }
  }
}
