package dev.errorstarter.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.problem.Problems;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;

/** A hook that hands its own failure to {@link Problems} is not called without end. */
@Tag("server")
class HooksThatReportTest {

  static class FailingHooks {
    @Bean
    ErrorListener pager(Problems problems) {
      return (problem, request) -> problems.report(new IOException("no pager"));
    }

    @Bean
    ProblemCustomizer region(Problems problems) {
      return (problem, request) -> problems.report(new IOException("no region"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachFailureIsLoggedAndTheClientIsAnswered(Server server) {
    try (App app = new App(server, FailingHooks.class);
        Logs logs = new Logs()) {
      app.get("/boom").is(500, "code: UNKNOWN_ERROR");
      // Both hooks fail for the request, and both fail once more for each of those two failures.
      assertThat(logs.lines()).hasSize(7).noneMatch(line -> line.contains("StackOverflowError"));
      assertThat(logs.lines()).filteredOn(line -> line.contains("no pager")).hasSize(3);
    }
  }
}
