package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.integration.graphql.GraphQlConfiguration;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Import;
import org.springframework.graphql.execution.DataFetcherExceptionResolver;
import org.springframework.graphql.execution.GraphQlSource;

/**
 * Catches the failures of Spring for GraphQL's data fetchers and subscriptions.
 *
 * @since 1.1.0
 */
@AutoConfiguration(
    after = ProblemAutoConfiguration.class,
    afterName = "org.springframework.boot.graphql.autoconfigure.GraphQlAutoConfiguration")
@ConditionalOnClass(DataFetcherExceptionResolver.class)
@ConditionalOnBean({ProblemPipeline.class, GraphQlSource.class})
@Import(GraphQlConfiguration.class)
public final class GraphQlProblemAutoConfiguration {

  GraphQlProblemAutoConfiguration() {}
}
