package dev.errorstarter.internal.integration.kotlin;

import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Applies in an app that has the Kotlin runtime. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "kotlin.Metadata")
public final class KotlinConfiguration {

  @Bean
  KotlinNullReader problemKotlinNullReader() {
    return new KotlinNullReader();
  }

  @Bean
  ValueClassClassifier problemKotlinValueClassClassifier() {
    return new ValueClassClassifier();
  }
}
