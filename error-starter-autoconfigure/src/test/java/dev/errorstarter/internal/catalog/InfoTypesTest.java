package dev.errorstarter.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.rig.Json;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class InfoTypesTest {
  record Sku(@JsonValue String text) {}

  record Box(int width) {}

  static class Tree extends ArrayList<Tree> {
    private static final long serialVersionUID = 1L;
  }

  interface Parameters {
    ErrorWithStatusCode odd(
        long id,
        BigDecimal price,
        boolean open,
        DayOfWeek day,
        UUID key,
        Instant at,
        Year year,
        OptionalInt days,
        Stream<Long> serials,
        Duration delay,
        byte[] bytes,
        List<Sku> skus,
        List<List<int[]>> grid,
        Optional<Integer> maybe,
        Map<String, ?> more,
        Box box,
        Tree tree,
        Serializable anything,
        int pin,
        int narrow,
        List<Long> ids);
  }

  @Test
  void keysHaveTheTypesThatJsonGivesThem() {
    ErrorDefinition definition =
        ErrorDefinition.builder("ODD")
            .detail("{text} {box.width}")
            .requiredInfo("narrow", Number.class)
            .requiredInfo("ids", List.class)
            .build();
    ErrorRegistry registry = ErrorRegistry.local().register(definition);
    Catalog catalog =
        new Catalog(
            "",
            new ProblemExamples(
                registry,
                ProblemSettings.DEFAULT,
                new ValueMapper(JsonLibraries::onClassPath, Secrets.DEFAULT),
                new InfoTypes(Set.of(Parameters.class), registry, Secrets.DEFAULT)));
    JsonNode entry = Json.read(catalog.toJson()).at("/errors/0");

    assertThat((Object) entry.get("infoTypes"))
        .isEqualTo(
            Json.yaml(
                """
                {id: integer, price: number, open: boolean, day: string, key: string, at: string,
                 delay: string, bytes: string, skus: array of string, grid: array of array of array of integer,
                 maybe: integer, more: object, box: object, tree: array, pin: string,
                 year: integer, days: integer, serials: array of integer, narrow: number, ids: array of integer}"""));
    assertThat(entry.get("infoKeys").valueStream().map(JsonNode::asString))
        .startsWith("narrow", "ids", "text", "anything", "at")
        .doesNotContain("box.width");
    Json.assertMembers(
        entry.at("/example/info"),
        Json.yaml("{id: 1, open: true, day: MONDAY, skus: [], text: <text>, pin: '***'}"));
  }
}
