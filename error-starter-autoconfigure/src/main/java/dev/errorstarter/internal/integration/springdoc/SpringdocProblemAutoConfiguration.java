package dev.errorstarter.internal.integration.springdoc;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.catalog.ProblemExamples;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.web.CatchAllHandlers;
import dev.errorstarter.problem.ProblemRenderer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.SingletonSupplier;

/** Adds the starter's customizers to springdoc. */
@AutoConfiguration(afterName = "dev.errorstarter.autoconfigure.ProblemAutoConfiguration")
@ConditionalOnClass(GlobalOperationCustomizer.class)
@ConditionalOnWebApplication
@ConditionalOnBean(ProblemPipeline.class)
public final class SpringdocProblemAutoConfiguration {

  SpringdocProblemAutoConfiguration() {}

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
      ApplicationContext context) {
    return new ProblemResponses(
        registry,
        new ProblemExamples(registry, settings, values, infoTypes),
        Binder.get(context.getEnvironment())
                .bind("errors.openapi.typed", Boolean.class)
                .orElseGet(() -> false)
            ? new CodeSchemas(registry, settings, infoTypes)
            : null,
        BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, ProblemRenderer.class).length
            > 0,
        SingletonSupplier.of(() -> new CatchAllHandlers(context)));
  }
}
