package dev.errorstarter.internal.integration.springdoc;

import static java.util.Objects.requireNonNull;
import static org.springframework.http.MediaType.APPLICATION_PROBLEM_JSON_VALUE;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.catalog.ProblemExamples;
import dev.errorstarter.internal.text.Statuses;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;

/**
 * Adds each operation's problems to the OpenAPI document. What the app has written there stays.
 *
 * @param typed null if all codes share one schema
 */
public record ProblemResponses(
    ErrorRegistry registry, ProblemExamples examples, @Nullable CodeSchemas typed)
    implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    Map<Integer, List<ErrorDefinition>> byStatus =
        Stream.of(
                DeclaredCodes.on(handler.getMethod()),
                DeclaredCodes.on(handler.getBeanType()),
                ValidatedInput.codesOf(handler),
                typed != null
                    ? ValidatedInput.conversionCodesOf(operation, handler)
                    : Stream.<String>empty())
            .flatMap(codes -> codes)
            .flatMap(code -> registry.find(code).stream())
            .distinct()
            .collect(
                Collectors.groupingBy(
                    ErrorDefinition::getStatus, TreeMap::new, Collectors.toList()));
    if (typed != null && byStatus.containsKey(400)) {
      // A typed response admits its own codes only, and the server may refuse any request this way.
      registry
          .find(Statuses.code(400))
          .filter(bare -> bare.getStatus() == 400)
          .ifPresent(requireNonNull(byStatus.get(400))::add);
    }
    byStatus.forEach(
        (status, definitions) ->
            add(definitions, response(operation, status.toString(), Statuses.title(status))));
    return operation;
  }

  @Override
  public void customise(OpenAPI api) {
    api.schema(ProblemSchemas.PROBLEM, ProblemSchemas.problem())
        .schema(ProblemSchemas.ENTRY, ProblemSchemas.entry());
    if (typed != null) {
      // From the document, since functional routes have no handler method.
      List<Operation> operations =
          Stream.ofNullable(api.getPaths())
              .flatMap(paths -> paths.values().stream())
              .flatMap(path -> path.readOperations().stream())
              .toList();
      operations.forEach(
          operation ->
              add(List.of(), response(operation, ApiResponses.DEFAULT, "Any other error")));
      typed.addTo(api, operations);
    }
  }

  private static ApiResponse response(Operation operation, String status, String description) {
    if (operation.getResponses() == null) {
      operation.setResponses(new ApiResponses());
    }
    return operation
        .getResponses()
        .computeIfAbsent(status, absent -> new ApiResponse().description(description));
  }

  private void add(List<ErrorDefinition> definitions, ApiResponse response) {
    if (response.get$ref() != null) {
      return;
    } else if (response.getContent() == null) {
      response.setContent(new Content());
    }
    MediaType problem =
        response
            .getContent()
            .computeIfAbsent(APPLICATION_PROBLEM_JSON_VALUE, absent -> new MediaType());
    if (problem.getSchema() == null) {
      problem.setSchema(ProblemSchemas.reference(ProblemSchemas.PROBLEM));
    }
    // OpenAPI allows one example or named ones, but not both.
    if (problem.getExample() != null) {
      problem.addExamples("example", new Example().value(problem.getExample()));
      problem.setExample(null);
      problem.setExampleSetFlag(false);
    }
    for (ErrorDefinition definition : definitions) {
      if (problem.getExamples() == null
          || !problem.getExamples().containsKey(definition.getCode())) {
        problem.addExamples(
            definition.getCode(),
            new Example()
                .summary(definition.getCode())
                .description(definition.getDescription())
                .value(examples.of(definition)));
      }
      if (definition.isTransient()
          && (response.getHeaders() == null
              || !response.getHeaders().containsKey(HttpHeaders.RETRY_AFTER))) {
        response.addHeaderObject(
            HttpHeaders.RETRY_AFTER,
            new Header()
                .schema(
                    ProblemSchemas.of(
                        "integer", "Seconds to wait before a retry, if that is known.")));
      }
    }
  }
}
