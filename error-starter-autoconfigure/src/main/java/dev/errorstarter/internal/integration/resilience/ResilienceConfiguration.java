package dev.errorstarter.internal.integration.resilience;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Has no condition, since Spring's own concurrency limiter is always present. */
@Configuration(proxyBeanMethods = false)
public final class ResilienceConfiguration {

  @Bean
  ResilienceClassifier problemResilienceClassifier() {
    return new ResilienceClassifier();
  }
}
