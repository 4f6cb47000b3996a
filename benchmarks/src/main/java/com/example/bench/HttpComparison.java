package com.example.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures the server's CPU time per request. The apps take turns in short rounds, and each ratio
 * is taken within a round, so that a slow minute of the machine hits both sides.
 */
final class HttpComparison {
  private static final int LAUNCHES = Integer.getInteger("launches", 5);
  private static final int WARM_UP_ROUNDS = 4;
  private static final int WARM_UP_SECONDS = 5;
  private static final int ROUNDS = 6;
  private static final int SECONDS = 2;
  private static final String OK = "/ok/42";
  private static final String ERROR = "/error/42";

  private final Map<String, Samples> figures = new LinkedHashMap<>();

  void run() throws IOException, InterruptedException {
    // No two JVMs compile alike, so one launch would only measure its luck.
    for (int launch = 0; launch < LAUNCHES; launch++) {
      try (RunningApp spring = new RunningApp(Library.SPRING, "512m");
          RunningApp peer = new RunningApp(Library.PEER, "512m");
          RunningApp starter = new RunningApp(Library.STARTER, "512m")) {
        if (!starter.get(ERROR, 404).equals(starter.get(OK, 200))
            || !spring.get(ERROR, 404).contains("ORDER_NOT_FOUND")
            || !peer.get(ERROR, 404).contains("ORDER_NOT_FOUND")) {
          throw new IllegalStateException(
              "The apps do not give the answers that are to be compared");
        }
        List<RunningApp> apps = new ArrayList<>(List.of(spring, starter, peer));
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
          Map<RunningApp, Cost> costs = new HashMap<>();
          int seconds = round < 0 ? WARM_UP_SECONDS : SECONDS;
          for (RunningApp app : apps) {
            costs.put(
                app, new Cost(microseconds(app, OK, seconds), microseconds(app, ERROR, seconds)));
          }
          Collections.reverse(apps);
          if (round >= 0) {
            note(
                requireNonNull(costs.get(spring)),
                requireNonNull(costs.get(peer)),
                requireNonNull(costs.get(starter)));
          }
        }
      }
    }
    figures.forEach((name, samples) -> System.out.printf("%-40s %s%n", name, samples));
  }

  private record Cost(double ok, double error) {}

  private void note(Cost spring, Cost peer, Cost starter) {
    note("Spring", spring);
    note("peer", peer);
    note("starter", starter);
    note("best other 404 / starter's 404", Math.min(spring.error, peer.error) / starter.error);
    note("starter's 200 / Spring's 200", starter.ok / spring.ok);
  }

  private void note(String app, Cost cost) {
    note(app + ": 200, microseconds", cost.ok);
    note(app + ": 404, microseconds", cost.error);
    note(app + ": 404 / 200", cost.error / cost.ok);
  }

  private void note(String name, double value) {
    figures.computeIfAbsent(name, absent -> new Samples()).add(value);
  }

  private static double microseconds(RunningApp app, String path, int seconds)
      throws IOException, InterruptedException {
    Duration before = app.cpuTime();
    Load load = Load.run(seconds, app.url(path));
    if (load.unanswered() > 0 || load.errors() != (path.equals(OK) ? 0 : load.responses())) {
      throw new IllegalStateException("Wrong answers from " + path + ": " + load);
    }
    return app.cpuTime().minus(before).toNanos() / 1000.0 / load.responses();
  }
}
