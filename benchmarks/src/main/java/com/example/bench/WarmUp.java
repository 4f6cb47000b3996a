package com.example.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/**
 * Brings an app to the speed that it has after hours. A JVM that has seen only one route is faster
 * than a real one, so it gets all routes, mixed.
 */
final class WarmUp {
  /** HotSpot compiles a method fully after 15,000 calls, or later if it has other work. */
  private static final int REQUESTS_PER_ROUTE = 20_000;

  private static final Duration STEP = Duration.ofSeconds(4);

  /** Five apps share two cores, and on a slow day they need more than a hundred steps. */
  private static final int MOST_STEPS = 300;

  private WarmUp() {}

  /**
   * Sends requests until the JIT compiler works for less than a fiftieth of the time, and returns
   * their number.
   */
  static long run(RunningApp app, List<Route> routes) throws IOException, InterruptedException {
    long sent = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      CpuTimes before = app.cpuTimes();
      // At first, more connections would only take the processor from the compiler.
      boolean hadEnough = sent >= (long) REQUESTS_PER_ROUTE * routes.size();
      int connections = hadEnough ? Load.CONNECTIONS : 1;
      sent += Load.run(STEP, List.of(), connections, Route.toArguments(app, routes)).responses();
      if (hadEnough && app.cpuTimes().compilerNanosSince(before) < STEP.toNanos() / 50) {
        return sent;
      }
    }
    throw new IllegalStateException(
        "The JIT compiler is still busy after " + STEP.multipliedBy(MOST_STEPS));
  }
}
