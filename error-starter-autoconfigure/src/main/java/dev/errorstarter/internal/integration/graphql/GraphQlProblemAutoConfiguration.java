package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.graphql.execution.DataFetcherExceptionResolver;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.execution.SubscriptionExceptionResolver;

/** Adds the starter to Spring for GraphQL's resolvers and interceptors. */
@AutoConfiguration(
    afterName = {
      "dev.errorstarter.autoconfigure.ProblemAutoConfiguration",
      "org.springframework.boot.graphql.autoconfigure.GraphQlAutoConfiguration"
    })
@ConditionalOnClass(DataFetcherExceptionResolver.class)
@ConditionalOnBean({ProblemPipeline.class, GraphQlSource.class})
@Import({GraphQlRequestInterceptor.class, GraphQlArgumentClassifier.class})
public final class GraphQlProblemAutoConfiguration {

  GraphQlProblemAutoConfiguration() {}

  @Bean
  GraphQlProblemResolver problemGraphQlResolver(
      ProblemPipeline pipeline,
      ObjectProvider<DataFetcherExceptionResolver> fieldResolvers,
      ObjectProvider<SubscriptionExceptionResolver> subscriptionResolvers) {
    return new GraphQlProblemResolver(
        pipeline, fieldResolvers::orderedStream, subscriptionResolvers::orderedStream);
  }

  /** An app may build its own source, without Boot's module. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(GraphQlSourceBuilderCustomizer.class)
  static class WithBootsBuilder {
    @Bean
    SoleResolverCustomizer problemGraphQlSourceCustomizer(ProblemPipeline pipeline) {
      return new SoleResolverCustomizer(pipeline);
    }
  }
}
