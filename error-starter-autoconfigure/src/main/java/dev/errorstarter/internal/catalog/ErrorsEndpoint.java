package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.text.MaskedValues;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;

/** Shows operators each definition in full, and where it came from. */
@Endpoint(id = "errors")
public class ErrorsEndpoint {
  private final ErrorRegistry registry;
  private final DefinitionLoader loader;
  private final ProblemSettings settings;

  public ErrorsEndpoint(ErrorRegistry registry, DefinitionLoader loader, ProblemSettings settings) {
    this.registry = registry;
    this.loader = loader;
    this.settings = settings;
  }

  @ReadOperation
  public Map<String, Object> definitions() {
    Map<String, Object> all = new LinkedHashMap<>();
    registry
        .getDefinitions()
        .forEach(definition -> all.put(definition.getName(), describe(definition)));
    return requireNonNull(OperationResponseBody.of(Map.<String, Object>of("definitions", all)));
  }

  @ReadOperation
  public @Nullable Map<String, @Nullable Object> definition(@Selector String code) {
    ErrorDefinition definition = registry.find(code).orElse(null);
    return definition != null ? describe(definition) : null;
  }

  private Map<String, @Nullable Object> describe(ErrorDefinition definition) {
    Map<String, String> required = new LinkedHashMap<>();
    definition.getRequiredInfo().forEach((key, type) -> required.put(key, type.getName()));
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("code", definition.getCode());
    keys.put("status", definition.getStatus());
    keys.put("errno", definition.getErrno());
    keys.put("type", settings.types().of(definition).toString());
    keys.put("title", definition.getTitle());
    keys.put("detail", definition.getDetail());
    keys.put("description", definition.getDescription());
    keys.put("parent", definition.getParent());
    keys.put("info", MaskedValues.of(definition.getInfo(), settings.secrets()));
    keys.put("requiredInfo", required);
    keys.put("exceptions", definition.getExceptions().stream().map(Class::getName).toList());
    keys.put(
        "constraints", definition.getConstraints().isEmpty() ? null : definition.getConstraints());
    keys.put("expected", definition.isExpected());
    keys.put("transient", definition.isTransient());
    keys.put("retryAfter", Objects.toString(definition.getRetryAfter(), null));
    keys.put("logLevel", Objects.toString(definition.getLogLevel(), null));
    keys.put("origins", loader.originsOf(definition));
    keys.values().removeIf(Objects::isNull);
    return keys;
  }
}
