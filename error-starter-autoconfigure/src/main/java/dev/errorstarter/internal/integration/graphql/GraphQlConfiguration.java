package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.graphql.execution.DataFetcherExceptionResolver;
import org.springframework.graphql.execution.SubscriptionExceptionResolver;

/** Adds the starter to Spring for GraphQL's resolvers and interceptors. */
@Configuration(proxyBeanMethods = false)
@Import({GraphQlRequestInterceptor.class, GraphQlArgumentClassifier.class})
public final class GraphQlConfiguration {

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
