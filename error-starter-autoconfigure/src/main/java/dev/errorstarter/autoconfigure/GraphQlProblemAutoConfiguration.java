package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.graphql.ArgumentRecognizer;
import dev.errorstarter.internal.graphql.GraphQlProblems;
import dev.errorstarter.internal.graphql.GraphQlRequests;
import dev.errorstarter.internal.input.InputRecognizer;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.execution.DataFetcherExceptionResolver;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.execution.SubscriptionExceptionResolver;

/** Catches the failures of Spring for GraphQL's data fetchers and subscriptions. */
@AutoConfiguration(
    after = ProblemAutoConfiguration.class,
    afterName = "org.springframework.boot.graphql.autoconfigure.GraphQlAutoConfiguration")
@ConditionalOnClass(DataFetcherExceptionResolver.class)
@ConditionalOnBean({ProblemPipeline.class, GraphQlSource.class})
public final class GraphQlProblemAutoConfiguration {

  GraphQlProblemAutoConfiguration() {}

  @Bean
  GraphQlProblems problemGraphQlResolver(
      ProblemPipeline pipeline,
      ObjectProvider<DataFetcherExceptionResolver> ofFields,
      ObjectProvider<SubscriptionExceptionResolver> ofSubscriptions) {
    return new GraphQlProblems(pipeline, ofFields, ofSubscriptions);
  }

  @Bean
  GraphQlRequests problemGraphQlRequests() {
    return new GraphQlRequests();
  }

  @Bean
  ArgumentRecognizer problemGraphQlArguments(InputRecognizer input) {
    return new ArgumentRecognizer(input);
  }
}
