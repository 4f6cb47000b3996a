package dev.errorstarter.internal.integration.jobs;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ScheduledFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.SchedulingAwareRunnable;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.Trigger;

/** Hands each task to a scheduler so that its failure is reported, and goes no further. */
record ReportingScheduler(TaskScheduler scheduler, JobReporter reporter) implements TaskScheduler {

  @Override
  public Clock getClock() {
    return scheduler.getClock();
  }

  @Override
  public @Nullable ScheduledFuture<?> schedule(Runnable task, Trigger trigger) {
    return scheduler.schedule(new Job(task, reporter), trigger);
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, Instant start) {
    return scheduler.schedule(new Job(task, reporter), start);
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, Instant start, Duration period) {
    return scheduler.scheduleAtFixedRate(new Job(task, reporter), start, period);
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, Duration period) {
    return scheduler.scheduleAtFixedRate(new Job(task, reporter), period);
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, Instant start, Duration delay) {
    return scheduler.scheduleWithFixedDelay(new Job(task, reporter), start, delay);
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, Duration delay) {
    return scheduler.scheduleWithFixedDelay(new Job(task, reporter), delay);
  }

  /**
   * Spring's observation runs inside the task, so it has seen the failure by the time that it is
   * caught here.
   */
  private record Job(Runnable task, JobReporter reporter) implements SchedulingAwareRunnable {

    @Override
    public void run() {
      try {
        task.run();
      } catch (Throwable error) {
        reporter.report(task.toString(), error);
      }
    }

    @Override
    public boolean isLongLived() {
      return task instanceof SchedulingAwareRunnable aware && aware.isLongLived();
    }

    @Override
    public @Nullable String getQualifier() {
      return task instanceof SchedulingAwareRunnable aware ? aware.getQualifier() : null;
    }

    @Override
    public String toString() {
      return task.toString();
    }
  }
}
