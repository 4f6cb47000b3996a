package dev.errorstarter.internal.integration.paging;

import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Applies wherever Spring Data is on the class path. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.data.domain.Sort")
final class PagingConfiguration {

  @Bean
  PagingClassifier problemPagingClassifier(Environment environment) {
    return new PagingClassifier(environment);
  }
}
