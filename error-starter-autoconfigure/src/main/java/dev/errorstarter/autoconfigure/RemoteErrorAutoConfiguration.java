package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailedCallClassifier;
import dev.errorstarter.internal.pipeline.decide.PassOnMapper;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** Knows the failures of calls to other services. It changes no HTTP client. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnBean(ProblemPipeline.class)
public final class RemoteErrorAutoConfiguration {
  RemoteErrorAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  FailedCallClassifier problemFailedCallClassifier() {
    return new FailedCallClassifier();
  }

  @Bean
  @ConditionalOnMissingBean
  PassOnMapper problemPassOnMapper(ErrorsProperties properties, ErrorRegistry registry) {
    return new PassOnMapper(properties.remote().passOn(), registry);
  }
}
