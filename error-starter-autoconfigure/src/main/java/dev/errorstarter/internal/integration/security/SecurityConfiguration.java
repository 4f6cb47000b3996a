package dev.errorstarter.internal.integration.security;

import dev.errorstarter.internal.web.reactive.ProblemWebExceptionHandler;
import dev.errorstarter.internal.web.servlet.ContextCarrier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;

/** Joins Spring Security to the pipeline, on both web stacks. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.security.core.AuthenticationException")
public final class SecurityConfiguration {

  @Bean
  SecurityClassifier problemSecurityClassifier() {
    return new SecurityClassifier();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Servlet {

    @Bean
    SecurityStatusPolicy problemSecurityStatusPolicy() {
      return new SecurityStatusPolicy();
    }

    @Bean
    AuthenticationFailureListener problemAuthenticationFailureListener() {
      return new AuthenticationFailureListener();
    }

    @Bean
    ContextCarrier problemSecurityContextCarrier(
        ObjectProvider<SecurityContextHolderStrategy> strategies) {
      return new SecurityContextCarrier(
          strategies.getIfUnique(SecurityContextHolder::getContextHolderStrategy));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.security.web.SecurityFilterChain")
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ImportRuntimeHints(EntryPointChallenges.Hints.class)
  static class ServletFilters {

    @Bean
    EntryPointChallenges problemEntryPointChallenges(ObjectProvider<SecurityFilterChain> chains) {
      return new EntryPointChallenges(chains);
    }
  }

  /** An app with an error handler of its own has no problem handler, and then gets no filters. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {
        "org.springframework.security.web.server.WebFilterChainProxy",
        "org.springframework.boot.webflux.error.ErrorWebExceptionHandler"
      })
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  static class Reactive {

    @Bean
    @Nullable SecurityRefusalWebFilter problemRefusalFilter(
        ObjectProvider<ProblemWebExceptionHandler> handlers) {
      ProblemWebExceptionHandler handler = handlers.getIfAvailable();
      return handler != null ? new SecurityRefusalWebFilter(handler) : null;
    }

    @Bean
    SecurityRefusalWebFilter.@Nullable Inner problemInnerRefusalFilter(
        ObjectProvider<ProblemWebExceptionHandler> handlers) {
      ProblemWebExceptionHandler handler = handlers.getIfAvailable();
      return handler != null ? new SecurityRefusalWebFilter.Inner(handler) : null;
    }
  }
}
