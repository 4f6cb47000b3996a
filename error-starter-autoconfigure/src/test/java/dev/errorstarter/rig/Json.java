package dev.errorstarter.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Reads and checks JSON. */
public final class Json {
  private static final JsonMapper STRICT =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  private static final Schema RFC_9457 = schema(read(resource("rfc9457.schema.json")));

  private Json() {}

  public static JsonNode read(String json) {
    return STRICT.readTree(json);
  }

  public static JsonNode yaml(String yaml) {
    return YAMLMapper.shared().readTree(yaml);
  }

  public static Schema schema(JsonNode schema) {
    return SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry ->
                registry.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()))
        .getSchema(schema);
  }

  /** Reads a body that must follow the RFC, with no member null or repeated. */
  public static JsonNode validProblem(String body) {
    JsonNode problem = read(body);
    assertThat(RFC_9457.validate(problem)).as(body).isEmpty();
    assertThat(problem.propertyNames()).contains("type", "title", "status", "code");
    assertThat(problem.values()).noneMatch(JsonNode::isNull);
    assertThat(problem.has("errorId"))
        .as("errorId in %s", body)
        .isEqualTo(problem.get("status").intValue() >= 500);
    return problem;
  }

  /** A name that begins with a slash is a pointer; a null means "absent". */
  public static void assertMembers(JsonNode actual, JsonNode expected) {
    expected
        .properties()
        .forEach(
            member -> {
              String name = member.getKey();
              JsonNode found = actual.at(name.startsWith("/") ? name : "/" + name);
              assertThat((Object) (found.isMissingNode() ? null : found))
                  .as("%s in %s", name, actual)
                  .isEqualTo(member.getValue().isNull() ? null : member.getValue());
            });
  }

  public static String resource(String name) {
    try {
      return new ClassPathResource(name).getContentAsString(UTF_8);
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }
}
