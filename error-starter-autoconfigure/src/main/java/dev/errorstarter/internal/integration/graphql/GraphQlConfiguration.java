package dev.errorstarter.internal.integration.graphql;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Adds the starter to Spring for GraphQL's resolvers and interceptors. */
@Configuration(proxyBeanMethods = false)
@Import({
  GraphQlProblemResolver.class,
  GraphQlRequestInterceptor.class,
  GraphQlArgumentClassifier.class
})
public final class GraphQlConfiguration {}
