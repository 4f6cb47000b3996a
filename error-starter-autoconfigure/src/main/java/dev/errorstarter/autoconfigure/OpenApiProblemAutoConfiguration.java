package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.catalog.ProblemExamples;
import dev.errorstarter.internal.fill.ProblemSettings;
import dev.errorstarter.internal.fill.ValueMapper;
import dev.errorstarter.internal.openapi.CodeSchemas;
import dev.errorstarter.internal.openapi.DeclaredCodes;
import dev.errorstarter.internal.openapi.ProblemResponses;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.openapi.ErrorCodes;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;

/** Puts the codes of {@link ErrorCodes} into springdoc's document. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnClass(GlobalOperationCustomizer.class)
@ConditionalOnWebApplication
@ConditionalOnBean(ProblemPipeline.class)
public final class OpenApiProblemAutoConfiguration {
  OpenApiProblemAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  DeclaredCodes problemDeclaredCodes(ErrorRegistry registry, ListableBeanFactory beans) {
    return new DeclaredCodes(registry, beans);
  }

  @Bean
  @ConditionalOnMissingBean
  ProblemResponses problemOpenApiResponses(
      ErrorRegistry registry,
      ProblemSettings settings,
      ValueMapper values,
      InfoTypes infoTypes,
      ErrorsProperties properties) {
    return new ProblemResponses(
        registry,
        new ProblemExamples(registry, settings, values, infoTypes),
        properties.openapi().typed() ? new CodeSchemas(registry, settings, infoTypes) : null);
  }
}
