package dev.errorstarter.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.MultiError;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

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
}
