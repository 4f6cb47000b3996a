package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.integration.springdoc.SpringdocConfiguration;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.openapi.ErrorCodes;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Import;

/** Puts the codes of {@link ErrorCodes} into springdoc's document. */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnClass(GlobalOperationCustomizer.class)
@ConditionalOnWebApplication
@ConditionalOnBean(ProblemPipeline.class)
@Import(SpringdocConfiguration.class)
public final class OpenApiProblemAutoConfiguration {
  OpenApiProblemAutoConfiguration() {}
}
