package dev.errorstarter.internal.integration.graphql;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The request in which a data fetcher failed.
 *
 * @param sent the path and the headers, as Spring for GraphQL has them
 * @param webRequest the web stack's own request, which asks the app's locale resolver
 * @param arguments the arguments of the field that failed
 */
record GraphQlFailureContext(
    FailureContext sent, FailureContext webRequest, Map<String, Object> arguments)
    implements FailureContext {

  /** Stands for a query that did not come over the web. */
  static final GraphQlFailureContext NO_REQUEST = new GraphQlFailureContext(NONE, NONE, Map.of());

  GraphQlFailureContext withArguments(Map<String, Object> fieldArguments) {
    return new GraphQlFailureContext(sent, webRequest, fieldArguments);
  }

  @Override
  public @Nullable String path() {
    return sent.path();
  }

  @Override
  public @Nullable String header(String name) {
    return sent.header(name);
  }

  @Override
  public Languages languages() {
    return webRequest.languages();
  }
}
