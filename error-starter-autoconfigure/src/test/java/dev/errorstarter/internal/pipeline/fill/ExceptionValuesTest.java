package dev.errorstarter.internal.pipeline.fill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.MultiError;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;

/** Definitions read the exceptions that they list, and nothing more. */
@Tag("server")
@ExtendWith(OutputCaptureExtension.class)
class ExceptionValuesTest {

  private static Apps apps;

  record Room(int id, String doorPassword) {}

  static class ShelfFull extends RuntimeException {
    final AtomicInteger reads = new AtomicInteger();

    ShelfFull(String message, Throwable cause) {
      super(message, cause);
    }

    public int getCapacity() {
      return 40 + 1000 * reads.getAndIncrement();
    }

    public boolean isLocked() {
      return true;
    }

    public Room room() {
      return new Room(7, "SECRET");
    }

    public String getApiToken() {
      return "SECRET";
    }

    public String getOwner() {
      throw new IllegalStateException("The getter has a bug");
    }

    public String getWarehouse() {
      throw new AssertionError("No template names this");
    }
  }

  static class Definitions {
    @Bean
    ErrorDefinition shelfFull() {
      return ErrorDefinition.builder("SHELF_FULL")
          .status(409)
          .exceptions(ShelfFull.class)
          .title("Room {exception.room.id} holds {exception.capacity}")
          .detail("{exception.message}")
          .info("capacity", "{exception.capacity}")
          .info("locked", "{exception.locked}")
          .info("room", "{exception.room}")
          .info("key", "{exception.apiToken}")
          .info("owner", "of {exception.owner}")
          .info("why", "{exception.cause}")
          .build();
    }

    @Bean
    ErrorRegistryCustomizer jdkExceptions() {
      return errors ->
          errors.override(
              ErrorDefinition.builder("NOT_FOUND")
                  .detail("{exception.message}")
                  .exceptions(NoSuchElementException.class, IllegalArgumentException.class)
                  .build());
    }
  }

  @BeforeAll
  static void start() {
    apps = new Apps(server -> List.of(Definitions.class));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource
  void namedGettersAreReadOnceKeepTheirTypeAndAreMasked(Server server) {
    ShelfFull full = new ShelfFull("Shelf {3} is full", null) {};
    try (Logs logs = new Logs()) {
      apps.on(server)
          .failWith(new IllegalStateException("SECRET", full))
          .is(
              409,
              "{title: Room 7 holds 40, detail: 'Shelf {3} is full', info: {capacity: 40, locked: true, room: {id: 7, doorPassword: '***'}, key: '***'}}");

      assertThat(full.reads).hasValue(1);
      assertThat(logs.lines())
          .hasSize(2)
          .last()
          .asString()
          .contains("{exception.owner}", "The getter has a bug");
    }
  }

  @ParameterizedTest
  @EnumSource
  void messageThatIsMissingOrRepeatsACauseGivesNoDetail(Server server) {
    Throwable cause = new IOException("SECRET");
    Throwable parser = new NumberFormatException("For input string: SECRET");

    for (Throwable error :
        List.of(
            new ShelfFull(null, null),
            new ShelfFull(cause.toString(), cause),
            new ShelfFull("Bad: " + parser.getMessage(), parser))) {
      apps.on(server).failWith(error).is(409, "detail: null");
    }
    apps.on(server)
        .failWith(new ShelfFull("Full, password=hunter2", null))
        .is(409, "detail: 'Full, password=***'");
  }

  @ParameterizedTest
  @EnumSource
  void jdkMessageIsSentOnlyIfItWasItselfThrown(Server server) {
    App app = apps.on(server);

    app.failWith(new NoSuchElementException("No owner")).is(404, "detail: No owner");
    app.failWith(new CompletionException(new NoSuchElementException("No owner")))
        .is(404, "detail: No owner");
    app.failWith(new MultiError(List.of(new NoSuchElementException("No owner"))))
        .is(404, "/errors/0/detail: No owner");
    app.failWith(new IllegalStateException("x", new NoSuchElementException("SECRET")))
        .is(404, "detail: null");
    app.failWith(new NumberFormatException("SECRET")).is(404, "detail: null");
    app.get("/nowhere").is(404, "detail: null");
    app.get("/code/NOT_FOUND").is(404, "detail: null");
  }

  @Test
  void startWarnsOfAGetterThatNoListedClassHas(CapturedOutput output) {
    assertThat(output.getAll().lines().filter(line -> line.contains("none of its exceptions")))
        .hasSize(Server.values().length)
        .allSatisfy(line -> assertThat(line).contains("WARN", "SHELF_FULL uses {exception.cause}"));
  }

  @Test
  void catalogHasTheTypeOfTheGetter() {
    String page =
        apps.on(Server.TOMCAT).get("/problems/shelf-full", "Accept: application/json").body();

    assertThat(Json.read(page).at("/infoTypes/capacity").asString()).isEqualTo("integer");
    assertThat(Json.read(page).get("infoTypes").toString()).doesNotContain("exception.");
  }
}
