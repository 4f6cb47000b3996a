package dev.errorstarter.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemReportingAutoConfiguration;
import dev.errorstarter.autoconfigure.RemoteErrorAutoConfiguration;
import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.problem.Problems;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClientException;
import reactor.core.publisher.Hooks;

/** Failures that the app catches and reports itself. */
@Tag("server")
class ProblemsTest {

  private final ApplicationContextRunner noServer =
      new ApplicationContextRunner()
          .withConfiguration(
              AutoConfigurations.of(
                  ErrorRegistryAutoConfiguration.class,
                  ProblemAutoConfiguration.class,
                  ProblemReportingAutoConfiguration.class));

  @RestController
  record Batch(Problems problems, ErrorRegistry errors) {
    @GetMapping("/batch")
    List<ProblemDetail> batch() {
      return List.of(
          problems.report(errors.get("ORDER_NOT_FOUND", Map.of("orderId", 7))),
          problems.report(new IllegalStateException("broken")));
    }
  }

  @Test
  void jobWithoutAServerIsMaskedCustomizedLoggedAndCounted() {
    MeterRegistry meters = new SimpleMeterRegistry();
    noServer
        .withBean(MeterRegistry.class, () -> meters)
        .withBean(
            ProblemCustomizer.class,
            () -> (problem, request) -> problem.setProperty("region", "eu"))
        .run(
            context -> {
              try (Logs logs = new Logs()) {
                ProblemDetail problem =
                    context
                        .getBean(Problems.class)
                        .report(
                            new ErrorWithStatusCode(503, "No bank")
                                .withInfo("token", "t")
                                .withPrivateInfo("shard", 3));

                assertThat(problem.getStatus()).isEqualTo(503);
                assertThat(problem.getInstance()).isNull();
                assertThat(problem.getProperties())
                    .containsEntry("info", Map.of("token", "***"))
                    .containsEntry("region", "eu");
                assertThat(logs.only())
                    .contains(
                        " A task failed with 503 SERVICE_UNAVAILABLE errorId="
                            + problem.getProperties().get("errorId"),
                        "shard=3");
                assertThat(meters.get("task.problems").counter().count()).isEqualTo(1);
              }
            });
  }

  @Test
  void problemIsCutToTheSizeLimit() {
    noServer
        .withPropertyValues("errors.limits.body-size=1KB")
        .run(
            context -> {
              ProblemDetail problem =
                  context
                      .getBean(Problems.class)
                      .report(
                          new ErrorWithStatusCode(409, "d".repeat(900))
                              .withInfo("text", "i".repeat(900)));

              assertThat(problem.getProperties()).containsEntry("truncated", true);
              assertThat(problem.getDetail().length() + problem.getProperties().toString().length())
                  .isLessThan(1024);
            });
  }

  @Test
  void failureThatAHookReportsIsClassifiedLikeAnyOther() {
    record Audit(Problems problems, List<Integer> statuses) implements ErrorListener {
      @Override
      public void onError(ProblemDetail problem, FailedRequest request) {
        statuses.add(
            problems.report(new RestClientException("The audit service is down")).getStatus());
      }
    }
    List<Integer> statuses = new ArrayList<>();
    noServer
        .withConfiguration(AutoConfigurations.of(RemoteErrorAutoConfiguration.class))
        .withInitializer(
            context ->
                ((GenericApplicationContext) context)
                    .registerBean(
                        Audit.class, () -> new Audit(context.getBean(Problems.class), statuses)))
        .run(context -> context.getBean(Problems.class).report(new IOException()));

    assertThat(statuses).containsExactly(502);
  }

  @Test
  void hookMayDependOnTheBean() {
    record Audit(Problems problems) implements ErrorListener {
      @Override
      public void onError(ProblemDetail problem, FailedRequest request) {}
    }
    noServer
        .withBean(Audit.class)
        .run(
            context ->
                assertThat(
                        context
                            .getBean(Audit.class)
                            .problems()
                            .report(new IOException())
                            .getStatus())
                    .isEqualTo(500));
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void requestLendsItsPathLanguageAndTraceAndStaysASuccess(Server server) {
    // What the property does, through a module of Boot's that these tests lack.
    Hooks.enableAutomaticContextPropagation();
    try (App app = new App(server, Batch.class, "spring.reactor.context-propagation=auto");
        Logs logs = new Logs()) {
      String trace = "0af7651916cd43dd8448eb211c80319c";
      Reply reply =
          app.get(
              "/batch", "Accept-Language: fr", "traceparent: 00-" + trace + "-b7ad6b7169203331-01");

      assertThat(reply.status()).isEqualTo(200);
      Json.assertMembers(
          Json.read(reply.body()).get(0),
          Json.yaml("{instance: /batch, title: Commande introuvable, traceId: '" + trace + "'}"));
      assertThat(logs.lines())
          .hasSize(2)
          .first()
          .asString()
          .startsWith("DEBUG A task in GET /batch failed with 404");
      await()
          .untilAsserted(
              () ->
                  assertThat(app.bean(MeterRegistry.class).find("http.server.requests").timers())
                      .extracting(timer -> timer.getId().getTag("exception"))
                      .containsExactly("none"));
    } finally {
      Hooks.disableAutomaticContextPropagation();
    }
  }
}
