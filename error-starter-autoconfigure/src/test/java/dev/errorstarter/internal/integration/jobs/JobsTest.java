package dev.errorstarter.internal.integration.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemReportingAutoConfiguration;
import dev.errorstarter.rig.Logs;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.interceptor.AsyncUncaughtExceptionHandler;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration;
import org.springframework.boot.task.ThreadPoolTaskSchedulerCustomizer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.AsyncConfigurer;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

/**
 * What a scheduled or asynchronous method throws is reported once, unless the app has a handler.
 */
class JobsTest {

  private final List<Throwable> seen = new CopyOnWriteArrayList<>();

  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withConfiguration(
              AutoConfigurations.of(
                  TaskExecutionAutoConfiguration.class,
                  TaskSchedulingAutoConfiguration.class,
                  ErrorRegistryAutoConfiguration.class,
                  ProblemAutoConfiguration.class,
                  ProblemReportingAutoConfiguration.class))
          .withBean(SimpleMeterRegistry.class);

  @EnableScheduling
  static class Settlement {
    final AtomicInteger runs = new AtomicInteger();

    @Scheduled(fixedDelay = 10)
    void settle() throws IOException {
      if (runs.incrementAndGet() == 1) {
        throw new IOException(
            "The bank is down", new CodedException("No answer").withInfo("batch", 41));
      }
    }
  }

  @EnableAsync
  static class Mails {

    @Async
    void remind() {
      throw new ErrorWithStatusCode(404, "No such order").withInfo("orderId", 777);
    }
  }

  private static void awaitRuns(Settlement job) {
    await().pollInterval(Duration.ofMillis(10)).until(() -> job.runs.get() > 2);
  }

  @Test
  void scheduleGoesOnAndItsObservationSeesTheFailure() {
    ObservationRegistry observations = ObservationRegistry.create();
    observations
        .observationConfig()
        .observationHandler(
            new ObservationHandler<>() {
              @Override
              public boolean supportsContext(Observation.Context context) {
                return true;
              }

              @Override
              public void onError(Observation.Context context) {
                seen.add(context.getError());
              }
            });
    try (Logs logs = new Logs()) {
      runner
          .withUserConfiguration(Settlement.class)
          .withBean(
              SchedulingConfigurer.class, () -> tasks -> tasks.setObservationRegistry(observations))
          .run(
              context -> {
                awaitRuns(context.getBean(Settlement.class));

                assertThat(logs.only())
                    .startsWith("ERROR")
                    .contains(
                        "Settlement.settle failed with 500 UNKNOWN_ERROR errorId=", "batch=41");
                assertThat(seen).hasSize(1);
                assertThat(context.getBean(MeterRegistry.class).getMeters())
                    .map(meter -> meter.getId().getName())
                    .containsExactly("task.problems");
                assertThat(
                        context
                            .getBean(ThreadPoolTaskScheduler.class)
                            .submit(() -> Integer.parseInt("x")))
                    .failsWithin(Duration.ofSeconds(20));
              });
    }
  }

  @Test
  void schedulersOwnHandlerKeepsTheFailure() {
    try (Logs logs = new Logs()) {
      runner
          .withUserConfiguration(Settlement.class)
          .withBean(
              ThreadPoolTaskSchedulerCustomizer.class,
              () -> scheduler -> scheduler.setErrorHandler(seen::add))
          .run(context -> awaitRuns(context.getBean(Settlement.class)));

      assertThat(seen).hasSize(1);
      assertThat(logs.lines()).isEmpty();
    }
  }

  @Test
  void proxiedSchedulerKeepsTheFailure() {
    ThreadPoolTaskScheduler scheduler = new ThreadPoolTaskScheduler();
    scheduler.setErrorHandler(seen::add);
    ProxyFactory proxy = new ProxyFactory(scheduler);
    proxy.setProxyTargetClass(true);

    runner
        .withUserConfiguration(Settlement.class)
        .withBean(TaskScheduler.class, () -> (TaskScheduler) proxy.getProxy())
        .run(context -> awaitRuns(context.getBean(Settlement.class)));

    assertThat(seen).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void asynchronous4xxIsAWarningAlsoIfTheAppChoosesTheExecutor(boolean hasConfigurer) {
    try (Logs logs = new Logs()) {
      (hasConfigurer
              ? runner.withBean(AsyncConfigurer.class, () -> new AsyncConfigurer() {})
              : runner)
          .withUserConfiguration(Mails.class)
          .run(
              context -> {
                context.getBean(Mails.class).remind();

                await().until(() -> !logs.lines().isEmpty());
                assertThat(logs.only())
                    .startsWith("WARN")
                    .contains("Mails.remind failed with 404 NOT_FOUND errorId=", "orderId=777");
              });
    }
  }

  @Test
  void appsOwnAsyncHandlerKeepsTheFailure() {
    AsyncConfigurer own =
        new AsyncConfigurer() {
          @Override
          public AsyncUncaughtExceptionHandler getAsyncUncaughtExceptionHandler() {
            return (error, method, arguments) -> seen.add(error);
          }
        };
    try (Logs logs = new Logs()) {
      runner
          .withUserConfiguration(Mails.class)
          .withBean(AsyncConfigurer.class, () -> own)
          .run(
              context -> {
                context.getBean(Mails.class).remind();

                await().until(() -> seen.size() == 1);
                assertThat(logs.lines()).isEmpty();
              });
    }
  }
}
