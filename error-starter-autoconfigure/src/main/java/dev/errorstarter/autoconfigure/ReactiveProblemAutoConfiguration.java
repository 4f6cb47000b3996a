package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.write.BodyEncoder;
import dev.errorstarter.internal.web.BareStatusPolicies;
import dev.errorstarter.internal.web.ErrorAttributeMembers;
import dev.errorstarter.internal.web.ErrorResponseInterceptors;
import dev.errorstarter.internal.web.reactive.AbortedUploads;
import dev.errorstarter.internal.web.reactive.AcceptLanguageClassifier;
import dev.errorstarter.internal.web.reactive.CodecBodyEncoder;
import dev.errorstarter.internal.web.reactive.CurrentExchange;
import dev.errorstarter.internal.web.reactive.EmptyErrorFilter;
import dev.errorstarter.internal.web.reactive.ProblemWebExceptionHandler;
import dev.errorstarter.internal.web.reactive.ReactiveErrorAttributes;
import dev.errorstarter.internal.web.reactive.ReactivePages;
import io.micrometer.observation.ObservationRegistry;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.webflux.error.DefaultErrorAttributes;
import org.springframework.boot.webflux.error.ErrorAttributes;
import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.reactive.result.method.annotation.ResponseBodyResultHandler;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import org.springframework.web.server.i18n.LocaleContextResolver;

/** Catches the failures of a WebFlux app, in the place of Boot's error handler. */
@AutoConfiguration(
    after = ProblemAutoConfiguration.class,
    beforeName = {
      "org.springframework.boot.webflux.autoconfigure.error.ErrorWebFluxAutoConfiguration",
      "org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration"
    })
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass({DispatcherHandler.class, ErrorWebExceptionHandler.class})
@ConditionalOnBean(ProblemPipeline.class)
@ConditionalOnMissingBean(value = ErrorWebExceptionHandler.class, search = SearchStrategy.CURRENT)
@EnableConfigurationProperties(WebProperties.class)
@Import({AbortedUploads.class, AcceptLanguageClassifier.class})
public final class ReactiveProblemAutoConfiguration {

  ReactiveProblemAutoConfiguration() {}

  /**
   * Boot registers its own advice unless a bean of this type exists. This one has no
   * {@code @ControllerAdvice}, so Spring never calls it.
   */
  @Bean
  @ConditionalOnMissingBean
  @ConditionalOnBooleanProperty("spring.webflux.problemdetails.enabled")
  ResponseEntityExceptionHandler problemDetailsPlaceholder() {
    return new ResponseEntityExceptionHandler() {};
  }

  @Bean
  ProblemWebExceptionHandler problemWebExceptionHandler(
      ProblemPipeline pipeline, WebProperties web, ApplicationContext context) {
    StartupWarnings.checkErrorProperties(context.getEnvironment());
    StartupWarnings.checkCatchAllHandlers(context);
    ErrorAttributes attributes =
        context.getBeanProvider(ErrorAttributes.class).getIfUnique(DefaultErrorAttributes::new);
    return new ProblemWebExceptionHandler(
        pipeline, new ReactivePages(context, attributes, web), locales(context));
  }

  @Bean
  @Nullable ErrorAttributeMembers problemErrorAttributeMembers(
      ConfigurableListableBeanFactory beans, WebProperties web) {
    return ErrorAttributeMembers.ifNeeded(ReactiveErrorAttributes.ofApp(beans), web.getError());
  }

  @Bean
  @ConditionalOnProperty(name = "spring.reactor.context-propagation", havingValue = "auto")
  CurrentExchange problemCurrentExchange(
      ObjectProvider<ObservationRegistry> observations, ApplicationContext context) {
    return new CurrentExchange(
        () -> observations.getIfUnique(() -> ObservationRegistry.NOOP), locales(context));
  }

  private static @Nullable LocaleContextResolver locales(ApplicationContext context) {
    String name = WebHttpHandlerBuilder.LOCALE_CONTEXT_RESOLVER_BEAN_NAME;
    return context.containsBean(name) ? context.getBean(name, LocaleContextResolver.class) : null;
  }

  @Bean
  @ConditionalOnBooleanProperty("errors.response.fill-empty")
  EmptyErrorFilter problemEmptyErrorFilter(
      ProblemWebExceptionHandler handler, BareStatusPolicies policies) {
    return new EmptyErrorFilter(handler, policies);
  }

  @Bean
  BodyEncoder problemBodyEncoder(ObjectProvider<ServerCodecConfigurer> codecs) {
    return new CodecBodyEncoder(
        SingletonSupplier.of(() -> codecs.getIfUnique(ServerCodecConfigurer::create).getWriters())
            ::obtain);
  }

  @Bean
  SmartInitializingSingleton problemErrorResponseInterceptors(
      ProblemPipeline pipeline, ObjectProvider<ResponseBodyResultHandler> results) {
    return () ->
        results.ifUnique(
            handler ->
                ErrorResponseInterceptors.addTo(pipeline, handler.getErrorResponseInterceptors()));
  }

  @Bean
  JsonLibraries.BodyReaders problemCodecReaders(ObjectProvider<ServerCodecConfigurer> codecs) {
    return () -> codecs.getIfUnique(ServerCodecConfigurer::create).getReaders();
  }
}
