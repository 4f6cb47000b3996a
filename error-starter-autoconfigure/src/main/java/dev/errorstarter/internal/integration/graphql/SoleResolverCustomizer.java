package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import java.util.List;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.core.Ordered;
import org.springframework.graphql.execution.DataFetcherExceptionResolver;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.execution.SubscriptionExceptionResolver;

/**
 * Leaves Spring with one resolver, which asks all others in turn. If Spring kept them too, it would
 * call an asynchronous one a second time.
 *
 * <p>The builder can only add resolvers, so its lists are read from its fields. Where they cannot
 * be, it stays as it is, and the resolver bean gives the same answers.
 */
record SoleResolverCustomizer(ProblemPipeline pipeline)
    implements GraphQlSourceBuilderCustomizer, Ordered {

  private static final String FIELD_RESOLVERS = "exceptionResolvers";
  private static final String SUBSCRIPTION_RESOLVERS = "subscriptionExceptionResolvers";

  /** This comes last, to see the resolvers that the app's own customizers add. */
  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public void customize(GraphQlSource.SchemaResourceBuilder builder) {
    DirectFieldAccessor fields = new DirectFieldAccessor(builder);
    if (fields.isReadableProperty(FIELD_RESOLVERS)
        && fields.isReadableProperty(SUBSCRIPTION_RESOLVERS)
        && fields.getPropertyValue(FIELD_RESOLVERS) instanceof List<?> forFields
        && fields.getPropertyValue(SUBSCRIPTION_RESOLVERS) instanceof List<?> forSubscriptions) {
      GraphQlProblemResolver sole =
          new GraphQlProblemResolver(
              pipeline,
              removeAll(forFields, DataFetcherExceptionResolver.class)::stream,
              removeAll(forSubscriptions, SubscriptionExceptionResolver.class)::stream);
      builder.exceptionResolvers(List.of(sole)).subscriptionExceptionResolvers(List.of(sole));
    }
  }

  private static <T> List<T> removeAll(List<?> resolvers, Class<T> type) {
    List<T> removed = resolvers.stream().map(type::cast).toList();
    resolvers.clear();
    return removed;
  }
}
