package dev.errorstarter.internal.integration.springdoc;

import static org.springframework.http.MediaType.APPLICATION_PROBLEM_JSON_VALUE;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.catalog.ProblemExamples;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.web.CatchAllHandlers;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;

/**
 * Adds each operation's problems to the OpenAPI document. What the app has written there stays.
 *
 * @param codeSchemas null unless {@code errors.openapi.typed} gives each code a schema
 * @param hasRenderer whether a {@code ProblemRenderer} may send another body in place of a problem
 */
public record ProblemResponses(
    ErrorRegistry registry,
    ProblemExamples examples,
    @Nullable CodeSchemas codeSchemas,
    boolean hasRenderer,
    Supplier<CatchAllHandlers> catchAllHandlers)
    implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {

  /**
   * Marks an operation whose failures a catch-all handler answers. The mark is taken off again when
   * the whole document is customized, where the handler method is no longer known.
   */
  private static final String CATCH_ALL_MARK = "x-error-starter-catch-all";

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    boolean hasCatchAll = catchAllHandlers.get().applyTo(handler.getBeanType());
    if (hasCatchAll && codeSchemas != null) {
      operation.addExtension(CATCH_ALL_MARK, true);
    }
    if (catchAllHandlers.get().takeCodedErrorsOf(handler.getBeanType())) {
      return operation;
    }
    Map<Integer, Set<ErrorDefinition>> byStatus = new TreeMap<>();
    Stream.concat(DeclaredCodes.on(handler.getMethod()), DeclaredCodes.on(handler.getBeanType()))
        .flatMap(code -> registry.find(code).stream())
        .flatMap(this::withAdmittedChildren)
        .forEach(definition -> addByStatus(definition, byStatus));
    if (!hasCatchAll) {
      // With a renderer, only a status that the application has listed is known to be a problem.
      findInputCodes(operation, handler)
          .flatMap(code -> registry.find(code).stream())
          .filter(definition -> !hasRenderer || byStatus.containsKey(definition.getStatus()))
          .forEach(definition -> addByStatus(definition, byStatus));
    }
    if (codeSchemas != null && byStatus.containsKey(400)) {
      // A typed response admits its own codes only, and the server may refuse any request this way.
      registry
          .find(Statuses.code(400))
          .filter(badRequest -> badRequest.getStatus() == 400)
          .ifPresent(badRequest -> addByStatus(badRequest, byStatus));
    }
    byStatus.forEach(
        (status, definitions) ->
            addProblem(
                definitions,
                findOrAddResponse(operation, status.toString(), Statuses.title(status))));
    return operation;
  }

  @Override
  public void customise(OpenAPI api) {
    api.schema(ProblemSchemas.PROBLEM, ProblemSchemas.problem())
        .schema(ProblemSchemas.ENTRY, ProblemSchemas.entry());
    if (codeSchemas == null) {
      return;
    }
    // The operations are taken from the document, since functional routes have no handler method.
    List<Operation> operations =
        Stream.ofNullable(api.getPaths())
            .flatMap(paths -> paths.values().stream())
            .flatMap(path -> path.readOperations().stream())
            .toList();
    boolean problemsByDefault = !hasRenderer && !catchAllHandlers.get().applyTo(null);
    for (Operation operation : operations) {
      Map<String, Object> extensions = operation.getExtensions();
      boolean hasCatchAll = extensions != null && extensions.remove(CATCH_ALL_MARK) != null;
      if (problemsByDefault && !hasCatchAll) {
        addProblem(Set.of(), findOrAddResponse(operation, ApiResponses.DEFAULT, "Any other error"));
      }
    }
    codeSchemas.addTo(api, operations);
  }

  /**
   * A typed response admits its own codes only, and a handler that lists a code may throw a child
   * of it.
   */
  private Stream<ErrorDefinition> withAdmittedChildren(ErrorDefinition listed) {
    return codeSchemas == null
        ? Stream.of(listed)
        : Stream.concat(
            Stream.of(listed),
            registry.getDefinitions().stream().filter(kind -> kind.isA(listed.getName())));
  }

  private Stream<String> findInputCodes(Operation operation, HandlerMethod handler) {
    Stream<String> validation = InputCodes.ofValidation(handler);
    return codeSchemas != null
        ? Stream.concat(validation, InputCodes.ofConversion(operation, handler))
        : validation;
  }

  private static void addByStatus(
      ErrorDefinition definition, Map<Integer, Set<ErrorDefinition>> byStatus) {
    byStatus
        .computeIfAbsent(definition.getStatus(), status -> new LinkedHashSet<>())
        .add(definition);
  }

  private static ApiResponse findOrAddResponse(
      Operation operation, String status, String description) {
    if (operation.getResponses() == null) {
      operation.setResponses(new ApiResponses());
    }
    return operation
        .getResponses()
        .computeIfAbsent(status, absent -> new ApiResponse().description(description));
  }

  private void addProblem(Set<ErrorDefinition> definitions, ApiResponse response) {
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
