package dev.errorstarter.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.MultiError;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Tag("server")
class OpenApiTest {
  private static final String CONTENT = "/content/application~1problem+json";

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void codesAppearByStatusAndRealResponsesMatchTheSchema(Server server) {
    App app = App.shared(server);
    JsonNode api = Json.read(app.get("/v3/api-docs").body());
    JsonNode responses = api.at("/paths/~1orders~1{id}/get/responses");
    assertThat(responses.propertyNames())
        .contains("200", "404", "410", "503")
        .doesNotContain("400");
    assertThat(responses.at("/404" + CONTENT + "/examples").propertyNames())
        .containsExactly("ORDER_NOT_FOUND", "NOT_FOUND");
    assertThat(responses.at("/503/headers").propertyNames()).containsExactly("Retry-After");
    assertThat(api.at("/paths/~1basket/post/responses/400" + CONTENT + "/examples").propertyNames())
        .containsExactly("VALIDATION_FAILED", "MALFORMED_BODY");
    assertThat(api.at("/paths/~1values/get/responses/400" + CONTENT + "/examples").propertyNames())
        .containsExactly("VALIDATION_FAILED");

    ObjectNode document = (ObjectNode) responses.at("/404" + CONTENT + "/schema").deepCopy();
    document.set("components", api.get("components"));
    assertThat(api.at("/components/schemas/CodedProblem/additionalProperties").asBoolean())
        .isTrue();
    assertThat(responses.has("default")).isFalse();
    // Closed here, so that a member that the schema does not know fails the test.
    Stream.of("CodedProblem", "CodedProblemEntry")
        .forEach(
            name ->
                document
                    .withObject("/components/schemas/" + name)
                    .put("additionalProperties", false));
    Schema schema = Json.schema(document);
    Stream<JsonNode> real =
        Stream.of(
                app.get("/orders/1"),
                app.get("/boom"),
                app.get("/code/BANK_BUSY"),
                app.get("/values?per_page=0", "X-Tenant: a", "Cookie: theme=b"),
                app.post("/basket", "{\"tags\": [" + "\"\",".repeat(200) + "\"\"]}"),
                app.failWith(
                    new MultiError(
                        List.of(
                            new IOException(),
                            app.bean(ErrorRegistry.class).get(1001, Map.of("orderId", 1))))))
            .map(Reply::problem);
    Stream<JsonNode> examples =
        api.findValues("examples").stream()
            .flatMap(JsonNode::valueStream)
            .map(example -> example.get("value"));
    assertThat(Stream.concat(real, examples))
        .hasSizeGreaterThan(10)
        .allSatisfy(problem -> assertThat(schema.validate(problem)).isEmpty());
    assertThat(schema.validate(Json.yaml("{type: a, title: b, status: '404', code: C}")))
        .isNotEmpty();
  }

  interface TagsApi {
    @PostMapping("/tags")
    @ErrorCodes("ORDER_NOT_FOUND")
    @ApiResponse(
        responseCode = "404",
        description = "Ours",
        content =
            @Content(
                mediaType = "application/problem+json",
                examples = @ExampleObject("{\"status\": 404}")))
    void tag(@RequestBody List<@NotBlank String> tags);
  }

  @RestController
  static class Tags implements TagsApi {
    @Override
    public void tag(List<String> tags) {}
  }

  @Test
  void whatAnInterfaceDeclaresIsKeptAndCompleted() {
    try (App app = new App(Server.TOMCAT, Tags.class, "springdoc.api-docs.version=openapi_3_0")) {
      JsonNode responses =
          Json.read(app.get("/v3/api-docs").body()).at("/paths/~1tags/post/responses");
      assertThat(responses.at("/404/description").asString()).isEqualTo("Ours");
      assertThat(responses.at("/404" + CONTENT).propertyNames())
          .containsExactlyInAnyOrder("schema", "examples");
      assertThat(responses.at("/404" + CONTENT + "/examples").propertyNames())
          .containsExactly("example", "ORDER_NOT_FOUND");
      assertThat(responses.has("400")).isTrue();
    }
  }
}
