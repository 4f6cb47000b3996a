package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.SubtaskContext;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import graphql.GraphQLError;
import graphql.GraphqlErrorBuilder;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLTypeUtil;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.graphql.execution.ContextPropagationHelper;
import org.springframework.graphql.execution.DataFetcherExceptionResolver;
import org.springframework.graphql.execution.ErrorType;
import org.springframework.graphql.execution.SubscriptionExceptionResolver;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Answers the failures that no other resolver takes. Spring subscribes to all resolvers and takes
 * the fastest, so a last place would still beat a slow one: this goes first and asks them in turn.
 */
public record GraphQlProblemResolver(
    ProblemPipeline pipeline,
    Supplier<Stream<DataFetcherExceptionResolver>> fieldResolvers,
    Supplier<Stream<SubscriptionExceptionResolver>> subscriptionResolvers)
    implements DataFetcherExceptionResolver, SubscriptionExceptionResolver, Ordered {

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public Mono<List<GraphQLError>> resolveException(Throwable error, DataFetchingEnvironment field) {
    String name =
        GraphQLTypeUtil.simplePrint(field.getParentType())
            + "."
            + field.getFieldDefinition().getName();
    return others(fieldResolvers)
        .concatMap(resolver -> resolver.resolveException(error, field))
        .next()
        .switchIfEmpty(
            answer(error, name, field.getArguments(), () -> GraphqlErrorBuilder.newError(field)));
  }

  @Override
  public Mono<List<GraphQLError>> resolveException(Throwable error) {
    return others(subscriptionResolvers)
        .concatMap(resolver -> resolver.resolveException(error))
        .next()
        .switchIfEmpty(answer(error, "A subscription", Map.of(), GraphqlErrorBuilder::newError));
  }

  private static <T> Flux<T> others(Supplier<Stream<T>> resolvers) {
    return Flux.fromStream(resolvers.get())
        .filter(resolver -> !(resolver instanceof GraphQlProblemResolver));
  }

  private Mono<List<GraphQLError>> answer(
      Throwable error,
      String workName,
      Map<String, Object> arguments,
      Supplier<GraphqlErrorBuilder<?>> newError) {
    return Mono.deferContextual(
        context -> {
          FailureContext subtask =
              SubtaskContext.of(
                  workName, GraphQlRequestInterceptor.requestIn(context).withArguments(arguments));
          // The request's thread-locals give the log entry its trace.
          Callable<Problem> report = () -> pipeline.report(pipeline.decide(error, subtask));
          return Mono.fromCallable(ContextPropagationHelper.captureFrom(context).wrap(report))
              .filter(problem -> Statuses.isError(problem.status()))
              .map(problem -> List.of(toError(problem, newError.get())));
        });
  }

  private GraphQLError toError(Problem problem, GraphqlErrorBuilder<?> error) {
    Map<String, @Nullable Object> members = pipeline.writer().members(problem);
    Map<String, Object> extensions = new LinkedHashMap<>(members);
    extensions.keySet().removeAll(Members.STANDARD);
    return error
        .message(Members.summaryOf(members))
        .errorType(errorTypeOf(problem.status()))
        .extensions(extensions)
        .build();
  }

  private static ErrorType errorTypeOf(int status) {
    return switch (status) {
      case 401 -> ErrorType.UNAUTHORIZED;
      case 403 -> ErrorType.FORBIDDEN;
      case 404, 410 -> ErrorType.NOT_FOUND;
      default -> status < 500 ? ErrorType.BAD_REQUEST : ErrorType.INTERNAL_ERROR;
    };
  }
}
