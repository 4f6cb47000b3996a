package dev.errorstarter.internal.integration.jobs;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.concurrent.ConcurrentTaskScheduler;
import org.springframework.scheduling.concurrent.SimpleAsyncTaskScheduler;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;
import org.springframework.scheduling.config.TaskSchedulerRouter;

/**
 * Reports what a {@code @Scheduled} method throws, unless the app has an error handler for that. A
 * handler of ours on the scheduler would not learn the method's name, and would take the failures
 * out of the futures of the app's other tasks.
 */
public final class ScheduledFailures implements SchedulingConfigurer {

  /** The schedulers of which it can be told whether they have an error handler. */
  public static final List<Class<?>> KNOWN_SCHEDULERS =
      List.of(
          ThreadPoolTaskScheduler.class,
          SimpleAsyncTaskScheduler.class,
          ConcurrentTaskScheduler.class);

  private final JobReporter reporter;
  private final Iterable<TaskScheduler> schedulers;

  ScheduledFailures(JobReporter reporter, Iterable<TaskScheduler> schedulers) {
    this.reporter = reporter;
    this.schedulers = schedulers;
  }

  @Override
  public void configureTasks(ScheduledTaskRegistrar tasks) {
    TaskScheduler scheduler = tasks.getScheduler();
    // Spring's router picks one of the beans for each task.
    Stream<TaskScheduler> used =
        scheduler instanceof TaskSchedulerRouter
            ? StreamSupport.stream(schedulers.spliterator(), false)
            : Stream.ofNullable(scheduler);
    if (scheduler != null && used.allMatch(ScheduledFailures::lacksErrorHandler)) {
      tasks.setTaskScheduler(new ReportingScheduler(scheduler, reporter));
    }
  }

  /**
   * The field has no getter. Where it cannot be read, the failures stay with the scheduler. A proxy
   * has no fields of its own, and may need to know the task, as one that locks it does.
   */
  private static boolean lacksErrorHandler(TaskScheduler scheduler) {
    DirectFieldAccessor fields = new DirectFieldAccessor(scheduler);
    return KNOWN_SCHEDULERS.stream().anyMatch(type -> type.isInstance(scheduler))
        && !AopUtils.isAopProxy(scheduler)
        && fields.isReadableProperty("errorHandler")
        && fields.getPropertyValue("errorHandler") == null;
  }
}
