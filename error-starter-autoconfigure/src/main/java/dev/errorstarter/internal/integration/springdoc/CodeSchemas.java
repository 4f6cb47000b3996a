package dev.errorstarter.internal.integration.springdoc;

import static org.springframework.http.MediaType.APPLICATION_PROBLEM_JSON_VALUE;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.catalog.InfoKey;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Members;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;
import org.springframework.util.StringUtils;

/**
 * Gives each code that an operation of the document lists a schema of its own, and each response
 * the choice between the schemas of its codes.
 */
public record CodeSchemas(ErrorRegistry registry, ProblemSettings settings, InfoTypes infoTypes) {
  private static final String SHARED_SCHEMA =
      Components.COMPONENTS_SCHEMAS_REF + ProblemSchemas.PROBLEM;
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9]");

  /** Runs on the finished document, where the names that the app's own schemas take are known. */
  void addTo(OpenAPI api, List<Operation> operations) {
    Map<String, String> names = new HashMap<>();
    Function<ErrorDefinition, String> nameOf =
        definition ->
            names.computeIfAbsent(definition.getName(), absent -> addSchema(definition, api));
    for (Operation operation : operations) {
      if (operation.getResponses() == null) {
        continue;
      }
      operation
          .getResponses()
          .forEach(
              (status, response) -> {
                if (response.getContent() != null) {
                  restrictToListedCodes(
                      status, response.getContent().get(APPLICATION_PROBLEM_JSON_VALUE), nameOf);
                }
              });
    }
  }

  /** Learns the codes of a response from its examples, each of which is named by its code. */
  private void restrictToListedCodes(
      String status, @Nullable MediaType problem, Function<ErrorDefinition, String> nameOf) {
    if (problem == null
        || problem.getExamples() == null
        || problem.getSchema() == null
        || !SHARED_SCHEMA.equals(problem.getSchema().get$ref())) {
      return;
    }
    Schema<Object> choice = new Schema<>();
    choice.setDiscriminator(new Discriminator().propertyName(Members.CODE));
    for (String code : problem.getExamples().keySet()) {
      ErrorDefinition definition = registry.find(code).orElse(null);
      if (definition != null
          && code.equals(definition.getCode())
          // Built-in definitions of several statuses may share a code.
          && (status.equals(String.valueOf(definition.getStatus()))
              || isRespelledBuiltIn(definition))) {
        Schema<Object> one = ProblemSchemas.reference(nameOf.apply(definition));
        choice.addOneOfItem(one);
        choice.getDiscriminator().mapping(code, one.get$ref());
        problem.setSchema(choice.getOneOf().size() == 1 ? one : choice);
      }
    }
  }

  /**
   * Repeats the members of the shared schema, because generators disagree on what it means to
   * override one in {@code allOf}.
   */
  private String addSchema(ErrorDefinition definition, OpenAPI api) {
    Schema<Object> code = ProblemSchemas.of("string", "The code to program against.");
    code.addEnumItemObject(definition.getCode());
    Schema<Object> info = ProblemSchemas.info();
    Schema<Object> schema = ProblemSchemas.problem();
    schema.setDescription(definition.getDescription());
    schema.addProperty(Members.CODE, code);
    schema.addProperty(Members.INFO, info);
    for (InfoKey key : infoTypes.of(definition)) {
      boolean nested =
          !settings.flattenInfo()
              || Members.STANDARD.contains(key.name())
              || Members.ADDED.contains(key.name());
      Schema<Object> holder = nested ? info : schema;
      holder.addProperty(key.name(), schemaOf(key.type(), api));
      if (key.always()) {
        holder.addRequiredItem(key.name());
      }
    }
    if (info.getRequired() != null) {
      schema.addRequiredItem(Members.INFO);
    }
    String name = pascalCaseName(definition) + "Problem";
    while (api.getComponents().getSchemas().containsKey(name)) {
      name = "Coded" + name;
    }
    api.schema(name, schema);
    return name;
  }

  /** Leaves a Java type to springdoc, so that it looks as it does in the app's other responses. */
  private static Schema<?> schemaOf(Type type, OpenAPI api) {
    SpecVersion version = api.getOpenapi().startsWith("3.0") ? SpecVersion.V30 : SpecVersion.V31;
    Schema<?> schema =
        type == Object.class
            ? null
            : SpringDocAnnotationsUtils.extractSchema(
                api.getComponents(), type, null, null, version);
    return schema != null ? schema : new Schema<>();
  }

  private static boolean isRespelledBuiltIn(ErrorDefinition definition) {
    return Codes.isBuiltIn(definition.getName())
        && !definition.getName().equals(definition.getCode());
  }

  private static String pascalCaseName(ErrorDefinition definition) {
    String words =
        Arrays.stream(StringUtils.tokenizeToStringArray(Codes.kebab(definition.getName()), "-"))
            .map(StringUtils::capitalize)
            .collect(Collectors.joining());
    return NOT_IN_A_NAME
        .matcher(words)
        .replaceAll(letter -> "U%04X".formatted(letter.group().codePointAt(0)));
  }
}
