package dev.errorstarter.internal.integration.micrometer;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.report.Reporter;
import dev.errorstarter.internal.wire.Members;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Counts failed requests, and apart from them failed tasks, by code and status. */
public final class MeterReporter implements Reporter {

  /** Codes that are not registered may come from anywhere, so only this many get a tag. */
  private static final int MAX_UNREGISTERED_CODES = 100;

  private record Key(String code, int status, boolean isRequest) {}

  private final @Nullable MeterRegistry meters;
  private final ErrorRegistry errors;
  private final Map<Key, Counter> counters = new ConcurrentHashMap<>();
  private final Set<String> unregistered = new HashSet<>();

  public MeterReporter(@Nullable MeterRegistry meters, ErrorRegistry errors) {
    this.meters = meters;
    this.errors = errors;
  }

  @Override
  public void report(Problem problem) {
    MeterRegistry registry = meters;
    if (registry == null) {
      return;
    }
    Key key = new Key(problem.code(), problem.status(), problem.decision().context().hasClient());
    Counter counter = counters.get(key);
    if (counter == null) {
      counter =
          counters.computeIfAbsent(
              admitsAsTag(key.code) ? key : new Key("OTHER", key.status, key.isRequest),
              tags ->
                  Counter.builder(tags.isRequest ? "http.server.problems" : "task.problems")
                      .description(
                          tags.isRequest
                              ? "Requests that were answered with a problem"
                              : "Failures outside a request")
                      .tags(Members.CODE, tags.code, Members.STATUS, Integer.toString(tags.status))
                      .register(registry));
    }
    counter.increment();
  }

  private synchronized boolean admitsAsTag(String code) {
    return errors.find(code).isPresent()
        || unregistered.contains(code)
        || (unregistered.size() < MAX_UNREGISTERED_CODES && unregistered.add(code));
  }
}
