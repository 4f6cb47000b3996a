package dev.errorstarter.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Server;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Tag("server")
class TypedOpenApiTest {
  private static final String SCHEMA = "/content/application~1problem+json/schema";

  record Shelf(String aisle) {}

  /** Takes the name that the schema of SOLD_OUT would get. */
  record SoldOutProblem(String ours) {}

  @ErrorInterface
  interface StockErrors {
    ErrorWithStatusCode soldOut(
        int left,
        int tokenCount,
        Shelf shelf,
        DayOfWeek day,
        List<String> skus,
        String status,
        @ErrorInterface.Private String clerk);
  }

  @RestController
  static class Stock {
    @Autowired StockErrors errors;

    @Bean
    static StockErrors stockErrors(ErrorRegistry registry) {
      return registry.implement(StockErrors.class);
    }

    @GetMapping("/stock/{left}")
    @ErrorCodes({"SOLD_OUT", "BAD_STATE", "DECLINED", "ÉCHEC"})
    SoldOutProblem take(@PathVariable int left) {
      throw left == 0
          ? errors.soldOut(left, 3, null, null, null, null, null)
          : errors.soldOut(
              left, 3, new Shelf("A"), DayOfWeek.MONDAY, List.of("POT"), "gone", "Kim");
    }

    @GetMapping("/stock/named/{name}")
    @ErrorCodes("BAD_STATE")
    @ApiResponse(
        responseCode = "409",
        content =
            @Content(
                mediaType = "application/problem+json",
                schema = @io.swagger.v3.oas.annotations.media.Schema(implementation = Shelf.class)))
    void named(@PathVariable String name, @RequestParam(required = false) String note) {}

    @GetMapping("/stock/search")
    void search(@RequestParam String text) {}
  }

  @ParameterizedTest
  @CsvSource({"TOMCAT, false", "NETTY, true"})
  void realResponsesAndExamplesMatchTheSchemaOfTheirCode(Server server, boolean flat) {
    try (App app = start(server, "errors.response.flatten-info=" + flat)) {
      JsonNode api = Json.read(app.get("/v3/api-docs").body());
      JsonNode responses = api.at("/paths/~1stock~1{left}/get/responses");
      assertThat(responses.propertyNames())
          .containsExactlyInAnyOrder("200", "400", "402", "409", "422", "default");
      Json.assertMembers(
          responses.at("/409" + SCHEMA + "/discriminator"),
          Json.yaml(
              """
              {propertyName: code, /mapping/SOLD_OUT: '#/components/schemas/CodedSoldOutProblem',
               /mapping/BAD_STATE: '#/components/schemas/BadStateProblem'}"""));
      Json.assertMembers(
          api.at("/components/schemas"),
          Json.yaml(
              """
              {/SoldOutProblem/properties/ours/type: string, /DeclinedProblem/properties/code/enum: [PAY-001],
               /U00C9checProblem/properties/code/enum: [ÉCHEC], GoneProblem: null,
               LoginFailedProblem: null}"""));

      assertThat(api.toString()).doesNotContain("clerk");

      Schema conflict = schema(api, responses.get("409"));
      for (String path : List.of("/stock/0", "/stock/2", "/code/BAD_STATE")) {
        assertThat(conflict.validate(app.get(path).problem())).as(path).isEmpty();
      }
      String real = app.get("/stock/2").body();
      Map.of(
              "\"left\":2",
              "\"left\":\"2\"",
              "\"left\"",
              "\"rest\"",
              "\"A\"",
              "1",
              "\"POT\"",
              "1",
              "MONDAY",
              "SOON",
              "SOLD_OUT",
              "SOLD",
              "\"gone\"",
              "1")
          .forEach(
              (right, wrong) ->
                  assertThat(conflict.validate(Json.read(real.replace(right, wrong))))
                      .as(wrong)
                      .isNotEmpty());
      assertThat(schema(api, responses.get("400")).validate(app.get("/stock/x").problem()))
          .isEmpty();
      assertThat(schema(api, responses.get("default")).validate(app.get("/boom").problem()))
          .isEmpty();
      for (String status : List.of("400", "402", "409")) {
        assertThat(responses.get(status).findValues("value"))
            .isNotEmpty()
            .allSatisfy(
                example ->
                    assertThat(schema(api, responses.get(status)).validate(example)).isEmpty());
      }

      JsonNode named = api.at("/paths/~1stock~1named~1{name}/get/responses");
      assertThat(named.has("400")).as("text cannot be wrong").isFalse();
      assertThat(named.at("/409" + SCHEMA + "/$ref").asString()).endsWith("/Shelf");
      assertThat(
              api.at("/paths/~1stock~1search/get/responses/400" + SCHEMA + "/discriminator/mapping")
                  .propertyNames())
          .containsExactly("VALIDATION_FAILED", "BAD_REQUEST");
    }
  }

  @Test
  void versionThreeZeroIsTypedTooAndTheSameEachTime() {
    try (App app =
        start(
            Server.TOMCAT,
            "springdoc.api-docs.version=openapi_3_0",
            "springdoc.cache.disabled=true")) {
      JsonNode schemas = Json.read(app.get("/v3/api-docs").body()).at("/components/schemas");
      Json.assertMembers(
          schemas.at("/CodedSoldOutProblem/properties/info/properties"),
          Json.yaml(
              """
              {left: {type: integer, format: int32}, skus: {type: array, items: {type: string}},
               /shelf/$ref: '#/components/schemas/Shelf'}"""));
      assertThat((Object) Json.read(app.get("/v3/api-docs").body()).at("/components/schemas"))
          .isEqualTo(schemas);
    }
  }

  private static App start(Server server, String... more) {
    return new App(
        server,
        Stream.concat(
                Stream.of(
                    Stock.class,
                    "errors.openapi.typed=true",
                    "errors.definitions.SOLD_OUT.status=409",
                    "errors.definitions.SOLD_OUT.required-info=left:Integer",
                    "errors.definitions[ÉCHEC].status=422"),
                Stream.of(more))
            .toArray());
  }

  private static Schema schema(JsonNode api, JsonNode response) {
    ObjectNode document = (ObjectNode) response.at(SCHEMA).deepCopy();
    return Json.schema(document.set("components", api.get("components")));
  }
}
