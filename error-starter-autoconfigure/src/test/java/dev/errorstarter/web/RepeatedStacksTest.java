package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A stack is left out of the log only if that same stack is there already. */
@Tag("server")
class RepeatedStacksTest {
  @ParameterizedTest
  @EnumSource
  void failuresThatDifferOnlyFarDownTheStackAreEachPrinted(Server server) {
    App app = App.shared(server);
    try (Logs logs = new Logs()) {
      for (String controller : List.of("Customers", "Invoices", "Invoices")) {
        app.failWith(thrownInALibraryFor(controller + server));
      }
      assertThat(logs.lines())
          .satisfiesExactly(
              first -> assertThat(first).contains("at shop.Customers"),
              other -> assertThat(other).contains("at shop.Invoices"),
              repeated ->
                  assertThat(repeated).contains("(same stack as ").doesNotContain("at shop."));
    }
  }

  private static Throwable thrownInALibraryFor(String controller) {
    StackTraceElement[] frames = new StackTraceElement[80];
    Arrays.setAll(
        frames,
        depth ->
            new StackTraceElement(
                depth < 79 ? "orm.Session" : "shop." + controller, "save", null, depth));
    Throwable error = new IllegalStateException("duplicate key");
    error.setStackTrace(frames);
    return error;
  }
}
