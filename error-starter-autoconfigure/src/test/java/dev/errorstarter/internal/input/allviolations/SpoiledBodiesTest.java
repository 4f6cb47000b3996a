package dev.errorstarter.internal.input.allviolations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.OpenApps;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Whichever places of a valid body are spoiled, the response names exactly those. */
@Tag("server")
class SpoiledBodiesTest {
  private static List<App> apps;

  record Line(
      @NotBlank String sku,
      @JsonProperty("unit_count") @Positive int count,
      @NotNull DayOfWeek day) {}

  static class Customer {
    @NotNull public UUID id;
    @NotNull @Email public String email;
    public boolean member;
  }

  record Order(
      @NotNull LocalDate due,
      @NotNull @Valid Customer customer,
      @NotNull List<@NotNull @Valid Line> lines,
      Map<String, @NotNull @Positive Long> stock) {}

  @RestController
  static class Desk {
    @PostMapping("/order")
    void order(@Valid @RequestBody Order order) {}
  }

  @BeforeContainer
  static void start() {
    apps =
        Stream.of(Server.TOMCAT, Server.NETTY)
            .map(server -> OpenApps.start(server, Desk.class, "errors.input.all-violations=true"))
            .toList();
  }

  @AfterContainer
  static void stop() {
    apps.forEach(App::close);
  }

  @Property(seed = "25", tries = 150)
  void responseNamesExactlyTheSpoiledPlaces(@ForAll Random random) {
    Spoiler spoiler = new Spoiler(random, random.nextDouble() * 0.7, new ArrayList<>());
    String body = spoiler.order();
    for (App app : apps) {
      Reply reply = app.post("/order", body);
      assertThat(reply.status() == 200 ? List.<String>of() : AllViolationsTest.violationsOf(reply))
          .as(body)
          .containsExactlyInAnyOrderElementsOf(spoiler.expected());
    }
  }

  /** Writes an order with its members in any order, and notes each place that it spoils. */
  private record Spoiler(Random random, double rate, List<String> expected) {
    String order() {
      String lines =
          IntStream.range(0, random.nextInt(5))
              .mapToObj(index -> line("lines/" + index))
              .collect(Collectors.joining(", ", "\"lines\": [", "]"));
      return object(
          member("due", "\"2030-01-02\"", "\"soon\" TYPE_MISMATCH", "null NOT_NULL"),
          "\"customer\":"
              + object(
                  member(
                      "customer/id",
                      "\"" + new UUID(1, 2) + "\"",
                      "\"x\" TYPE_MISMATCH",
                      "null NOT_NULL"),
                  member(
                      "customer/email",
                      "\"a@example.com\"",
                      "{\"a\":[1]} TYPE_MISMATCH",
                      "\"a\" EMAIL"),
                  member("customer/member", "true", "\"maybe\" TYPE_MISMATCH", "null REQUIRED")),
          lines,
          "\"stock\":" + object(member("stock/tea", "3", "false TYPE_MISMATCH", "0 POSITIVE")));
    }

    private String line(String path) {
      if (random.nextDouble() < rate / 3) {
        expected.add(path + " TYPE_MISMATCH");
        return "7";
      }
      return object(
          member(path + "/sku", "\"thé\"", "[] TYPE_MISMATCH", "\"\" NOT_BLANK"),
          member(
              path + "/unit_count",
              "2",
              "\"two\" TYPE_MISMATCH",
              "3000000000 TYPE_MISMATCH",
              "0 POSITIVE",
              "null REQUIRED"),
          member(path + "/day", "\"MONDAY\"", "\"someday\" TYPE_MISMATCH", "null NOT_NULL"));
    }

    /** Each mistake is a JSON value, a space, and the code that it must get. */
    private String member(String path, String good, String... mistakes) {
      String value = good;
      if (random.nextDouble() < rate) {
        String[] mistake = mistakes[random.nextInt(mistakes.length)].split(" ", 2);
        value = mistake[0];
        expected.add(path + " " + mistake[1]);
      }
      return "\"" + path.substring(path.lastIndexOf('/') + 1) + "\": " + value;
    }

    private String object(String... members) {
      List<String> shuffled = new ArrayList<>(List.of(members));
      Collections.shuffle(shuffled, random);
      return "{" + String.join(random.nextBoolean() ? "," : " ,\n", shuffled) + "}";
    }
  }
}
